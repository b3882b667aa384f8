// The two promises, against what the first release (501c1fc) really gave. Its fixtures are never recorded again.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../build/project.js';
import { alter, databaseIn } from '../support/database-files.ts';
import { openTestApp } from '../support/open-test-app.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { mm, money, openWorkshop } from '../support/workshop.ts';
import { makeEveryCall, NOW } from './every-call.ts';
import { paperOf } from './paper-of.ts';

const fixture = (name) => join(root, 'test/fixtures/release-1', name);
const recorded = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));

/** Offcuts reused, a recut, the shelf, mitres, a shared plan, inches, short stock, and plans that no longer hold. */
function openReleasedWorkshop() {
  const dataFolder = temporaryFolder();
  copyFileSync(fixture('workshop.sqlite'), databaseIn(dataFolder));
  return openWorkshop({ dataFolder, now: () => NOW });
}

test('every released call takes the same JSON, and gives all that it gave', async () => {
  const { attempt } = await openTestApp({ now: () => NOW });
  expect(await makeEveryCall(attempt)).toMatchObject(recorded('calls.json'));
});

test('a released database opens with the same orders, stock, ledger and purchase list', async () => {
  const { call } = await openReleasedWorkshop();
  const { orders, stock, ledger, purchases } = recorded('workshop.json');
  expect(await call('order/list', {})).toMatchObject(orders);
  expect(await call('stock/list', {})).toMatchObject(stock);
  expect(await call('ledger/list', {})).toMatchObject(ledger);
  expect(await call('purchase/list', {})).toMatchObject(purchases);
});

test('its plans stand as they stood, and reprint with the same words and figures', async () => {
  const shop = await openReleasedWorkshop();
  for (const { plan, paper } of recorded('workshop.json').plans) {
    expect(await shop.call('plan/get', { id: plan.id })).toMatchObject(plan);
    expect(await paperOf(shop, plan.id)).toEqual(paper);
  }
});

test('its offcuts and shelf get their book values, and its books follow the material', async () => {
  const shop = await openReleasedWorkshop();
  const { months } = await shop.call('review/get', {});
  expect(months[0].total).toMatchObject({ bars: 4, stockLength: mm(24_000), yield: 0.8625 });
  const { orders } = await shop.call('order/list', {});
  const costOf = async (name) =>
    (await shop.call('order/cost', { id: orders.find((order) => order.name === name)!.id })).total.cost;
  expect(await costOf('Spoiled')).toMatchObject({ material: money(60), scrap: money(20), offcuts: 0 });
  expect(await costOf('From the shelf')).toMatchObject({ material: money(6) });
  expect(await costOf('Offcuts lost')).toMatchObject({ scrap: money(12), offcuts: 0 });

  const rows = await shop.call('stock/list', {});
  const barOf = ({ materialId }) => rows.find((row) => row.materialId === materialId)!;
  const pieces = rows.filter(({ kind }) => kind !== 'bar');
  expect(pieces.length).toBeGreaterThan(3);
  expect(pieces.map(({ bookValue }) => bookValue)).toEqual(
    pieces.map((row) => Math.round((barOf(row).price! * row.length) / barOf(row).length)),
  );
});

test('a released database with one damaged plan can still be opened, if the user goes on with it', async () => {
  const dataFolder = temporaryFolder();
  copyFileSync(fixture('workshop.sqlite'), databaseIn(dataFolder));
  alter(databaseIn(dataFolder), `UPDATE planSheets SET sheet = substr(sheet, 1, 100) WHERE planId = 2`);
  const shop = await openWorkshop({ dataFolder });
  expect((await shop.call('data/status', {})).problem?.code).toBe('data.damaged');
  await shop.call('data/keepDamaged', {});
  expect((await shop.call('plan/get', { id: 3 })).bars).toBe(2);
  expect((await shop.refusal('plan/get', { id: 2 })).code).toBe('data.damaged');
});
