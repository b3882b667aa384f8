import { openPage } from '../../open-page.ts';
import { expect, test } from 'vitest';
import { flushPendingSaves } from '../../../../renderer/composables/pending-saves.ts';
import { stockColumns } from '../../../../renderer/features/stock/stock-columns.ts';
import { useStockGrid } from '../../../../renderer/features/stock/use-stock-grid.ts';
import { importList } from '../../../../renderer/stores/imports.ts';
import { useQuery } from '../../../../renderer/stores/queries.ts';
import { useUndo } from '../../../../renderer/stores/undo.ts';
import { fail } from '../../../../shared/failure.ts';
import { partRow } from '../../../support/workshop.ts';

const AT_FIRST = ['bar 6000 ×0', 'offcut 1500 ×2', 'offcut 900 ×1'];
const take = (direction) => useUndo().history.take(direction);

async function openOffcuts() {
  const page = await openPage();
  const { id: materialId } = await page.material();
  const offcuts = [
    await page.addStock(materialId, 'offcut', 1500, { onHand: 2 }),
    await page.addStock(materialId, 'offcut', 900),
  ];
  const columns = stockColumns('offcut', 'bars');
  const grid = page.mount(() => {
    const { data } = useQuery('stock/list', () => ({ materialId }));
    const rows = () => data.value?.filter(({ kind }) => kind === 'offcut') ?? [];
    return useStockGrid({ kind: 'offcut', columns, materialId, rows, isShown: () => true, importText() {} });
  });
  await expect.poll(() => grid.content.rowCount).toBe(3);
  const write = (row, column, ...texts) => grid.content.write({ row, column: columns.indexOf(column), texts });
  return { page, materialId, offcuts, grid, write };
}

test('a pasted stocktake with a 0 in it is undone and redone whole', async () => {
  const { page, write } = await openOffcuts();
  write(0, 'onHand', ['0'], ['5']);
  await flushPendingSaves();
  expect(await page.rack()).toEqual(['bar 6000 ×0', 'offcut 900 ×5']);
  await take('undo');
  expect(await page.rack()).toEqual(AT_FIRST);
  await take('redo');
  expect(await page.rack()).toEqual(['bar 6000 ×0', 'offcut 900 ×5']);
});

test('an undo that one row cannot take changes none', async () => {
  const { page, offcuts, write } = await openOffcuts();
  write(0, 'onHand', ['7'], ['5']);
  await flushPendingSaves();
  await page.saveStock(offcuts[1].id, { onHand: 2 });
  await take('undo');
  expect(await page.rack()).toEqual(['bar 6000 ×0', 'offcut 1500 ×7', 'offcut 900 ×2']);
  expect(page.toasts().at(-1)).toMatch(/\b2\b/);
});

test('a paste over a row that another window has changed saves nothing until the user says so', async () => {
  const { page, offcuts, grid, write } = await openOffcuts();
  await page.saveStock(offcuts[1].id, { onHand: 3 });
  write(0, 'onHand', ['7'], ['5']);
  expect([await flushPendingSaves(), await flushPendingSaves()]).toEqual(['failed', 'failed']);
  expect(await page.rack()).toEqual(['bar 6000 ×0', 'offcut 1500 ×2', 'offcut 900 ×3']);
  expect(grid.conflict.value).toMatch(/another window/);
  await grid.autosave.retry();
  expect(await page.rack()).toEqual(['bar 6000 ×0', 'offcut 1500 ×7', 'offcut 900 ×5']);
});

test('one unreadable cell refuses a paste, and stays in its cell when it is typed', async () => {
  const { page, grid, write } = await openOffcuts();
  write(0, 'onHand', ['7'], ['many']);
  expect([await flushPendingSaves(), page.toasts()]).toEqual([
    'saved',
    [expect.stringMatching(/Nothing was pasted.*900.*many/)],
  ]);
  write(1, 'onHand', ['many']);
  expect([await flushPendingSaves(), await page.rack()]).toEqual(['failed', AT_FIRST]);
  expect(grid.fault.value).toMatch(/^On hand: Offcut no. 2.*many/);
  write(1, 'onHand', ['1']);
  expect(await flushPendingSaves()).toBe('saved');
});

test('undo after an import takes back the import, and then the edit before it', async () => {
  const { page, materialId, write } = await openOffcuts();
  write(1, 'onHand', ['4']);
  const content = btoa('Material,Type,Length,On hand\nTube,Bar,6000,10\nOak,Bar,4000,3');
  const input = {
    actionId: 'a',
    content,
    target: { kind: 'stock', materialId },
    defaultUnit: 'mm',
    language: 'en',
  } as const;
  await flushPendingSaves();
  await importList(
    input,
    async () => {},
    () => {},
  );
  const imported = ['bar 4000 ×3', 'bar 6000 ×10', 'offcut 1500 ×2', 'offcut 900 ×4'];
  expect(await page.rack()).toEqual(imported);
  for (let round = 0; round < 2; round++) {
    await take('undo');
    expect(await page.rack()).toEqual(['bar 6000 ×0', 'offcut 1500 ×2', 'offcut 900 ×4']);
    await take('undo');
    expect(await page.rack()).toEqual(AT_FIRST);
    await Promise.all([take('redo'), take('redo')]);
    expect(await page.rack()).toEqual(imported);
  }
});

test('a row keeps its place and its steps when a new length gives it another id', async () => {
  const { page, materialId, offcuts, grid, write } = await openOffcuts();
  await page.plan((await page.order([partRow(materialId, 1400, 1)])).id);
  write(0, 'length', ['700']);
  write(0, 'onHand', ['6']);
  await flushPendingSaves();
  expect(grid.rowAt(0)).toMatchObject({ onHand: 6, offcutNumber: 1, id: expect.not.toBeOneOf([offcuts[0].id]) });
  await Promise.all([take('undo'), take('undo')]);
  expect(await page.rack()).toEqual(['bar 6000 ×0', 'offcut 1500 ×2 (1 reserved)', 'offcut 900 ×1']);
  await Promise.all([take('redo'), take('redo')]);
  expect(await page.rack()).toEqual(['bar 6000 ×0', 'offcut 900 ×1', 'offcut 700 ×6']);
});

test('a new row is added when it is left, and once, though its answer is lost', async () => {
  const { page, grid, write } = await openOffcuts();
  grid.selection.select({ row: 2, column: 1 });
  write(2, 'length', ['400']);
  write(2, 'onHand', ['3']);
  expect(page.calls).not.toContain('stock/add');
  page.intercept = async (name, call) => (name === 'stock/add' ? (await call(), fail('door.closed')) : call());
  grid.selection.stepDown(1);
  await expect.poll(() => grid.autosave.failure.value?.code).toBe('door.closed');
  page.intercept = (_, call) => call();
  await grid.autosave.retry();
  expect([await page.rack(), grid.content.rowCount]).toEqual([[...AT_FIRST, 'offcut 400 ×3'], 4]);
  grid.content.removeRows!(0, 3);
  await flushPendingSaves();
  expect(await page.rack()).toEqual(['bar 6000 ×0']);
  await Promise.all([take('undo'), take('undo')]);
  expect(await page.rack()).toEqual(AT_FIRST);
});
