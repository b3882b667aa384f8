import { extractAll } from '@electron/asar';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTask } from '../../../support/run-task.ts';

const TARGETS = {
  linux: { given: 'electron', program: 'kroj', options: [] },
  // Editing the program's resources needs a real one.
  win: {
    given: 'electron.exe',
    program: 'Kroj.exe',
    options: ['-c.win.signAndEditExecutable=false', '-c.disableAsarIntegrity=true'],
  },
};

const SENTINEL = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';
/** The fuse wire as Electron ships it: a marker, its version, its length, and each fuse's state. */
const FUSES_ALONE = Buffer.concat([Buffer.from(SENTINEL), Buffer.from([1, 9]), Buffer.from('101100011')]);

/** Runs the real electron-builder with the real configuration, on an Electron that consists of its fuses alone. */
export async function pack(target: keyof typeof TARGETS, folder: string) {
  const { given, program, options } = TARGETS[target];
  const electron = join(folder, 'electron');
  mkdirSync(join(electron, 'resources'), { recursive: true });
  writeFileSync(join(electron, given), FUSES_ALONE);

  const places = [`-c.electronDist=${electron}`, `-c.directories.output=${folder}`];
  await runTask('dist', `--${target}`, '--x64', '--dir', ...places, ...options);

  const unpacked = join(folder, `${target}-unpacked`);
  const asar = join(unpacked, 'resources/app.asar');
  const extract = join(folder, 'Program Files (č)', 'app.asar');
  extractAll(asar, extract);
  return { asar, extract, program: join(unpacked, program) };
}
