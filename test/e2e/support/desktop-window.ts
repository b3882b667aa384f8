import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../../build/project.js';
import { CHANNELS } from '../../../electron/hosts/shell/channels.ts';
import { launchShell } from '../../electron/hosts/shell/stand-in/launch.ts';
import { watchForFaults } from './faults.ts';
import { test as base, expect } from './test.ts';

type Desktop = Awaited<ReturnType<typeof launchShell>> & { home: string; chooseInMenu(label: string): void };

/** The built page and preload in Chromium, and the built main process on the stand-in for Electron, joined by its IPC. */
export const test = base.extend<{ desktop: Desktop }>({
  desktop: async ({ page, context }, use) => {
    const home = mkdtempSync(join(tmpdir(), 'kroj-e2e-'));
    const shell = await launchShell(root, home);
    const { electron, window } = shell;

    // Chromium has no app:// scheme, so a server stands before the protocol handler.
    const server = createServer(async (request, response) => {
      const answer = await electron.request(`app://kroj${request.url}`);
      response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.bytes());
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const address = `http://127.0.0.1:${server.address().port}/`;
    const faults = watchForFaults(context, () => [address]);

    await page.exposeFunction('toMain', (how, ...args) => electron.ipc.ipcRenderer[how](...args));
    for (const channel of [CHANNELS.closing, CHANNELS.menuCommand]) {
      electron.ipc.inPage.set(channel, (_, ...args) =>
        page.evaluate(([name, rest]) => inPage[name]({}, ...rest), [channel, args]),
      );
    }
    await page.addInitScript(`{
      globalThis.inPage = {};
      const across = (how) => (...args) => toMain(how, ...structuredClone(args));
      const require = () => ({
        contextBridge: { exposeInMainWorld: (name, api) => (globalThis[name] = api) },
        ipcRenderer: { invoke: across('invoke'), send: across('send'), on: (name, listener) => (inPage[name] = listener) },
      });
      ${readFileSync(window.options.webPreferences.preload, 'utf8')}
    }`);
    await page.goto(address);

    const chooseInMenu = (label) =>
      electron.seen.menu
        .flatMap(({ submenu }) => submenu)
        .find((item) => item.label === label)
        .click();
    await use({ ...shell, home, chooseInMenu });

    const faultsWhileRunning = [...faults];
    await page.close();
    await shell.quit();
    server.close();
    rmSync(home, { recursive: true, force: true });
    expect([...faultsWhileRunning, ...electron.seen.errorBoxes]).toEqual([]);
  },
});
