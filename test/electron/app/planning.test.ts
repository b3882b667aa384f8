import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { createSolverPool } from '../../../electron/app/workers/solver-pool.ts';
import { planFigures } from '../../../shared/bars/plan-figures.ts';
import { mm, money, openWorkshop, partRow } from '../../support/workshop.ts';

describe('from an order to a stored plan', () => {
  test('the example order is planned, chosen, and found again after a restart', async () => {
    const shop = await openWorkshop();
    const order = await shop.call('order/createExample', { actionId: 'a' });
    const run = await shop.run(order.id);
    const [{ job, solution }] = run.materials;
    expect(solution.relaxation!.bars).toBeCloseTo(4555.185, 3);
    expect(planFigures(job, solution.plans.best.layouts).bars).toBe(4556);
    const chosen = await shop.choose(run, 'down');
    await shop.close();

    const later = await openWorkshop({ dataFolder: shop.dataFolder });
    expect((await later.call('order/list', {})).orders).toMatchObject([{ state: 'planned', pieces: 19_780 }]);
    const found = await later.call('plan/get', { id: (await later.getOrder(order.id)).planId! });
    expect(found).toEqual(chosen);
    expect(found.sheet.materials[0].plan).toEqual(solution.plans.down);
  });

  test('each material has its own job and its own choice', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', { kerf: mm(3) }, { price: money(20) });
    const beech = await shop.material('Beech', {}, { length: mm(2000) });
    const order = await shop.order([partRow(tube.id, 2000, 3), partRow(null, null, null), partRow(beech.id, 900, 3)]);
    const { runId } = await shop.run(order.id);
    const plan = await shop.call('planning/choose', { runId, choices: [{ rounding: 'best' }, { rounding: 'up' }] });
    expect(plan).toMatchObject({ number: 1, bars: 4, price: money(40), open: true, outOfDate: [] });
    expect(plan.sheet.materials.map(({ name, job, plan }) => [name, job.parts[0].mark, plan.rounding])).toEqual([
      ['Tube', 0, 'best'],
      ['Beech', 1, 'up'],
    ]);
  });

  test('another choice from the same run becomes the next plan, and the first stays viewable', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', {}, { onHand: 2, canBuy: false });
    const run = await shop.run((await shop.order([partRow(tube.id, 2500, 3)])).id);
    const first = await shop.choose(run, 'up');
    const second = await shop.choose(run, 'best');
    expect(second.number).toBe(2);
    expect(await shop.call('plan/get', { id: first.id })).toMatchObject({
      sheet: first.sheet,
      outOfDate: ['replaced'],
    });
    expect(await shop.rack()).toEqual(['bar 6000 ×2 (2 reserved)']);
    expect((await shop.refusal('plan/markCut', { id: first.id })).code).toBe('outOfDate.replaced');
  });

  test('a run can be stopped, given more time, and cancelled', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', { kerf: mm(3) });
    const rows = Array.from({ length: 400 }, (_, row) => partRow(tube.id, 1500 + ((row * 7919) % 1013), 1 + (row % 3)));
    const started = await shop.call('planning/start', { orderIds: [(await shop.order(rows)).id], timeLimit: 600 });
    const runId = started.runId!;
    expect((await shop.call('planning/progress', { runId })).done).toBe(false);
    const barsOf = ({ materials: [{ job, solution }] }) => planFigures(job, solution.plans.best.layouts).bars;
    const stopped = await shop.call('planning/stop', { runId });
    expect(stopped.materials[0].solution.plans.best.uncut).toEqual([]);

    await shop.call('planning/moreTime', { runId, timeLimit: 0.3 });
    expect(barsOf(await shop.call('planning/result', { runId }))).toBeLessThanOrEqual(barsOf(stopped));
    expect(await shop.call('planning/progress', { runId, wait: 2000 })).toMatchObject({ done: true });
    await shop.call('planning/cancel', { runId });
    expect((await shop.refusal('planning/result', { runId })).code).toBe('missing.run');
  });

  test('a solver that crashes leaves the app running and the order saved', async () => {
    const shop = await openWorkshop();
    const order = await shop.order([partRow((await shop.material()).id, 1000, 3)]);
    const broken = createSolverPool({
      ...shop.context.resources,
      worker: () => `${shop.dataFolder}/no-such-worker.js`,
    });
    const { solve } = shop.context.solver;
    shop.context.solver.solve = broken.solve;
    const runId = (await shop.call('planning/start', { orderIds: [order.id] })).runId!;
    await shop.refusal('planning/result', { runId });
    expect((await shop.call('planning/progress', { runId })).done).toBe(true);
    expect(await shop.getOrder(order.id)).toEqual(order);

    shop.context.solver.solve = solve;
    await broken.close();
    expect((await shop.plan(order.id)).bars).toBe(1);
  });
});

