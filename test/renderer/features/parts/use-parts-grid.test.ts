import { openPage } from '../../open-page.ts';
import { expect, test } from 'vitest';
import { materialSuggestions } from '../../../../renderer/features/parts/material-suggestions.ts';
import { usePartsGrid } from '../../../../renderer/features/parts/use-parts-grid.ts';
import { useMaterials } from '../../../../renderer/stores/materials.ts';
import { usePartLists } from '../../../../renderer/stores/part-lists.ts';
import { send } from '../../../../renderer/stores/queries.ts';
import { startingMinOffcut } from '../../../../shared/bars/starting-kerf.ts';
import { mm } from '../../../support/workshop.ts';

const NAMES = ['Stainless steel pipe', 'Oak slat', 'Tube 20×20', 'Tube 30×30', 'Flat bar, zinc'];

test.each([
  ['Steel pipe', null],
  ['pip', null],
  ['Flat bar', null],
  ['Tube 2', null],
  ['Tu', null],
  ['stainl', 'Stainless steel pipe'],
  ['oak  sl', 'Oak slat'],
  ['tube 30x30', 'Tube 30×30'],
])('Tab after “%s” takes %s, or else offers to create it', (typed, taken) => {
  const [first] = materialSuggestions(NAMES, typed, () => {});
  expect(first.action ? null : first.text).toBe(taken);
});

test('rows under a material that is only a name so far get that material, under the name that it is given', async () => {
  const page = await openPage();
  await page.material('Old');
  const order = await page.order([]);
  await useMaterials().refetch();
  const grid = page.mount(() => {
    const draft = usePartLists().useDraft(() => order.parts);
    return usePartsGrid(draft, { unit: () => 'mm', lettered: true, importText() {} });
  });
  const { content } = grid;
  const materialsShown = () => [0, 1, 2].map((row) => content.cellsOf(row)[1].text);
  content.write({ row: 0, column: 0, texts: [['Leg', 'Pipe', '700', '4']] });
  content.write({ row: 1, column: 2, texts: [['500', '2']] });
  grid.requests.add('Pipe', false);
  grid.requests.name([...grid.requests.open][0], 'Steel pipe');
  content.write({ row: 2, column: 2, texts: [['300', '1']] });
  expect(materialsShown()).toEqual(['Steel pipe', 'Steel pipe', 'Steel pipe']);
  expect(content.columns[1].suggest!('steel pipe')).toEqual([{ text: 'Steel pipe' }]);
  expect(grid.faults.value).toEqual([]);

  const { value } = await send('material/create', { actionId: 'a', name: 'Steel pipe', bar: { length: mm(6000) } });
  const stored = async () => (await page.getOrder(order.id)).parts.rows.map((row) => row.materialId);
  await expect.poll(stored).toEqual([value.id, value.id, value.id]);
});

test('a new material keeps offcuts as the workshop does, or from about half a metre', () => {
  const keeping = (...lengths) => lengths.map((length) => ({ minOffcut: mm(length) }));
  expect(startingMinOffcut(keeping(0), 'mm')).toBe(mm(500));
  expect(startingMinOffcut([], 'in')).toBe(mm(508));
  expect(startingMinOffcut(keeping(0, 800, 300), 'mm')).toBe(mm(300));
});
