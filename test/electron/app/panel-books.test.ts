// Random work with sheets and edging. After each step the books must agree with the ledger and with what lies on the rack.
import { expect, it } from 'vitest';
import { seededNumbers } from '../../support/jobs.ts';
import { expectTrueRack, rowsOf, sum } from '../../support/rack-invariants.ts';
import { mm, money, openWorkshop, panelRow } from '../../support/workshop.ts';

const [SHEET, METRE] = [money(80), money(1.5)];
const SIZES = [
  [1200, 600],
  [700, 450],
  [500, 300],
];
const squareMetres = (length, width) => (length * width) / mm(1000) ** 2;
/** Each edging is 2 thick. */
const cutArea = ({ length, width, edging }) => {
  const [l1, l2, w1, w2] = (edging ?? [null, null, null, null]).map((id) => (id ? mm(2) : 0));
  return squareMetres(length - w1 - w2, width - l1 - l2);
};

async function expectTrueBooks(shop, { mfc, abs }, note) {
  const taken = (stockId) =>
    rowsOf(
      shop,
      `SELECT total(-change) AS count FROM ledger JOIN cuts ON cuts.id = cutId
      WHERE stockId = ${stockId} AND kind = 'cut' AND NOT undone`,
    )[0].count;
  const [sheets, metres] = [taken(mfc.barId), taken(abs.barId)];
  const rack = await shop.call('stock/list', { materialId: mfc.id });
  const onRack = (kind) =>
    sum(
      rack.filter((row) => row.kind === kind),
      (row) => row.onHand * cutArea(row),
    );
  const { total } = await shop.call('review/get', {});
  expect([total.sheets, total.edgingLength], note).toEqual([sheets, metres * mm(1000)]);
  if (sheets === 0) return;
  expect(total.area.stock, note).toBeCloseTo(sheets * 2 * 1.25, 6);
  expect(total.area.offcuts, note).toBeCloseTo(onRack('offcut'), 6);
  expect(total.area.surplus, note).toBeCloseTo(onRack('surplus'), 6);
  const kept = (SHEET * (onRack('offcut') + onRack('surplus'))) / (2 * 1.25);
  expect(Math.abs(total.cost.material - (sheets * SHEET + metres * METRE - kept)), note).toBeLessThan(2);
  expect(Math.abs(sum(rack, (row) => row.onHand * (row.bookValue ?? 0)) - kept), note).toBeLessThan(100);
  await expectTrueRack(shop);
}

it.each([1, 2, 3])('keeps the books of sheets and edging true through random work %i', async (seed) => {
  const between = seededNumbers(seed);
  const pick = (items) => items[between(0, items.length - 1)];
  const shop = await openWorkshop();
  const saw = { kerf: mm(4), sheetTrim: mm(10), minOffcut: mm(400), minOffcutWidth: mm(200) };
  const mfc = await shop.sheetMaterial('MFC', saw, { length: mm(2000), width: mm(1250), price: SHEET, onHand: 2 });
  const abs = await shop.edging('ABS', { overlength: mm(40) }, { price: METRE, onHand: 20 });
  const newOrder = () =>
    shop.order(
      SIZES.filter(() => between(0, 2))
        .concat([pick(SIZES)])
        .map((size) =>
          panelRow(mfc.id, size, between(1, 5), { grain: true, edging: [abs.id, 0, between(0, 1) && abs.id, 0] }),
        ),
      { useShelf: true },
    );
  const [plans, cutIds] = [[], []];
  const book = async (id, only) => cutIds.push((await shop.call('plan/markCut', { id, only })).cutId);
  const steps = {
    async plan() {
      const orders = between(0, 2) ? [await newOrder()] : [await newOrder(), await newOrder()];
      plans.push(
        await shop.plan(
          orders.map(({ id }) => id),
          pick(['up', 'down', 'best']),
        ),
      );
    },
    cut: () => book(pick(plans).id),
    cutOne: () => book(pick(plans).id, { material: 0, layouts: [0], upTo: 1 }),
    undo: () => shop.call('plan/undoCut', { cutId: pick(cutIds.filter(Boolean)) ?? 999 }),
    recut: async () => book((await shop.recut(pick(plans).id, [{ mark: 0, quantity: 1 }])).id),
    async lower() {
      const { id, parts } = await shop.getOrder(pick(plans).orders[0].id);
      await shop.saveParts(id, { put: [{ ...parts.rows[0], quantity: 1 }] });
    },
    async correct() {
      const offcut = pick((await shop.call('stock/list', {})).filter(({ kind }) => kind === 'offcut'));
      if (offcut) await shop.saveStock(offcut.id, { width: offcut.width - mm(25) });
    },
  };
  const done = new Set();
  for (const name of [
    'plan',
    'cut',
    ...Array.from({ length: 22 }, () => pick([...Object.keys(steps), 'plan', 'cut'])),
  ]) {
    // A step may be refused, as when a later order holds what a cut has left. The books must be true either way.
    await steps[name]().then(
      () => done.add(name),
      (error) => expect(String(error)).toMatch(/booking\.|missing\./),
    );
    await expectTrueBooks(shop, { mfc, abs }, name);
  }
  expect(done.size).toBeGreaterThan(4);
});
