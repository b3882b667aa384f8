// Each "window" here is a program of its own on the one database file, which is the harder case.
import { describe, expect, test } from 'vitest';
import { mm, openWorkshop, partRow } from '../../support/workshop.ts';

async function twoWindows() {
  const left = await openWorkshop();
  const tube = await left.material('Tube', { minOffcut: mm(500) }, { onHand: 5 });
  const order = await left.order([partRow(tube.id, 2500, 4)]);
  const right = await openWorkshop({ dataFolder: left.dataFolder });
  return { left, right, tube, order, bars: await left.stockRow(tube.barId) };
}

describe('an action done twice is booked once', () => {
  test('creating', async () => {
    const { left, right, tube, order } = await twoWindows();
    const actions = [
      ['material/create', { name: 'Oak', bar: { length: mm(3000) } }],
      ['stock/add', { materialId: tube.id, kind: 'offcut', length: mm(900) }],
      ['order/create', {}],
      ['order/createExample', {}],
      ['order/repeat', { id: order.id }],
      ['product/create', { name: 'Chair' }],
    ] as const;
    for (const [name, fields] of actions) {
      const input = { ...fields, actionId: 'click' };
      const [first, ...again] = await Promise.all([left, left, right].map((window) => window.call(name, input)));
      expect(again, name).toEqual([first, first]);
    }
    expect((await left.call('order/list', {})).orders).toHaveLength(4);
    expect(await left.rack()).toHaveLength(4);
  });

  test('a delivery', async () => {
    const { left, right, bars } = await twoWindows();
    const delivery = { id: bars.id, revision: bars.revision, count: 10 };
    await Promise.all([left, left].map((window) => window.call('stock/deliver', { ...delivery, actionId: 'left' })));
    expect((await right.refusal('stock/deliver', { ...delivery, actionId: 'right' })).code).toBe('edit.stale');
    expect(await right.rack()).toEqual(['bar 6000 ×15']);
  });

  test('choosing a plan, and editing it', async () => {
    const { left, right, order } = await twoWindows();
    const [leftRun, rightRun] = [await left.run(order.id), await right.run(order.id)];
    const [plan, again] = await Promise.all([left.choose(leftRun), left.choose(leftRun)]);
    expect(again).toEqual(plan);
    await expect(right.choose(rightRun)).rejects.toThrow('choice.plannedElsewhere');

    const revision = { actionId: 'left', id: plan.id, edits: [] };
    await Promise.all([left.call('plan/revise', revision), left.call('plan/revise', revision)]);
    expect((await right.refusal('plan/revise', { ...revision, actionId: 'right' })).code).toBe('outOfDate.replaced');
    expect((await right.getOrder(order.id)).plans).toHaveLength(2);
    expect(await right.rack()).toEqual(['bar 6000 ×5 (2 reserved)']);
  });

  test('marking as cut, and its undo', async () => {
    const { left, right, order } = await twoWindows();
    const { id } = await left.plan(order.id);
    const [{ cutId }, ...again] = await Promise.all(
      [left, left, right].map((window) => window.call('plan/markCut', { id })),
    );
    expect(again.map((answer) => answer.cutId)).toEqual([null, null]);
    expect(await right.rack()).toEqual(['bar 6000 ×3', 'offcut 1000 ×2']);
    await Promise.all([left, left, right].map((window) => window.call('plan/undoCut', { cutId: cutId! })));
    expect(await right.rack()).toEqual(['bar 6000 ×5 (2 reserved)']);
  });

  test('removing stock, and restoring it', async () => {
    const { left, right, bars } = await twoWindows();
    for (const window of [left, right]) await window.call('stock/remove', { id: bars.id });
    for (const window of [left, right]) await window.call('stock/restore', { id: bars.id });
    expect(await left.rack()).toEqual(['bar 6000 ×5']);
  });
});

describe('a stale window’s edit gets a message and overwrites nothing', () => {
  test('in the parts, where both edits stand once it is sent again', async () => {
    const { left, right, tube, order } = await twoWindows();
    const { id: listId, revision, rows } = order.parts;
    const [edited, added] = [{ ...rows[0], quantity: 9 }, partRow(tube.id, 700, 1)];
    await left.call('parts/save', { listId, revision, put: [edited] });
    expect((await right.refusal('parts/save', { listId, revision, put: [added] })).code).toBe('edit.stale');
    const fresh = await right.call('parts/get', { listId });
    expect(fresh.rows).toEqual([edited]);
    await right.call('parts/save', { listId, revision: fresh.revision, put: [added] });
    expect((await left.call('parts/get', { listId })).rows).toEqual([edited, added]);
  });

  test('in an order, a material, a stock row and a product', async () => {
    const { left, right, tube, order, bars } = await twoWindows();
    const product = await left.call('product/create', { actionId: 'a', name: 'Chair' });
    const edits = [
      ['order/save', order, 'customer'],
      ['material/save', tube, 'name'],
      ['stock/save', bars, 'location'],
      ['product/save', product, 'note'],
    ] as const;
    for (const [name, { id, revision }, field] of edits) {
      const saved = await left.call(name, { id, revision, changes: { [field]: 'Left' } });
      expect((await right.refusal(name, { id, revision, changes: { [field]: 'Right' } })).code, name).toBe(
        'edit.stale',
      );
      expect(await right.call(name, { id, revision, changes: { [field]: 'Left' } }), name).toEqual(saved);
    }
  });

  test('in a count that a cut has changed', async () => {
    const { left, right, order, bars } = await twoWindows();
    await left.call('plan/markCut', { id: (await left.plan(order.id)).id });
    const correction = { actionId: 'a', id: bars.id, revision: bars.revision, onHand: 6 };
    expect((await right.refusal('stock/correct', correction)).code).toBe('edit.stale');
    expect((await right.stockRow(bars.id)).onHand).toBe(3);
  });
});
