import Sqlite from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { expiredBackups, listBackups } from '../../../../electron/app/storage/backups.ts';
import { alter, damage, databaseFiles, databaseIn } from '../../../support/database-files.ts';
import { openTestApp } from '../../../support/open-test-app.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';
import { addOrder, folderWithOrders, orderNames, restoreBytes } from './data-helpers.ts';

describe('automatic backups', () => {
  it('are made on each day of use, hourly while there are changes, and at closing', async () => {
    let time = '2027-03-01T08:00:00';
    const options = { dataFolder: temporaryFolder(), now: () => new Date(time) };
    const app = await openTestApp(options);
    const madeAt = async (of = app) => (await of.call('backup/list', {})).map((backup) => backup.madeAt);
    expect(await madeAt()).toEqual(['2027-03-01T08:00:00']);

    time = '2027-03-01T10:00:00';
    expect(await madeAt()).toEqual(['2027-03-01T08:00:00']);
    await addOrder(app, 'Monday');
    expect(await madeAt()).toEqual(['2027-03-01T10:00:00']);

    time = '2027-03-04T07:00:00';
    await addOrder(app, 'Thursday');
    time = '2027-03-04T07:10:00';
    await app.close();
    expect(await madeAt(await openTestApp(options))).toEqual(['2027-03-04T07:10:00', '2027-03-01T10:00:00']);
  });

  it('keep 14 days, 12 months, and ten of each other kind', () => {
    const day = (ago) => new Date(Date.UTC(2027, 5, 20 - ago)).toISOString().slice(0, 19);
    const backups = ['daily', 'before-update', 'before-restore'].flatMap((reason) =>
      Array.from({ length: 500 }, (_, ago) => ({ reason, madeAt: day(ago) })),
    );
    const expired = expiredBackups(backups);
    const kept = (reason) => backups.filter((each) => each.reason === reason && !expired.includes(each));
    const days = kept('daily').map(({ madeAt }) => madeAt.slice(0, 10));
    expect([days.length, days[0], days[13], days[14], days.at(-1)]).toEqual([
      25,
      '2027-06-20',
      '2027-06-07',
      '2027-05-31',
      '2026-07-31',
    ]);
    expect([kept('before-update').length, kept('before-restore').length]).toEqual([10, 10]);
  });

  it('are ordered as they were made, though the clock was once a year ahead', async () => {
    const dataFolder = temporaryFolder();
    for (const day of ['2028-03-01', '2027-03-02', '2027-03-03']) {
      const app = await openTestApp({ dataFolder, now: () => new Date(`${day}T08:00:00`) });
      await addOrder(app, day);
      await app.close();
    }
    damage(databaseIn(dataFolder));
    const app = await openTestApp({ dataFolder });
    await app.call('backup/restore', { name: (await app.call('data/status', {})).rescue!.newestGood!.name });
    expect(await orderNames(app)).toEqual(['2027-03-02', '2027-03-03', '2028-03-01']);
  });

  it('go on hourly after the clock is set back', async () => {
    let time = '18:00';
    const app = await openTestApp({ now: () => new Date(`2027-03-01T${time}:00`) });
    await addOrder(app, 'Evening');
    for (time of ['08:00', '09:00']) {
      await addOrder(app, time);
      expect(listBackups(app.dataFolder)).toMatchObject([{ madeAt: `2027-03-01T${time}:00` }]);
    }
  });

  it('of the first release are listed after later ones, and can be restored', async () => {
    const [dataFolder, released] = [await folderWithOrders('New'), 'kroj-2999-01-01-120000-daily.sqlite'];
    copyFileSync(databaseIn(await folderWithOrders('Old')), join(dataFolder, 'backups', released));
    const app = await openTestApp({ dataFolder });
    expect((await app.call('backup/list', {}))[1]).toMatchObject({ name: released, madeAt: '2999-01-01T12:00:00' });
    await app.call('backup/restore', { name: released });
    expect(await orderNames(app)).toEqual(['Old']);
  });

  it('tell of their failure, and let the work go on', async () => {
    const dataFolder = temporaryFolder();
    writeFileSync(join(dataFolder, 'backups'), 'in the way');
    const app = await openTestApp({ dataFolder });
    await addOrder(app, 'Chairs');
    expect(await app.call('data/status', {})).toMatchObject({
      problem: null,
      backupProblem: { code: 'disk.isFile' },
    });
    await app.call('log/save', {});
    expect(String(app.saved[0].bytes)).toContain('backup failed');
  });
});