describe('bad input', () => {
  test('is saved as typed, and each fault names its row and cell', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material();
    const bare = await shop.call('material/create', { actionId: 'a', name: 'Bare' });
    const rows = [
      partRow(tube.id, 500, 2),
      partRow(tube.id, null, 2, { unread: { length: '12oo' } }),
      partRow(tube.id, 500, null),
      partRow(bare.id, 500, 1),
      partRow(null, 500, 1, { unread: { material: 'Oak', angleEnd: '90' } }),
      partRow(tube.id, null, null),
    ];
    const { id } = await shop.order(rows);
    await shop.close();

    const later = await openWorkshop({ dataFolder: shop.dataFolder });
    expect((await later.getOrder(id)).parts.rows).toEqual(rows);
    const { runId, faults } = await later.call('planning/start', { orderIds: [id] });
    expect(runId).toBeNull();
    expect(faults.map(({ place, message }) => [place!.row, place!.cell, message.code])).toEqual([
      [2, 'length', 'partFault.unreadLength'],
      [3, 'quantity', 'partFault.noQuantity'],
      [4, 'material', 'partFault.noStock'],
      [5, 'material', 'partFault.unknownMaterial'],
      [5, 'angleEnd', 'partFault.unreadAngle'],
    ]);
  });

  test('an empty order, mixed pricing and the limits each get their message', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', {}, { price: money(20) });
    const faultsOf = async (rows) => {
      const { faults } = await shop.call('planning/start', { orderIds: [(await shop.order(rows)).id] });
      return faults.map(({ message }) => message.code);
    };
    expect(await faultsOf([])).toEqual(['orderFault.noParts']);
    expect(await faultsOf([partRow(tube.id, 10, 10_000_000), partRow(tube.id, 10, 1)])).toEqual(['limit.pieces']);
    expect(await faultsOf([partRow(tube.id, 10_000_000, 10_001)])).toEqual(['limit.totalLength']);
    await shop.addStock(tube.id, 'bar', 4000);
    expect(await faultsOf([partRow(tube.id, 10, 1)])).toEqual(['partFault.mixedPricing']);
  });

  test('a part longer than every bar is listed as uncut, with the bar that it needs, and the rest is planned', async () => {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', { kerf: mm(3), trimStart: mm(10) });
    const plan = await shop.plan((await shop.order([partRow(tube.id, 6500, 2), partRow(tube.id, 1000, 2)])).id);
    expect(plan.bars).toBe(1);
    expect(plan.sheet.materials[0].plan.uncut).toEqual([{ part: 0, quantity: 2, reason: 'too-long' }]);
    expect(plan.materials[0].shortage).toEqual({ bars: [], longerBar: mm(6510) });
    expect((await shop.call('purchase/list', {})).longerBars).toMatchObject([{ material: 'Tube', length: mm(6510) }]);
  });
});

describe('a plan is out of date', () => {
  async function planned() {
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', { minOffcut: mm(500) }, { onHand: 2, price: money(20) });
    const order = await shop.order([partRow(tube.id, 2500, 6)]);
    const plan = await shop.plan(order.id);
    const reasons = async () => (await shop.call('plan/get', { id: plan.id })).outOfDate;
    return { shop, tube, order, plan, reasons };
  }

  test('while its parts differ, but not for a blank row', async () => {
    const { shop, tube, order, reasons } = await planned();
    const [row] = order.parts.rows;
    await shop.saveParts(order.id, { put: [partRow(tube.id, null, null)] });
    expect(await reasons()).toEqual([]);
    await shop.saveParts(order.id, { put: [{ ...row, quantity: 7 }] });
    expect(await reasons()).toEqual(['parts']);
    expect((await shop.call('order/list', {})).orders[0].outOfDate).toBe(true);
    await shop.saveParts(order.id, { put: [row] });
    expect(await reasons()).toEqual([]);
  });

  test('when the details change, which the same plan under the next number mends', async () => {
    const { shop, order, plan, reasons } = await planned();
    await shop.call('order/save', { id: order.id, revision: order.revision, changes: { note: 'Deburr', unit: 'in' } });
    expect(await reasons()).toEqual(['details']);
    const next = await shop.call('plan/revise', { actionId: randomUUID(), id: plan.id, edits: [] });
    expect(next).toMatchObject({ number: 2, outOfDate: [], sheet: { unit: 'in', orders: [{ note: 'Deburr' }] } });
    expect(next.sheet.materials).toEqual(plan.sheet.materials);
  });

  test('when the kerf changes or stock is lost, but not for a new price or name', async () => {
    const { shop, tube, plan, reasons } = await planned();
    await shop.saveStock(tube.barId, { price: money(25) });
    const renamed = await shop.call('material/save', {
      id: tube.id,
      revision: tube.revision,
      changes: { name: 'Pipe' },
    });
    expect(await reasons()).toEqual([]);
    await shop.call('material/save', { id: tube.id, revision: renamed.revision, changes: { kerf: mm(4) } });
    await shop.saveStock(tube.barId, { onHand: 1 });
    expect(await reasons()).toEqual(['saw', 'stock']);
    await shop.deliver(tube.barId, 1);
    expect(await reasons()).toEqual(['saw']);
    expect((await shop.call('plan/get', { id: plan.id })).sheet).toEqual(plan.sheet);
  });

  test('before it is stored, and is then refused', async () => {
    const { shop, tube, order } = await planned();
    const choices = [{ rounding: 'best' as const }];
    const beforeEdit = await shop.run(order.id);
    await shop.saveParts(order.id, { put: [partRow(tube.id, 100, 1)] });
    expect((await shop.refusal('planning/choose', { runId: beforeEdit.runId, choices })).code).toBe(
      'choice.orderChanged',
    );
    const beforePrice = await shop.run(order.id);
    await shop.saveStock(tube.barId, { price: money(25) });
    expect((await shop.refusal('planning/choose', { runId: beforePrice.runId, choices })).code).toBe(
      'choice.stockChanged',
    );
  });
});
