import { test as base, expect } from '@playwright/test';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { watchForFaults } from '../../e2e/support/faults.ts';
import { launch } from './launch.ts';
import { openDisplay, type Display } from './display.ts';

export { expect };

/** A user's account with nothing in it, on `display`. Its PDF viewer only notes what it is given. */
export function newComputer(display: Display) {
  const home = mkdtempSync(join(tmpdir(), 'kroj-desktop-'));
  const [bin, opened, ownFolder] = ['bin', 'opened.txt', '.config/Kroj'].map((name) => join(home, name));
  mkdirSync(bin);
  const setViewer = (script) => writeFileSync(join(bin, 'xdg-open'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  setViewer(`echo "$1" >> '${opened}'`);
  const env = {
    HOME: home,
    PATH: bin + delimiter + process.env.PATH,
    DISPLAY: display.name,
    LANG: 'C.UTF-8',
    LANGUAGE: 'en_GB',
    TZ: process.env.TZ,
    // Without a session's bus, the dialogs are GTK's own.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
    GSETTINGS_BACKEND: 'memory',
  };
  const launched = [];
  const faults: string[][] = [];

  /** Starts the program, and does not wait for it. */
  function run({ program = process.env.KROJ_PROGRAM, args = [], moreEnv = {} } = {}) {
    return launched[launched.push(launch(program, args, { ...env, ...moreEnv })) - 1];
  }

  async function start({ waitsForScreen = true, ...options } = {}) {
    const running = run(options);
    const page = await running.connect();
    faults.push(watchForFaults(page.context(), () => []));
    if (waitsForScreen) await page.getByRole('main').waitFor();
    const window = await display.focused();
    const attempt = (name, input = {}) =>
      page.evaluate((call) => globalThis.kroj.call(...call), [name, JSON.stringify({ input })]);
    const hasKeyboard = () => expect.poll(display.active).toBe(window);

    return {
      ...running,
      page,
      window,
      attempt,
      async call(name, input?) {
        const outcome = await attempt(name, input);
        if (!outcome.ok) throw new Error(`${name}: ${JSON.stringify(outcome.failure)}`);
        return outcome.value;
      },
      /** On the real keyboard, which the menus hear too. */
      press: (...keys) => hasKeyboard().then(() => display.press(...keys)),
      choosePath: (path?) => display.choosePath(window, path),
      answerDialog: (...keys) => display.answerDialog(window, () => display.press(...keys)),
      async close() {
        await display.closeWindow(window);
        expect(await running.exited).toBe(0);
      },
    };
  }

  return {
    home,
    ownFolder,
    dataFolder: join(ownFolder, 'data'),
    run,
    start,
    setViewer,
    openedFiles: () => (existsSync(opened) ? readFileSync(opened, 'utf8').trim().split('\n') : []),
    log: () => readFileSync(join(ownFolder, 'kroj.log'), 'utf8'),
    faults: () => faults.flat(),
    async switchOff() {
      for (const { child } of launched) child.kill(child.spawnfile === process.execPath ? 'SIGTERM' : 'SIGKILL');
      await Promise.all(launched.map(({ exited }) => exited));
      await expect.poll(display.windows).toEqual([]);
      rmSync(home, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}

/** Gives a computer with the packed Kroj on it. Fails afterwards on any error in the page's console. */
export const test = base.extend<{ computer: ReturnType<typeof newComputer> }, { display: Display }>({
  display: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const display = await openDisplay();
      await use(display);
      display.close();
    },
    { scope: 'worker' },
  ],

  computer: async ({ display }, use) => {
    const computer = newComputer(display);
    await use(computer);
    const faults = computer.faults();
    await computer.switchOff();
    expect(faults).toEqual([]);
  },
});
