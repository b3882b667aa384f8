// Electron's own installer is never run here: each test writes one that behaves as the network might.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, it, vi } from 'vitest';
import { downloadElectron, electronBinary } from '../../build/open-window.js';
import { temporaryFolder } from '../support/temporary-folder.ts';

beforeEach(() => void vi.stubEnv('ELECTRON_SKIP_BINARY_DOWNLOAD', '').stubEnv('ELECTRON_OVERRIDE_DIST_PATH', ''));

function electronPackage(installer) {
  const folder = temporaryFolder();
  const prelude = `const fs = require('fs'); process.chdir(__dirname); fs.writeFileSync('ran', '');`;
  writeFileSync(join(folder, 'install.js'), prelude + installer);
  return folder;
}

it.runIf(process.platform === 'linux')('gives the binary that the installer has fetched', async () => {
  const folder = electronPackage(
    `fs.mkdirSync('dist'); fs.writeFileSync('dist/electron', ''); fs.writeFileSync('path.txt', 'electron')`,
  );
  expect(electronBinary(folder)).toBeNull();
  expect(await downloadElectron(folder)).toBe(join(folder, 'dist/electron'));
});

it('does not try again at the next start after a failure', async () => {
  const folder = electronPackage('process.exit(1)');
  expect(await downloadElectron(folder)).toBeNull();
  rmSync(join(folder, 'ran'));
  expect(await downloadElectron(folder)).toBeNull();
  expect(existsSync(join(folder, 'ran'))).toBe(false);
});

it('gives up on a download that brings nothing', async () => {
  expect(await downloadElectron(electronPackage('setInterval(() => {}, 1000)'), { patienceMs: 300 })).toBeNull();
});

it.runIf(process.platform === 'linux')('takes ELECTRON_OVERRIDE_DIST_PATH, and then downloads nothing', async () => {
  const [folder, dist] = [electronPackage(''), temporaryFolder()];
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', dist);
  expect([electronBinary(folder), await downloadElectron(folder)]).toEqual([null, null]);
  expect(existsSync(join(folder, 'ran'))).toBe(false);
  writeFileSync(join(dist, 'electron'), '');
  expect(electronBinary(folder)).toBe(join(dist, 'electron'));
});
