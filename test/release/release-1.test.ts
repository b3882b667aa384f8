// The two promises, against what the first release (501c1fc) really gave. Its fixtures are never recorded again.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../build/project.js';
import { databaseIn } from '../support/database-files.ts';
import { openTestApp } from '../support/open-test-app.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { openWorkshop } from '../support/workshop.ts';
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
