// `npm run smoke [-- PROGRAM]` drives the real Electron window on any system: of a packed Kroj, or else of this checkout.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { electronBinary, electronFolder } from '../../build/open-window.js';
import { root } from '../../build/project.js';
import { launch } from '../desktop/support/launch.ts';
import { watchForFaults } from '../e2e/support/faults.ts';
import { walkToCutSheet } from './steps.ts';

const [packaged] = process.argv.slice(2);
const program = packaged ? resolve(packaged) : electronBinary(electronFolder);
if (!program || !existsSync(program)) {
  console.error('Nothing was tested: there is no Electron. Run “npx install-electron”, or name a packaged Kroj.');
  process.exit(1);
}

const profile = mkdtempSync(join(tmpdir(), 'kroj-smoke-'));
const args = [...(packaged ? [] : [root]), `--user-data-dir=${profile}`];
const start = () => launch(program, args, { ...process.env, KROJ_DATA: join(profile, 'data') });
const kroj = start();
try {
  const page = await kroj.connect();
  const faults = watchForFaults(page.context(), () => []);
  await page.getByRole('main').waitFor();
  await page.evaluate(() => window.kroj.call('settings/save', JSON.stringify({ input: { language: 'en' } })));
  await page.reload();
  await walkToCutSheet(page);
  await page.screenshot({ path: join(root, 'test-results/smoke.png') });
  assert.deepEqual(faults, []);

  const second = start();
  const status = await Promise.race([second.exited, sleep(30_000, 'still running', { ref: false })]);
  second.child.kill();
  assert.equal(status, 0, 'a second start must end by itself');
  console.log('The window opened, planned the example and showed its cut sheet. A second start gave way to it.');
} finally {
  kroj.child.kill('SIGKILL');
}
