import { expect, test } from 'vitest';
import { piecesCutBy } from '../../../shared/bars/plan-figures.ts';
import { openWorkshop, partRow } from '../../support/workshop.ts';

const layout = (count, ...quantities) => ({
  stock: 0,
  count,
  leftover: false,
  cuts: quantities.map((quantity, part) => ({ part, quantity })).filter(({ quantity }) => quantity > 0),
});

/** Two pieces of 4000 and two of 1900, which need two of the three bars. */
async function running() {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', {}, { onHand: 3, canBuy: false });
  const run = await shop.run((await shop.order([partRow(tube.id, 4000, 2), partRow(tube.id, 1900, 2)])).id);
  const choosing = (layouts) => ({ runId: run.runId, choices: [{ rounding: 'best' as const, layouts }] });
  return { shop, run, choosing };
}

test('an edited plan is marked, and is optimal only while it meets the bound', async () => {
  const { shop, choosing } = await running();
  const same = await shop.call('planning/choose', choosing([layout(2, 1, 1)]));
  expect(same.sheet.materials[0].plan).toMatchObject({ edited: true, optimal: true });
  const edits = [{ material: 0, layouts: [layout(2, 1, 0), layout(1, 0, 2)] }];
  const dearer = await shop.call('plan/revise', { actionId: 'a', id: same.id, edits });
  expect(dearer).toMatchObject({
    number: 2,
    bars: 3,
    sheet: { materials: [{ plan: { edited: true, optimal: false } }] },
  });
  expect(await shop.rack()).toEqual(['bar 6000 ×3 (3 reserved)']);

  await shop.call('plan/markCut', { id: dearer.id });
  expect((await shop.refusal('plan/revise', { actionId: 'b', id: dearer.id, edits })).code).toBe('booking.alreadyCut');
});

test('layouts that do not fit, overdraw the stock or name no part are not stored', async () => {
  const { shop, choosing } = await running();
  const refusalOf = async (layouts) => (await shop.refusal('planning/choose', choosing(layouts))).code;
  expect(await refusalOf([layout(1, 2, 0), layout(1, 0, 2)])).toBe('planCheck.overfull');
  expect(await refusalOf([layout(4, 1, 1)])).toBe('planCheck.overdrawn');
  expect(await refusalOf([layout(2, 1, 1, 1)])).toBe('planCheck.malformed');
  expect(await shop.rack()).toEqual(['bar 6000 ×3']);
});

test('the rest is planned around locked layouts, from the stock that they leave', async () => {
  const { shop, run } = await running();
  const around = (locked) => shop.call('planning/around', { of: { runId: run.runId }, material: 0, locked });
  const { job } = run.materials[0];
  expect(piecesCutBy(job, await around([layout(1, 0, 2)]))).toEqual([2, 0]);
  expect(piecesCutBy(job, await around([layout(2, 0, 1)]))).toEqual([1, 0]);
  expect(await around([layout(2, 1, 1)])).toEqual([]);
});
