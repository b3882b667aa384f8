// An X display of the tests' own, with the keyboard of its user.
import { expect as quickly } from '@playwright/test';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';

const expect = quickly.configure({ timeout: 30_000 });
const OFTEN = { intervals: [25, 50, 100] };

export type Display = Awaited<ReturnType<typeof openDisplay>>;

export async function openDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x900x24', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(createInterface(server.stdout), 'line');
  const env = { PATH: process.env.PATH, DISPLAY: `:${number}` };
  // It runs this command once it manages the windows.
  const manager = spawn('openbox', ['--sm-disable', '--startup', 'echo started'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(manager.stdout, 'data');

  const xdotool = async (...args) => (await promisify(execFile)('xdotool', args.map(String), { env })).stdout.trim();
  /** The window that has the keyboard. */
  const active = () => xdotool('getactivewindow').catch(() => '');
  const windows = async () =>
    (await xdotool('search', '--onlyvisible', '--class', 'kroj|electron').catch(() => '')).split('\n').filter(Boolean);
  const press = (...keys) => xdotool('key', ...keys);
  // The first key makes X announce a new keymap, and the window manager is deaf while it takes that in.
  await press('shift');

  /** Waits until a window of Kroj's has the keyboard, and gives it. */
  async function focused() {
    let window;
    await expect.poll(async () => (await windows()).includes((window = await active())), OFTEN).toBe(true);
    return window;
  }

  /** Waits until another window than `main` has the keyboard, and gives it. */
  async function dialogOver(main) {
    let dialog;
    await expect.poll(async () => ![main, ''].includes((dialog = await active())), OFTEN).toBe(true);
    return dialog;
  }

  /** A dialog that has just appeared may drop input, so `answer` is given until the dialog has gone. */
  async function answerDialog(main, answer: (dialog: string) => Promise<unknown>, fillIn = async () => {}) {
    const dialog = await dialogOver(main);
    const isOpen = async () => (await windows()).includes(dialog);
    await expect(async () => {
      if (await isOpen()) await fillIn();
      await expect(async () => {
        if (await isOpen()) await answer(dialog);
        await expect.poll(isOpen, { ...OFTEN, timeout: 500 }).toBe(false);
      }).toPass({ intervals: [0], timeout: 5000 });
    }).toPass({ timeout: 60_000 });
  }

  /** Chromium's file dialogs have no default button for the Enter key. Save and Open are at the bottom right. */
  async function clickLastButton(dialog) {
    const [, width, height] = /(\d+)x(\d+)/.exec(await xdotool('getwindowgeometry', dialog))!;
    await xdotool('mousemove', '--window', dialog, width - 45, height - 22, 'click', 1);
  }

  /** The leading slash comes last, or GTK would complete the path while it is typed. */
  async function typePath(path) {
    await press('ctrl+l', 'ctrl+a', 'BackSpace');
    await xdotool('type', '--delay', 2, `#${path.slice(1)}`);
    await press('Home', 'Delete', 'slash');
  }

  return {
    name: env.DISPLAY,
    xdotool,
    active,
    focused,
    windows,
    press,
    answerDialog,
    /** As by the window's close button. */
    closeWindow: (window) =>
      expect(async () => {
        if ((await active()) === window) await press('alt+F4');
        await expect.poll(windows, { ...OFTEN, timeout: 3000 }).toEqual([]);
      }).toPass({ timeout: 60_000 }),
    /** Accepts the file dialog over `main`: with `path`, or else with what it offers. */
    choosePath: (main, path?) => answerDialog(main, clickLastButton, async () => path && typePath(path)),
    close() {
      manager.kill();
      server.kill();
    },
  };
}
