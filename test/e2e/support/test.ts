import { test as base, expect, type Page } from '@playwright/test';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CallInput, CallName, CallResult } from '../../../shared/api/contract.ts';
import { startServer } from '../../support/start-server.ts';
import { watchForFaults } from './faults.ts';
import { findBrowser } from './find-browser.ts';

export { expect };
export { expectAccessible } from './accessibility.ts';

const ONLY_LOOPBACK = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';
/** A full Chromium would emulate one, which takes longer than the tests themselves. */
const NO_GPU = '--disable-gpu';

export interface Kroj {
  dataFolder: string;
  /** Loads the app in `page`, at a route such as `/stock`. */
  open(route?: string): Promise<void>;
  /** Makes a call that must succeed, without the page: for setting a scene and for looking behind it. */
  call<Name extends CallName>(name: Name, input?: CallInput<Name>): Promise<CallResult<Name>>;
  /** Leaves the page, stops the server, runs `whileStopped`, starts it on the same data and opens `route`. */
  restart(route?: string, whileStopped?: () => unknown): Promise<void>;
  /** A window of a second program on the same database. */
  secondWindow(route?: string): Promise<Page>;
  /** The file that `action` saves. */
  download(action: () => Promise<unknown>): Promise<{ name: string; bytes: Buffer }>;
}

/** Gives the real, built `kroj serve` and no data. Fails afterwards on any console error or outside request. */
export async function withKroj({ page, context }, use: (kroj: Kroj) => Promise<void>) {
  const dataFolder = mkdtempSync(join(tmpdir(), 'kroj-e2e-'));
  const servers = [];
  const start = async () => servers[servers.push(await startServer(dataFolder)) - 1];
  let server = await start();

  const faults = watchForFaults(context, () => servers.map(({ address }) => address));

  async function open(route = '/') {
    // The router hears of a new address only once it has shown its first screen.
    if (page.url().startsWith(server.address)) await page.locator('h1').first().waitFor({ state: 'attached' });
    await page.goto(`${server.address}#${route}`);
  }
  await use({
    dataFolder,
    open,
    call: (name, input) => server.call(name, input),
    async restart(route, whileStopped) {
      await page.goto('about:blank');
      await server.stop();
      await whileStopped?.();
      server = await start();
      await open(route);
    },
    async secondWindow(route = '/') {
      const second = await context.newPage();
      await second.goto(`${(await start()).address}#${route}`);
      return second;
    },
    async download(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
  });

  // Pages still polling will complain once their server is gone.
  const faultsWhileRunning = [...faults];
  await Promise.all(servers.map(({ stop }) => stop()));
  rmSync(dataFolder, { recursive: true, force: true });
  expect(faultsWhileRunning).toEqual([]);
}

export const test = base.extend<{ kroj: Kroj }>({
  launchOptions: [
    async ({ launchOptions }, use) =>
      use({ ...launchOptions, ...(await findBrowser()), args: [ONLY_LOOPBACK, NO_GPU] }),
    { scope: 'worker' },
  ],

  kroj: withKroj,
});
