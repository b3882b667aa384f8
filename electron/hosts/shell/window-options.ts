import type { BrowserWindowConstructorOptions, Rectangle } from 'electron';
import { join } from 'node:path';

const FIRST_SIZE = { width: 1360, height: 860 };
const MIN_SIZE = { minWidth: 800, minHeight: 500 };
/** So much of the title bar must be on a screen for the window to be dragged. */
const GRIP = { width: 120, height: 30 };

/** The remembered place, unless its screen is gone. `screens` are work areas, the primary one first. */
export function windowPlace(remembered: Rectangle | undefined, screens: readonly Rectangle[]): Partial<Rectangle> {
  if (remembered && screens.some((screen) => canBeGripped(remembered, screen))) return remembered;
  const { width, height } = remembered ?? FIRST_SIZE;
  return { width: Math.min(width, screens[0].width), height: Math.min(height, screens[0].height) };
}

function canBeGripped(window: Rectangle, screen: Rectangle): boolean {
  const overlap = Math.min(window.x + window.width, screen.x + screen.width) - Math.max(window.x, screen.x);
  const top = window.y - screen.y;
  return overlap >= GRIP.width && top > -GRIP.height / 2 && top <= screen.height - GRIP.height;
}

export function windowOptions(
  place: Partial<Rectangle>,
  shellFolder: string,
  isDark: boolean,
): BrowserWindowConstructorOptions {
  return {
    ...place,
    ...MIN_SIZE,
    title: 'Kroj',
    // Windows and macOS take the icon from the program.
    ...(process.platform === 'linux' && { icon: join(shellFolder, 'icon.png') }),
    // The page's own, so that nothing flashes while it loads.
    backgroundColor: isDark ? '#151819' : '#f6f6f3',
    show: false,
    webPreferences: {
      preload: join(shellFolder, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  };
}
