// The Windows program cannot run here. electron-builder packs it around an Electron that consists of its fuses alone.
import { extractAll } from '@electron/asar';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { root } from '../../build/project.js';
import { startAppThread } from '../../electron/hosts/shell/app-thread.ts';
import { checkPackage, PREBUILDS } from '../desktop/support/package-checks.ts';
import { planExample } from '../support/plan-example.ts';
import { runTask } from '../support/run-task.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const SENTINEL = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';
/** The fuse wire as Electron ships it: a marker, its version, its length, and each fuse's state. */
const FUSES_ALONE = Buffer.concat([Buffer.from(SENTINEL), Buffer.from([1, 9]), Buffer.from('101100011')]);
// Editing the program's resources needs a real one.
const UNEDITED = ['-c.win.signAndEditExecutable=false', '-c.disableAsarIntegrity=true'];

it(
  'holds what it needs and no more, and its app plans and prints outside the checkout',
  { timeout: 240_000 },
  async () => {
    const folder = temporaryFolder();
    const electron = join(folder, 'electron');
    mkdirSync(join(electron, 'resources'), { recursive: true });
    writeFileSync(join(electron, 'electron.exe'), FUSES_ALONE);
    await runTask(
      'dist',
      '--win',
      '--x64',
      '--dir',
      `-c.electronDist=${electron}`,
      `-c.directories.output=${folder}`,
      ...UNEDITED,
    );
    await checkPackage(join(folder, 'win-unpacked/Kroj.exe'), 'win32');

    const extract = join(folder, 'Program Files (č)');
    extractAll(join(folder, 'win-unpacked/resources/app.asar'), extract);
    // Windows' SQLite cannot run here either, so this system's is lent.
    const sqlite = `${PREBUILDS}/${process.platform}-${process.arch}.node`;
    cpSync(join(root, sqlite), join(extract, sqlite));

    const worker = (name) => join(extract, `out/workers/${name}.cjs`);
    const app = startAppThread({ worker }, { ownFolder: join(folder, 'AppData') });
    onTestFinished(app.close);
    const printed = [];
    app.setHost({ openPdf: async ({ bytes }) => void printed.push(Buffer.from(bytes).toString('latin1', 0, 5)) });
    const call = async (name, input = {}) => (await app.answer(name, JSON.stringify({ input }))).value;
    const plan = await planExample(call);
    await call('sheet/export', { planId: plan.id, as: 'print' });
    expect([plan.bars, printed]).toEqual([4556, ['%PDF-']]);
    expect(readFileSync(join(folder, 'AppData/kroj.log'), 'utf8')).toMatch(/^[^\n]*starts[^\n]*\n$/);
  },
);
