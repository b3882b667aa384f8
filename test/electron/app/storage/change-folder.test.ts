import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { inOneView, inTransaction } from '../../../../db/database.ts';
import { column } from '../../../../db/sql.ts';
import { writePreference } from '../../../../db/tables/preferences.ts';
import { savePaperPreferences } from '../../../../electron/app/printing/preferences.ts';
import { findDataLocation } from '../../../../electron/app/storage/data-location.ts';
import { alter, databaseFiles, databaseIn } from '../../../support/database-files.ts';
import { openTestApp } from '../../../support/open-test-app.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';
import { addOrder, folderWithOrders, orderNames } from './data-helpers.ts';

async function openComputer(own = temporaryFolder()) {
  let picked: string | null = null;
  const app = await openTestApp({
    ...findDataLocation(undefined, own),
    host: { folders: { pick: async () => picked } },
  });
  const withFolder = (name, folder) => ((picked = folder), app.attempt(name, {}));
  return { ...app, own, withFolder };
}

it('moves the data and its backups to a shared drive, where a second computer joins it', async () => {
  const [first, second, share] = [await openComputer(), await openComputer(), temporaryFolder()];
  await addOrder(first, 'Chairs');
  const backups = await first.call('backup/list', {});
  expect(await first.withFolder('data/move', null)).toEqual({ ok: true, value: false });
  expect(await first.withFolder('data/move', share)).toEqual({ ok: true, value: true });
  expect(await first.call('backup/list', {})).toEqual(backups);

  await second.withFolder('data/useFolder', share);
  await addOrder(second, 'Tables');
  expect(await orderNames(first)).toEqual(['Chairs', 'Tables']);
  expect(findDataLocation(undefined, second.own)).toMatchObject({ dataFolder: share, mustExist: true });
});

it('stops a program that is still on the old folder, and can move back there', async () => {
  const mover = await openComputer();
  const leftBehind = await openTestApp({ dataFolder: mover.dataFolder });
  await addOrder(leftBehind, 'Chairs');
  await mover.withFolder('data/move', temporaryFolder());
  // As for calls that were under way. No way of writing gets past the check.
  const { db } = leftBehind.context;
  const writes = [
    () => inTransaction(db, () => {}),
    () => savePaperPreferences(db, { csv: null }),
    () => writePreference(db, 'bare', 1),
    () => db.transaction(() => writePreference(db, 'own transaction', 1))(),
    () => inOneView(db, () => column(db, 'UPDATE partLists SET revision = 9 RETURNING id')),
  ];
  for (const write of writes) expect(write).toThrow('data.moved');
  expect((await leftBehind.refusal('settings/save', { workshopName: 'Lost' })).code).toBe('data.moved');

  await addOrder(mover, 'Tables');
  expect(await mover.withFolder('data/move', mover.dataFolder)).toMatchObject({ ok: true });
  await leftBehind.call('data/status', {});
  expect(await orderNames(leftBehind)).toEqual(['Chairs', 'Tables']);
});

it('stays where it is if the other folder will not do', async () => {
  const app = await openComputer();
  await addOrder(app, 'Chairs');
  const [taken, newer, blocked] = [await folderWithOrders('Theirs'), await folderWithOrders(), temporaryFolder()];
  alter(databaseIn(newer), 'PRAGMA user_version = 999');
  writeFileSync(join(blocked, 'backups'), 'in the way');
  const theirs = databaseFiles(taken);

  const codeOf = async (name, folder) => (await app.withFolder(name, folder)).failure?.code;
  expect(await codeOf('data/move', taken)).toBe('data.folderTaken');
  expect(await codeOf('data/move', app.dataFolder)).toBe('data.folderTaken');
  expect(await codeOf('data/move', join(blocked, 'gone'))).toBe('disk.noFolder');
  expect(await codeOf('data/move', blocked)).toBe('disk.isFile');
  expect(await codeOf('data/useFolder', temporaryFolder())).toBe('data.folderEmpty');
  expect(await codeOf('data/useFolder', newer)).toBe('data.newer');

  expect(databaseFiles(taken)).toEqual(theirs);
  expect(readdirSync(blocked)).toEqual(['backups']);
  await addOrder(app, 'Tables');
  expect(await orderNames(app)).toEqual(['Chairs', 'Tables']);
  expect((await app.call('data/status', {})).folder).toBe(app.dataFolder);
});

it('takes the copy back if the new place cannot be remembered', async () => {
  const [app, target] = [await openComputer(), temporaryFolder()];
  mkdirSync(join(app.own, 'data-folder.txt'));
  expect(await app.withFolder('data/move', target)).toMatchObject({ ok: false });
  expect(databaseFiles(target)).toEqual([]);
  await addOrder(app, 'Still here');
});

it('cannot change a folder that was given at the start', async () => {
  const app = await openTestApp({ ...findDataLocation(temporaryFolder()), host: { folders: {} } });
  expect((await app.refusal('data/move', {})).code).toBe('data.folderFixed');
});
