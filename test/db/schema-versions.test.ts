// Each schema version keeps a filled database in test/fixtures/databases/, which is never changed once released.
// Outside CI, the first run after a new migration writes that version's.
import Sqlite from 'better-sqlite3';
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root } from '../../build/project.js';
import { checkDatabaseFile } from '../../db/connection/backup.ts';
import { LATEST_VERSION, migrate, schemaVersion } from '../../db/connection/migrate.ts';
import { migrations } from '../../db/migrations/index.ts';
import { hasDamagedPlan } from '../../db/tables/plans.ts';
import { alter, databaseIn } from '../support/database-files.ts';
import { expectTrueRack } from '../support/rack-invariants.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { mm, money, openWorkshop, partRow } from '../support/workshop.ts';
import { fillWorkshop } from './fill-workshop.ts';

const fixtureOf = (version) => join(root, `test/fixtures/databases/version-${version}.sqlite`);
const schemaOf = (db) => db.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all();

it.runIf(!process.env.CI && !existsSync(fixtureOf(LATEST_VERSION)))('writes the newest version’s fixture', async () => {
  const shop = await openWorkshop();
  await fillWorkshop(shop);
  await shop.close();
  copyFileSync(databaseIn(shop.dataFolder), fixtureOf(LATEST_VERSION));
  checkDatabaseFile(fixtureOf(LATEST_VERSION));
});

describe.each(migrations.map((_, index) => index + 1))('the database of version %i', (version) => {
  it('has rows in every table, and the schema that its migrations still make', () => {
    const [fixture, fresh] = [new Sqlite(fixtureOf(version), { readonly: true }), new Sqlite(':memory:')];
    migrate(fresh, migrations.slice(0, version));
    expect(schemaVersion(fixture)).toBe(version);
    expect(schemaOf(fixture)).toEqual(schemaOf(fresh));
    const tables = fixture.pragma('main.table_list').filter(({ type }) => type === 'table');
    expect(tables.filter(({ name }) => !fixture.prepare(`SELECT 1 FROM ${name}`).get())).toEqual([]);
    fixture.close();
  });

  it('opens whole, reprints its plans and can be worked on', async () => {
    const dataFolder = temporaryFolder();
    copyFileSync(fixtureOf(version), databaseIn(dataFolder));
    const shop = await openWorkshop({ dataFolder });
    const { call } = shop;
    const since = (first, ...items) => (version >= first ? items : []);
    const backups = await call('backup/list', {});
    expect(backups.some(({ reason }) => reason === 'before-update')).toBe(version < LATEST_VERSION);

    expect(await call('settings/get', {})).toMatchObject({ workshopName: 'Stolarija Čačić', currency: 'EUR' });
    expect(await call('material/list', {})).toMatchObject([
      { name: 'Oak' },
      { name: 'Tube 20×20', kerf: mm(3), kgPerMetre: 1.1 },
      ...since(4, { name: 'Walnut edging', kind: 'edging' }, { name: 'Walnut MFC', kind: 'panels', grain: true }),
      ...since(5, { name: 'Zinc flat', density: 7850, allowance: mm(2) }, { name: 'Zytel glide', kind: 'item' }),
    ]);
    expect(await shop.stockRow(1)).toMatchObject({ length: mm(6000), price: money(21.5) });
    expect(await call('product/list', {})).toMatchObject([
      { name: 'Stool', pieces: 47 },
      ...since(5, { name: 'Table' }),
    ]);
    const { orders } = await call('order/list', { descending: false });
    expect(orders.map(({ name, state, pieces }) => `${name} ${state} ${pieces}`)).toEqual([
      'Chairs cut 47',
      'Stools planned 101',
      'Draft draft 0',
      'Imported draft 4',
      ...since(4, 'Desks cut 3'),
      ...since(5, 'Tables planned 8'),
    ]);
    expect((await call('order/list', { search: 'cafe' })).orders).toMatchObject([{ name: 'Chairs' }]);

    const [chairs, stools, draft, imported, ...later] = await Promise.all(orders.map(({ id }) => shop.getOrder(id)));
    expect(chairs.parts.rows).toMatchObject([{ label: 'Leg', length: mm(442.5) }, { angleEnd: 45 }]);
    expect(draft.parts.rows[0].unread).toEqual({ length: '12oo' });
    for (const { planId } of [chairs, stools, ...later]) {
      expect((await call('plan/get', { id: planId })).outOfDate).toEqual([]);
      expect((await call('sheet/preview', { planId })).pages).toBeGreaterThan(0);
    }
    await expectTrueRack(shop);

    await call('plan/markCut', { id: stools.planId });
    await shop.plan(imported.id);
    await expectTrueRack(shop);
    checkDatabaseFile(databaseIn(dataFolder));
  });
});

it('keeps the old version whole when a migration fails', () => {
  const db = new Sqlite(':memory:');
  migrate(db);
  const before = schemaOf(db);
  const halfDone = () => db.exec("CREATE TABLE later (x); INSERT INTO orderTexts VALUES (99, 'of no order')");
  expect(() => migrate(db, [...migrations, halfDone])).toThrow('data.damaged');
  expect([schemaVersion(db), schemaOf(db)]).toEqual([LATEST_VERSION, before]);
});

it('finds one changed digit in a stored plan, on reading it and in the check of the file', async () => {
  const shop = await openWorkshop();
  const { id } = await shop.plan((await shop.order([partRow((await shop.material()).id, 1200, 4)])).id);
  expect(hasDamagedPlan(shop.context.db)).toBe(false);
  alter(databaseIn(shop.dataFolder), `UPDATE planSnapshots SET snapshot = replace(snapshot, '48000000', '48400000')`);
  expect(hasDamagedPlan(shop.context.db)).toBe(true);
  expect((await shop.refusal('plan/get', { id })).code).toBe('data.damaged');
});
