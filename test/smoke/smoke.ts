// `npm run smoke [-- PROGRAM]` drives the real Electron window: of a packaged Kroj, or else of this checkout.
import { chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { root } from '../../build/project.js';
import { electronBinary, electronFolder } from '../../build/open-window.js';
import { until } from '../electron/hosts/shell/stand-in/launch.ts';
import { watchForFaults } from '../e2e/support/faults.ts';
import { walkToCutSheet } from './steps.ts';

const [packaged] = process.argv.slice(2);
const program = packaged ? resolve(packaged) : electronBinary(electronFolder);
if (!program || !existsSync(program)) {
  console.error('Nothing was tested: there is no Electron. Run “npx install-electron”, or name a packaged Kroj.');
  process.exit(1);
}

const profile = mkdtempSync(join(tmpdir(), 'kroj-smoke-'));
// The fuses shut out Playwright's own launcher, which needs Node's inspector. Chromium's port stays.
const args = [...(packaged ? [] : [root]), `--user-data-dir=${profile}`, '--remote-debugging-port=0'];
const env = { ...process.env, KROJ_DATA: join(profile, 'data'), ELECTRON_RUN_AS_NODE: undefined };
const kroj = spawn(program, args, { env, stdio: 'inherit' });
try {
  const portFile = join(profile, 'DevToolsActivePort');
  const port = () => existsSync(portFile) && parseInt(readFileSync(portFile, 'utf8'));
  await until(port);
  const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port()}`)).contexts();
  const faults = watchForFaults(context, () => []);
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  await walkToCutSheet(page);
  await page.screenshot({ path: join(root, 'test-results/smoke.png') });
  assert.deepEqual(faults, []);

  const second = spawn(program, args.slice(0, -1), { env, stdio: 'inherit' });
  const [status] = await once(second, 'exit', { signal: AbortSignal.timeout(30_000) }).finally(() => second.kill());
  assert.equal(status, 0, 'a second start must end by itself');
  console.log('The window opened, planned the example and showed its cut sheet. A second start gave way to it.');
} finally {
  kroj.kill('SIGKILL');
}
