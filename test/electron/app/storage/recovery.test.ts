import Sqlite from 'better-sqlite3';
import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { alter, damage, databaseFiles, databaseIn } from '../../../support/database-files.ts';
import { openTestApp } from '../../../support/open-test-app.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';
import { addOrder, folderWithOrders, orderNames, restoreBytes } from './data-helpers.ts';

describe('a lost database', () => {
  it.each([
    ['damaged pages', damage, 'data.damaged'],
    ['junk', (file) => writeFileSync(file, 'x'.repeat(5000)), 'data.damaged'],
    ['half a file', (file) => writeFileSync(file, readFileSync(file).subarray(0, 50_000)), 'data.damaged'],
    ['an emptied file', (file) => writeFileSync(file, ''), 'data.missing'],
    ['no file', (file) => rmSync(file), 'data.missing'],
  ])('of %s is kept, and the newest good backup is offered', async (_, spoil, code) => {
    const dataFolder = await folderWithOrders('Chairs');
    const [good] = readdirSync(join(dataFolder, 'backups'));
    writeFileSync(join(dataFolder, 'backups/kroj-2999-01-01-000000-n99-daily.sqlite'), 'a newer, bad one');
    spoil(databaseIn(dataFolder));
    const spoiled = databaseFiles(dataFolder);

    const app = await openTestApp({ dataFolder });
    expect((await app.refusal('order/list', {})).code).toBe(code);
    expect(await app.call('data/status', {})).toMatchObject({
      problem: { code },
      rescue: { newestGood: { name: good } },
    });
    expect(databaseFiles(dataFolder)).toEqual(spoiled);

    await app.call('backup/restore', { name: good });
    expect(await orderNames(app)).toEqual(['Chairs']);
    const setAside = databaseFiles(dataFolder).filter((file) => file.includes('damaged'));
    expect(setAside.map((file) => file.split(' ')[1])).toEqual(spoiled.map((file) => file.split(' ')[1]));
  });

  it('is noticed when a call runs into the damage', async () => {
    const app = await openTestApp({ dataFolder: await folderWithOrders('Chairs') });
    await orderNames(app);
    const file = databaseIn(app.dataFolder);
    writeFileSync(file, readFileSync(file).fill(0xa5, 4096));
    app.context.db.pragma('shrink_memory');
    expect((await app.refusal('order/list', {})).code).toBe('data.damaged');
    await app.call('backup/restore', { name: (await app.call('data/status', {})).rescue!.newestGood!.name });
    expect(await orderNames(app)).toEqual(['Chairs']);
  });

  it('leaves no journal of its own beside the restored one', async () => {
    const dataFolder = await folderWithOrders('Chairs');
    const backup = readFileSync(databaseIn(dataFolder));
    damage(databaseIn(dataFolder));
    const app = await openTestApp({ dataFolder });
    writeFileSync(`${databaseIn(dataFolder)}-journal`, 'of the damaged one');
    await restoreBytes(app, backup);
    expect(readdirSync(dataFolder).filter((name) => name.endsWith('journal'))).toEqual([
      expect.stringContaining('damaged'),
    ]);
  });

  it('can give way to an empty one, without the day’s good backup being rotated out', async () => {
    const dataFolder = await folderWithOrders('Chairs');
    damage(databaseIn(dataFolder));
    const app = await openTestApp({ dataFolder });
    await app.call('data/startEmpty', {});
    await addOrder(app, 'Tables');
    expect(await orderNames(app)).toEqual(['Tables']);
    expect((await app.refusal('data/startEmpty', {})).code).toBe('data.notLost');
    await app.close();

    const later = await openTestApp({ dataFolder });
    const kept = (await later.call('backup/list', {})).find(({ reason }) => reason === 'before-restore')!;
    await later.call('backup/restore', { name: kept.name });
    expect(await orderNames(later)).toEqual(['Chairs']);
  });
});

describe('a database that is not this Kroj’s', () => {
  function foreignWithOpenWal(file) {
    const source = databaseIn(temporaryFolder());
    const db = new Sqlite(source).exec('PRAGMA journal_mode = WAL; CREATE TABLE x (y)');
    for (const suffix of ['', '-wal']) copyFileSync(source + suffix, file + suffix);
    db.close();
  }

  it.each([
    ['a newer Kroj’s', (file) => alter(file, 'PRAGMA user_version = 999'), 'data.newer'],
    ['another program’s', foreignWithOpenWal, 'data.foreign'],
  ])('is refused untouched: %s', async (_, make, code) => {
    const dataFolder = await folderWithOrders('Chairs');
    const backup = readFileSync(databaseIn(dataFolder));
    make(databaseIn(dataFolder));
    const before = databaseFiles(dataFolder);

    const app = await openTestApp({ dataFolder });
    expect(await app.call('data/status', {})).toMatchObject({ problem: { code }, rescue: null });
    expect((await app.refusal('settings/save', { workshopName: 'x' })).code).toBe(code);
    expect(await restoreBytes(app, backup)).toMatchObject({ failure: { code } });
    await app.refusal('data/startEmpty', {});
    await app.close();
    expect(databaseFiles(dataFolder)).toEqual(before);
  });

  it('is let go of when a newer Kroj upgrades it meanwhile', async () => {
    const app = await openTestApp();
    await addOrder(app, 'Chairs');
    alter(databaseIn(app.dataFolder), 'PRAGMA user_version = 999');
    expect((await app.refusal('settings/save', { workshopName: 'x' })).code).toBe('data.newer');
  });
});

it('makes no new folder in place of one on a drive that is offline, and opens it once it is back', async () => {
  const elsewhere = await folderWithOrders('Chairs');
  const dataFolder = join(temporaryFolder(), 'share');
  const app = await openTestApp({ dataFolder, mustExist: true, logFile: join(elsewhere, 'kroj.log') });
  expect((await app.refusal('order/list', {})).code).toBe('disk.noFolder');
  expect(existsSync(dataFolder)).toBe(false);

  cpSync(elsewhere, dataFolder, { recursive: true });
  expect((await app.call('data/status', {})).problem).toBeNull();
  expect(await orderNames(app)).toEqual(['Chairs']);
});
