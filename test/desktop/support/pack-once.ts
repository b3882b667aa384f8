import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { electronBinary, electronFolder } from '../../../build/open-window.js';
import { runTask } from '../../support/run-task.ts';

/** Packs Kroj around the Electron at hand, unless KROJ_PROGRAM names a packed one. Gives what clears it away. */
export default async function packOnce() {
  if (process.env.KROJ_PROGRAM) return () => {};
  const folder = mkdtempSync(join(tmpdir(), 'kroj-packed-'));
  const electron = dirname(electronBinary(electronFolder)!);
  const version = readFileSync(join(electron, 'version'), 'utf8').trim().replace(/^v/, '');
  const options = [`-c.electronDist=${electron}`, `-c.electronVersion=${version}`, `-c.directories.output=${folder}`];
  await runTask('dist', '--linux', `--${process.arch}`, '--dir', ...options);
  process.env.KROJ_PROGRAM = join(
    folder,
    process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
    'kroj',
  );
  return () => rmSync(folder, { recursive: true, force: true });
}
