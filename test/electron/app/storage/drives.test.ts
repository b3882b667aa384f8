// Drives that go away, and the ways of Windows, which are injected here.
import Sqlite from 'better-sqlite3';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { writeWholeFile } from '../../../../electron/app/files.ts';
import { findDataLocation } from '../../../../electron/app/storage/data-location.ts';
import { databaseIn } from '../../../support/database-files.ts';
import { openTestApp } from '../../../support/open-test-app.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';
import { addOrder, folderWithOrders, orderNames } from './data-helpers.ts';

vi.mock('node:fs', { spy: true });
vi.mock('node:fs/promises', { spy: true });
afterEach(() => (vi.resetAllMocks(), vi.unstubAllEnvs()));

const systemError = (code) => Object.assign(new Error(code), { code });

// Windows does not let a folder with an open file be renamed.
describe.skipIf(process.platform === 'win32')('a drive that goes away during work', () => {
  async function workOnDrive() {
    const [own, drive] = [temporaryFolder(), join(temporaryFolder(), 'drive')];
    const start = () => openTestApp(findDataLocation(join(drive, 'kroj'), own));
    const app = await start();
    await addOrder(app, 'Chairs');
    renameSync(drive, `${drive} away`);
    const plugIn = () => (rmSync(drive, { recursive: true, force: true }), renameSync(`${drive} away`, drive));
    return { app, drive, start, plugIn };
  }

  it.each([false, true])(
    'is called offline, and work goes on once it is back (empty folder left: %s)',
    async (isLeft) => {
      const { app, drive, plugIn } = await workOnDrive();
      if (isLeft) mkdirSync(join(drive, 'kroj'), { recursive: true });
      expect((await app.refusal('settings/save', { workshopName: 'x' })).code).toBe('data.offline');
      expect(await app.call('data/status', {})).toMatchObject({ problem: { code: 'data.offline' }, rescue: null });
      expect(existsSync(drive) ? readdirSync(join(drive, 'kroj')) : []).toEqual([]);

      plugIn();
      await addOrder(app, 'Tables');
      expect(await orderNames(app)).toEqual(['Chairs', 'Tables']);
      expect(readFileSync(join(app.dataFolder, 'kroj.log'), 'utf8')).toContain('cannot use the database');
    },
  );

  it('is made again neither by the closing backup, nor by the log, nor by the next start', async () => {
    const { app, drive, start } = await workOnDrive();
    await app.close();
    expect(existsSync(drive)).toBe(false);
    const next = await start();
    expect(await next.call('data/status', {})).toMatchObject({ problem: { code: 'disk.noFolder' }, rescue: null });
    await next.close();
    expect(existsSync(drive)).toBe(false);
  });
});

it('does not make the usual data folder again once it has vanished', async () => {
  const own = temporaryFolder();
  const first = await openTestApp(findDataLocation(undefined, own));
  await first.close();
  rmSync(first.dataFolder, { recursive: true });
  const next = await openTestApp(findDataLocation(undefined, own));
  expect((await next.refusal('order/list', {})).code).toBe('disk.noFolder');
  expect(existsSync(first.dataFolder)).toBe(false);
});

it('lets calls wait for a lock without blocking the thread', async () => {
  const app = await openTestApp({ dataFolder: await folderWithOrders('Chairs') });
  const other = new Sqlite(databaseIn(app.dataFolder)).exec('BEGIN EXCLUSIVE');
  // A blocked thread would never come to this.
  setTimeout(() => other.close(), 100);
  expect(await Promise.all([1, 2, 3, 4].map(() => orderNames(app)))).toEqual(Array(4).fill(['Chairs']));
});

describe('on Windows', () => {
  it('opens data in a drive’s root, of which even a recursive mkdir fails', async () => {
    const dataFolder = await folderWithOrders('Chairs');
    vi.mocked(mkdirSync).mockImplementation(() => {
      throw systemError('EPERM');
    });
    const app = await openTestApp({ dataFolder, mustExist: true });
    await addOrder(app, 'Tables');
    await app.close();
    expect([app.context.data.problem, app.context.data.backupProblem]).toEqual([null, null]);
  });

  it('takes a relative --data from where the portable program lies', () => {
    const stick = temporaryFolder();
    vi.stubEnv('PORTABLE_EXECUTABLE_DIR', stick);
    expect(findDataLocation('data', temporaryFolder()).dataFolder).toBe(join(stick, 'data'));
  });

  it('waits for a virus scanner to let go of a new file, but not for ever', async () => {
    const path = join(temporaryFolder(), 'sheet.pdf');
    const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    onTestFinished(() => platform.mockRestore());
    for (const code of ['EPERM', 'EBUSY', 'EACCES']) vi.mocked(rename).mockRejectedValueOnce(systemError(code));
    await writeWholeFile(path, 'the sheet');

    vi.mocked(rename).mockRejectedValue(systemError('EPERM'));
    await expect(writeWholeFile(path, 'the next')).rejects.toThrow('disk.inUse');
    expect(readFileSync(path, 'utf8')).toBe('the sheet');
  });
});
