import { openPage } from '../open-page.ts';
import { expect, test } from 'vitest';
import { nextTick } from 'vue';
import { flushPendingSaves } from '../../../renderer/composables/pending-saves.ts';
import { markCut } from '../../../renderer/stores/cuts.ts';
import { importList } from '../../../renderer/stores/imports.ts';
import { useOpenOrder } from '../../../renderer/stores/open-order.ts';
import { usePartLists } from '../../../renderer/stores/part-lists.ts';
import { usePlanningRun } from '../../../renderer/stores/planning-run.ts';
import { invalidate, send } from '../../../renderer/stores/queries.ts';
import { useUndo } from '../../../renderer/stores/undo.ts';
import { fail } from '../../../shared/failure.ts';
import { mm, partRow } from '../../support/workshop.ts';

const texts = (rows) => rows.map(({ label, length, quantity }) => `${label} ${length / mm(1)}×${quantity}`);

async function take(...directions) {
  for (const direction of directions) await useUndo().history.take(direction);
  await flushPendingSaves();
}

async function openLegOrder() {
  const page = await openPage();
  const tube = await page.material();
  const { id } = await page.order([partRow(tube.id, 720, 4, { label: 'Leg' })]);
  const open = useOpenOrder();
  open.open(id);
  await expect.poll(() => open.order?.id).toBe(id);
  const showTable = () => page.mount(() => usePartLists().useDraft(() => open.order!.parts));
  const draft = showTable();
  const setCells = (row, cells) => draft.edit(draft.rows.value.with(row, { ...draft.rows.value[row], ...cells }));
  const stored = async () => texts((await page.getOrder(id)).parts.rows);
  return { page, tube, id, open, draft, showTable, setCells, stored };
}

function importText(text, target) {
  const input = { actionId: text, content: btoa(text), target, defaultUnit: 'mm', language: 'en' } as const;
  return importList(
    input,
    async () => {},
    () => {},
  );
}

test('two windows’ rows are merged cell by cell, a clash is named, and undo gives way to the other window', async () => {
  const { page, tube, id, draft, setCells, stored } = await openLegOrder();
  const [leg] = draft.rows.value;
  await page.saveParts(id, {
    put: [{ ...leg, length: mm(700), quantity: 8 }, partRow(tube.id, 400, 2, { label: 'Rail' })],
  });
  setCells(0, { length: mm(650) });
  expect(await flushPendingSaves()).toBe('saved');
  expect([await stored(), draft.merged.value?.clashes]).toEqual([['Leg 650×8', 'Rail 400×2'], [0]]);
  await take('undo', 'undo');
  expect(await stored()).toEqual(['Leg 700×8', 'Rail 400×2']);
});

test('two windows’ details are merged field by field, and the value that was replaced is kept', async () => {
  const { page, id, open } = await openLegOrder();
  open.fields.customer = 'Ours';
  await page.call('order/save', { id, revision: 0, changes: { customer: 'Theirs', note: 'Urgent' } });
  await open.autosave.save();
  expect(await page.getOrder(id)).toMatchObject({ customer: 'Ours', note: 'Urgent' });
  expect([open.fields.note, open.replaced]).toEqual(['Urgent', { customer: 'Theirs' }]);
});

test('typing on in a field while it is saved is no clash', async () => {
  const { page, id, open } = await openLegOrder();
  open.fields.customer = 'Mi';
  const saved = open.autosave.save();
  open.fields.customer = 'Miller';
  await saved;
  expect([(await page.getOrder(id)).customer, open.replaced]).toEqual(['Miller', null]);
});

test('cells, an import and details are one history, which is undone and redone in order', async () => {
  const { page, id, open, draft, setCells, stored } = await openLegOrder();
  const state = async () => [
    (await page.getOrder(id)).customer,
    ...(await stored()),
    (await page.call('material/list', {})).length,
  ];
  const states = [await state()];
  const steps = [
    () => setCells(0, { quantity: 5 }),
    () => importText('Name,Length,Qty,Material\nRail,400,2,Oak', { kind: 'parts', listId: open.order!.parts.id }),
    () => setCells(1, { length: mm(410) }),
    () => ((open.fields.customer = 'Miller'), open.autosave.save()),
  ];
  for (const step of steps) {
    await step();
    await flushPendingSaves();
    states.push(await state());
  }
  expect(states.at(-1)).toEqual(['Miller', 'Leg 720×5', 'Rail 410×2', 2]);
  for (const [direction, position] of [3, 2, 1, 0]
    .map((at) => ['undo', at])
    .concat([1, 2, 3, 4].map((at) => ['redo', at]))) {
    await take(direction);
    expect(await state()).toEqual(states[position]);
    expect([open.fields.customer, ...texts(draft.rows.value)]).toEqual(states[position].slice(0, -1));
  }
  expect(draft.merged.value).toBeNull();
});

test('a step outlasts its table, and leaves alone what another window has changed meanwhile', async () => {
  const { page, id, draft, showTable, setCells, stored } = await openLegOrder();
  setCells(0, { length: mm(650) });
  await flushPendingSaves();
  draft.unmount();
  await page.saveParts(id, { put: [{ ...draft.rows.value[0], quantity: 9 }] });
  await invalidate();
  showTable();
  await take('undo');
  expect(await stored()).toEqual(['Leg 720×9']);
});

test('an edit whose save fails holds the screen, and is saved on another try', async () => {
  const { page, draft, setCells, stored } = await openLegOrder();
  page.intercept = async () => fail('door.closed');
  setCells(0, { quantity: 5 });
  expect(await flushPendingSaves()).toBe('failed');
  page.intercept = (_, call) => call();
  await draft.autosave.retry();
  expect([await flushPendingSaves(), await stored()]).toEqual(['saved', ['Leg 720×5']]);
});

test.each([
  ['nothing', false, async () => {}],
  ['a customer', true, (page, id) => page.call('order/save', { id, revision: 0, changes: { customer: 'Miller' } })],
  ['a plan', true, (page, id) => page.plan(id)],
])('undoing the import that made an order, with %s added since: the order stays is %s', async (_, stays, add) => {
  const page = await openPage();
  await page.material();
  const imported = await importText('Name,Length,Qty,Material\nRail,400,2,Tube', { kind: 'order' });
  const id = imported.ok && imported.value.orderId;
  await add(page, id);
  await take('undo');
  expect((await page.call('order/list', {})).orders).toMatchObject(stays ? [{ id, pieces: 0 }] : []);
  await take('redo');
  expect((await page.call('order/list', {})).orders).toMatchObject([{ id, pieces: 2 }]);
});

test('the open order follows its planning run, its cut, and the undo and redo of that', async () => {
  const { id, open } = await openLegOrder();
  const run = usePlanningRun();
  await run.start(() => send('planning/start', { orderIds: [id] }));
  expect(run.state.stage).toBe('ready');
  await send('planning/choose', { runId: run.state.runId, choices: [{ rounding: 'best' }] });
  await nextTick();
  const states = [open.order!.state];
  for (const step of [
    () => markCut({ id: open.order!.planId! }, 'mm'),
    () => take('undo'),
    () => take('redo'),
    () => take('undo'),
  ]) {
    await step();
    states.push(open.order!.state);
  }
  expect(states).toEqual(['planned', 'cut', 'planned', 'cut', 'planned']);
});