describe('a restore', () => {
  it('brings back a saved backup, also for a second program, and can itself be taken back', async () => {
    const app = await openTestApp();
    const second = await openTestApp({ dataFolder: app.dataFolder });
    await addOrder(app, 'Chairs');
    await app.call('backup/save', {});
    await addOrder(second, 'Tables');

    expect(await restoreBytes(app, app.saved[0].bytes)).toEqual({ ok: true, value: null });
    expect([await orderNames(app), await orderNames(second)]).toEqual([['Chairs'], ['Chairs']]);

    const safetyCopy = (await app.call('backup/list', {})).find(({ reason }) => reason === 'before-restore')!;
    await app.call('backup/restore', { name: safetyCopy.name });
    expect(await orderNames(app)).toEqual(['Chairs', 'Tables']);
  });

  it.each([
    ['an empty file', (file) => writeFileSync(file, ''), 'backup.unusable'],
    ['a text', (file) => writeFileSync(file, 'Leg;450;4'), 'backup.unusable'],
    ['half a backup', (file) => writeFileSync(file, readFileSync(file).subarray(0, 65_536)), 'backup.unusable'],
    ['a damaged backup', damage, 'backup.unusable'],
    ['one that lacks a table', (file) => alter(file, 'DROP TABLE counters'), 'backup.unusable'],
    [
      'one with a loose reference',
      (file) => alter(file, 'PRAGMA foreign_keys = OFF; DELETE FROM partLists'),
      'backup.unusable',
    ],
    ['another program’s database', (file) => (rmSync(file), alter(file, 'CREATE TABLE x (y)')), 'backup.unusable'],
    ['a newer Kroj’s backup', (file) => alter(file, 'PRAGMA user_version = 999'), 'backup.newer'],
  ])('refuses %s, and changes nothing', async (_, spoil, code) => {
    const file = databaseIn(await folderWithOrders('Old'));
    spoil(file);
    const app = await openTestApp();
    await addOrder(app, 'Present');
    const before = databaseFiles(app.dataFolder);
    expect(await restoreBytes(app, readFileSync(file))).toMatchObject({ failure: { code } });
    expect(databaseFiles(app.dataFolder)).toEqual(before);
    expect(await orderNames(app)).toEqual(['Present']);
  });

  it('takes no path for a name, and no piece out of turn', async () => {
    const app = await openTestApp();
    for (const name of ['../kroj.sqlite', databaseIn(app.dataFolder)]) {
      expect((await app.refusal('backup/restore', { name })).code).toBe('backup.gone');
    }
    expect((await app.refusal('backup/upload', { upload: randomUUID(), offset: 3, bytes: 'AAAA' })).code).toBe(
      'backup.gone',
    );
  });

  it.each([
    ['writing', 'BEGIN IMMEDIATE'],
    ['reading', 'BEGIN; SELECT * FROM orders'],
  ])('does not claim success while another program is %s', async (_, sql) => {
    const app = await openTestApp();
    await app.call('backup/save', {});
    await addOrder(app, 'Present');
    const other = new Sqlite(databaseIn(app.dataFolder)).exec(sql);
    expect(await restoreBytes(app, app.saved[0].bytes)).toMatchObject({ failure: { code: 'data.locked' } });
    other.close();
    expect(await orderNames(app)).toEqual(['Present']);
  });
});
