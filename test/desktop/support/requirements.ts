import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { electronBinary, electronFolder } from '../../../build/open-window.js';

/** A screen of the tests' own, its window manager, and the keyboard that reaches native menus and dialogs. */
const PROGRAMS = ['Xvfb', 'openbox', 'xdotool'];

/** Why the desktop tests cannot run here, or null. It downloads nothing. */
export function missingForDesktopTests() {
  if (process.platform !== 'linux') return 'they run on Linux only (“npm run smoke” drives the window here)';
  if (!electronBinary(electronFolder)) {
    return 'there is no Electron (run “npx install-electron”, or set ELECTRON_OVERRIDE_DIST_PATH)';
  }
  const folders = (process.env.PATH ?? '').split(delimiter);
  const missing = PROGRAMS.filter((name) => !folders.some((folder) => existsSync(join(folder, name))));
  return missing.length > 0 ? `these programs are not installed: ${missing.join(', ')}` : null;
}
