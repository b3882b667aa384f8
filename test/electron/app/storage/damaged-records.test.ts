// Damage inside a stored record, which SQLite's own checks pass.
import Sqlite from 'better-sqlite3';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root } from '../../../../build/project.js';
import { listBackups } from '../../../../electron/app/storage/backups.ts';
import { alter, damage, databaseIn, pad, spoilSectorOf } from '../../../support/database-files.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';
import { openWorkshop, partRow } from '../../../support/workshop.ts';
import { addOrder, folderWithOrders, orderNames, restoreBytes } from './data-helpers.ts';

const LONG = 'Q'.repeat(3000);

/** Each stores a long text, and gives the call that reads it. */
const RECORDS = {
  async 'a stored plan'(shop) {
    const order = await shop.order([partRow((await shop.material()).id, 500, 1)], { note: LONG });
    const { id } = await shop.plan(order.id);
    await shop.call('order/save', {
      id: order.id,
      revision: (await shop.getOrder(order.id)).revision,
      changes: { note: '' },
    });
    return ['plan/get', { id }];
  },
  async 'an order’s note'(shop) {
    return ['order/get', { id: (await shop.order([], { note: LONG })).id }];
  },
  async 'a setting'(shop) {
    alter(databaseIn(shop.dataFolder), `INSERT INTO preferences VALUES ('paper.logo', '"${LONG}"')`);
    await addOrder(shop, 'Chairs');
    return ['paper/preferences', {}];
  },
};

async function spoiledFolder(record, fill = 0) {
  const shop = await openWorkshop();
  const reading = await RECORDS[record](shop);
  await shop.close();
  const file = databaseIn(shop.dataFolder);
  spoilSectorOf(file, 'Q', fill);
  const db = new Sqlite(file);
  expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
  db.close();
  return { dataFolder: shop.dataFolder, reading, good: listBackups(shop.dataFolder)[0] };
}

describe.each(Object.keys(RECORDS))('a lost sector in %s', (record) => {
  it('is found on reading, and the good backup mends it', async () => {
    const { dataFolder, reading, good } = await spoiledFolder(record);
    const shop = await openWorkshop({ dataFolder });
    expect((await shop.refusal(...reading)).code).toBe('data.damaged');
    expect(await shop.call('data/status', {})).toMatchObject({ rescue: { newestGood: good } });
    await shop.call('backup/restore', { name: good.name });
    expect(JSON.stringify(await shop.call(...reading))).toContain(LONG);
  });

  it.each([0, 0xa5])('filled with %i fails the check of a backup, so the day’s good one stays', async (fill) => {
    const { dataFolder, good } = await spoiledFolder(record, fill);
    const shop = await openWorkshop({ dataFolder });
    await shop.call('settings/save', { workshopName: 'Changed' });
    await shop.close();
    expect(listBackups(dataFolder)).toEqual([good]);

    const nextDay = await openWorkshop({ dataFolder, now: () => new Date(Date.now() + 2 * 86_400_000) });
    expect(await nextDay.call('data/status', {})).toMatchObject({ rescue: { newestGood: good } });
    const refused = await restoreBytes(nextDay, readFileSync(databaseIn(dataFolder)));
    expect(refused).toMatchObject({ failure: { code: 'backup.unusable' } });
  });
});

it('takes no text that a program can send for damage', async () => {
  const shop = await openWorkshop();
  const notes = ['a\0b', '\0'.repeat(600), '\ufffd'.repeat(600), `${'x'.repeat(100)}\ud800`];
  for (const note of notes) await shop.order([partRow(null, 500, 1, { label: note.slice(-400) })], { note });
  await shop.call('backup/save', {});
  expect((await shop.getOrder(1)).note).toBe('a\0b');
});

describe('going on with damaged data', () => {
  it('fails only the calls that read the damage, and keeps the good backup', async () => {
    const { dataFolder, reading, good } = await spoiledFolder('an order’s note');
    const shop = await openWorkshop({ dataFolder });
    await shop.refusal(...reading);
    await shop.call('data/keepDamaged', {});
    expect((await shop.refusal(...reading)).code).toBe('data.damaged');
    await addOrder(shop, 'Tables');
    await shop.close();
    expect(listBackups(dataFolder)).toEqual([good]);
  });

  it('opens a database of the first release that has a damaged plan and no backup', async () => {
    const dataFolder = temporaryFolder();
    copyFileSync(join(root, 'test/fixtures/databases/version-1.sqlite'), databaseIn(dataFolder));
    alter(
      databaseIn(dataFolder),
      `UPDATE planSheets SET sheet = substr(sheet, 1, 200) || CAST(zeroblob(512) AS TEXT) WHERE planId = 1`,
    );
    const shop = await openWorkshop({ dataFolder });
    expect(await shop.call('data/status', {})).toMatchObject({ problem: { code: 'data.damaged' } });
    await shop.call('data/keepDamaged', {});
    expect(await orderNames(shop)).toContain('Stools');
    expect((await shop.refusal('plan/get', { id: 1 })).code).toBe('data.damaged');
  });

  it('is refused where the structure is broken', async () => {
    const dataFolder = await folderWithOrders('Chairs');
    damage(databaseIn(dataFolder));
    const shop = await openWorkshop({ dataFolder });
    expect((await shop.refusal('data/keepDamaged', {})).code).toBe('data.tooDamaged');
  });
});

describe('a large database', () => {
  async function largeFolder() {
    const dataFolder = await folderWithOrders('Chairs');
    pad(databaseIn(dataFolder), 20);
    return dataFolder;
  }

  it('is copied while the work goes on', async () => {
    const dataFolder = await largeFolder();
    const [before] = listBackups(dataFolder);
    const shop = await openWorkshop({ dataFolder });
    expect(await orderNames(shop)).toEqual(['Chairs']);
    expect(listBackups(dataFolder)).toEqual([before]);

    let backups;
    void shop.call('backup/list', {}).then((listed) => (backups = listed));
    while (!backups) await addOrder(shop, 'Tables').then(() => new Promise(setImmediate));
    expect(backups[0].bytes).toBeGreaterThan(20e6);
    expect(await shop.call('data/status', {})).toMatchObject({ problem: null, backupProblem: null });
  });

  it('opens before it is checked, and is given up once the check fails', async () => {
    const dataFolder = await largeFolder();
    const [good] = listBackups(dataFolder);
    const db = new Sqlite(databaseIn(dataFolder)).unsafeMode();
    // Two tables share a page, which no ordinary query notices.
    db.exec(
      `PRAGMA writable_schema = ON; UPDATE sqlite_schema
      SET rootpage = (SELECT rootpage FROM sqlite_schema WHERE name = 'cuts') WHERE name = 'cutPieces'`,
    ).close();
    const shop = await openWorkshop({ dataFolder });
    expect(await orderNames(shop)).toEqual(['Chairs']);
    expect(await shop.call('backup/list', {})).toEqual([good]);
    expect(await shop.call('data/status', {})).toMatchObject({
      problem: { code: 'data.damaged' },
      rescue: { newestGood: good },
    });
  });
});
