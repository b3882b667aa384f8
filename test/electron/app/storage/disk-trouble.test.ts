import Sqlite from 'better-sqlite3';
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { makeWholeFile, writeWholeFile } from '../../../../electron/app/files.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';
import { openWorkshop, partRow } from '../../../support/workshop.ts';

vi.mock('node:fs/promises', { spy: true });

const systemError = (code) => Object.assign(new Error(code), { code });

describe('a save that cannot be done', () => {
  const bySetting = (trouble, mended) => (db) => (db.pragma(trouble), () => db.pragma(mended));
  function byLock(db) {
    db.pragma('busy_timeout = 50');
    const other = new Sqlite(db.name).exec('BEGIN EXCLUSIVE');
    return () => other.close();
  }

  it.each([
    ['disk.full', bySetting('max_page_count = 1', 'max_page_count = 1000000')],
    ['disk.readOnly', bySetting('query_only = ON', 'query_only = OFF')],
    ['data.locked', byLock],
  ])('says %s, keeps no half of it, and works once that is over', async (code, cause) => {
    const shop = await openWorkshop();
    const tube = await shop.material();
    const order = await shop.order([partRow(tube.id, 500, 1)]);
    const put = Array.from({ length: 1000 }, () => partRow(tube.id, 400, 2));
    const save = { listId: order.parts.id, revision: order.parts.revision, put };

    const mend = cause(shop.context.db);
    expect((await shop.refusal('parts/save', save)).code).toBe(code);
    mend();
    expect(await shop.getOrder(order.id)).toEqual(order);
    await shop.call('parts/save', save);
  });

  // Neither root nor Windows heeds these permissions.
  it.skipIf(!process.getuid?.())('in a read-only folder leaves the orders readable', async () => {
    const first = await openWorkshop();
    const order = await first.order([]);
    await first.close();
    chmodSync(first.dataFolder, 0o555);
    onTestFinished(() => chmodSync(first.dataFolder, 0o755));

    const shop = await openWorkshop({ dataFolder: first.dataFolder });
    expect(await shop.getOrder(order.id)).toEqual(order);
    expect((await shop.refusal('settings/save', { workshopName: 'x' })).code).toBe('disk.readOnly');
    await expect(writeWholeFile(join(first.dataFolder, 'a.pdf'), 'x')).rejects.toThrow('disk.readOnly');
  });
});

describe('a file that cannot be written', () => {
  async function expectRefusal(code, write) {
    const folder = temporaryFolder();
    const path = join(folder, 'sheet.pdf');
    writeFileSync(path, 'the old sheet');
    await expect(write(path)).rejects.toThrow(code);
    expect(readdirSync(folder)).toEqual(['sheet.pdf']);
    expect(readFileSync(path, 'utf8')).toBe('the old sheet');
  }

  it('leaves the old one whole when the disk fills halfway', () =>
    expectRefusal('disk.full', (path) =>
      makeWholeFile(path, async (unfinished) => {
        writeFileSync(unfinished, 'half of');
        throw systemError('ENOSPC');
      }),
    ));

  it.each(['EBUSY', 'EPERM'])('is said to be open in a viewer when Windows answers %s', (code) => {
    vi.mocked(rename).mockRejectedValue(systemError(code));
    onTestFinished(() => void vi.mocked(rename).mockReset());
    return expectRefusal('disk.inUse', (path) => writeWholeFile(path, 'the new sheet'));
  });

  it('names a folder that is missing, or is in the file’s place', async () => {
    await expectRefusal('disk.noFolder', (path) => writeWholeFile(join(path, '../gone/a.pdf'), 'x'));
    await expectRefusal('disk.isFolder', (path) => writeWholeFile(join(path, '..'), 'x'));
  });
});
