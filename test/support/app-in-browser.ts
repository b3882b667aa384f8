import { chromium, type Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import prepare from '../e2e/support/prepare.ts';
import { findBrowser } from '../e2e/support/find-browser.ts';
import { startServer } from './start-server.ts';

/** For scripts outside the test runner: the built app with no data, and a browser window of 1280×720. */
export async function withAppInBrowser(
  use: (page: Page, server: Awaited<ReturnType<typeof startServer>>) => Promise<void>,
) {
  await prepare();
  const folder = mkdtempSync(join(tmpdir(), 'kroj-script-'));
  const server = await startServer(folder);
  const browser = await chromium.launch(await findBrowser());
  try {
    await use(await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en-GB' }), server);
  } finally {
    await browser.close();
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
