import {
  activeCell,
  cell,
  expectStoredParts,
  makeMaterial,
  makeOrder,
  openLegOrder,
  pasteText,
  press,
  typeCells,
} from './order-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('the table behaves like a spreadsheet', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube');
  await makeMaterial(kroj, 'Oak');
  const id = await makeOrder(kroj, [['Leg', tube, 720, 4]]);
  await kroj.open(`/orders/${id}`);
  await activeCell(page, 'Label, row 1');

  await test.step('Tab and Enter make rows, which carry the material down', async () => {
    await typeCells(page, '\nRail\t\t1.2m\t2\nSlat č\to\t47 1/4"\t6\tFoot\t\t80\t8\n');
    await expectStoredParts(kroj, id, ['Leg 720×4', 'Rail 1200×2', 'Slat č 1200.15×6', 'Foot 80×8']);
    await expect(cell(page, 2, 2)).toHaveText('Tube');
    await expect(cell(page, 4, 2)).toHaveText('Oak');
    await activeCell(page, 'Label, row 5');
  });

  await test.step('typing replaces, F2 amends, Escape gives up', async () => {
    await cell(page, 1, 3).click();
    await press(page, '7', '0', '0', 'ArrowDown', 'F2', 'Backspace', '5', 'Enter', '9', 'Escape', 'ArrowRight');
    await cell(page, 4, 1).dblclick();
    await typeCells(page, ' pad\n');
    await expectStoredParts(kroj, id, ['Leg 700×4', 'Rail 1205×2', 'Slat č 1200.15×6', 'Foot pad 80×8']);
  });

  await test.step('a range is copied, filled and deleted', async () => {
    await press(
      page,
      'ControlOrMeta+Home',
      'Shift+ArrowDown',
      'Shift+End',
      'ControlOrMeta+c',
      'ControlOrMeta+ArrowDown',
      'ControlOrMeta+v',
    );
    await cell(page, 1, 4).click();
    await cell(page, 3, 4).click({ modifiers: ['Shift'] });
    await press(page, 'ControlOrMeta+d');
    await page.getByRole('rowheader', { name: /^4/ }).click();
    await press(page, 'Delete');
    await expectStoredParts(kroj, id, ['Leg 700×4', 'Rail 1205×4', 'Slat č 1200.15×4', 'Leg 700×4', 'Rail 1205×2']);
  });

  await test.step('undo and redo go step by step', async () => {
    await press(page, 'ControlOrMeta+z', 'ControlOrMeta+z', 'ControlOrMeta+z', 'ControlOrMeta+y');
    await expectStoredParts(kroj, id, [
      'Leg 700×4',
      'Rail 1205×2',
      'Slat č 1200.15×6',
      'Foot pad 80×8',
      'Leg 700×4',
      'Rail 1205×2',
    ]);
  });

  await test.step('a pasted block fills cells, and 1.250 in it is not guessed at', async () => {
    await cell(page, 1, 3).click();
    await pasteText(page, '300\t1\r\n1.250\t3\r\n');
    await expect(cell(page, 1, 3)).toHaveText('300');
    await expect(cell(page, 2, 3)).toHaveText('1.250');
    await expect(cell(page, 2, 3)).toHaveAttribute('aria-invalid', 'true');
  });

  await test.step('Escape and Tab leave the table', async () => {
    await press(page, 'Escape', 'Tab');
    await expect(page.getByRole('button', { name: '1 error' })).toBeFocused();
  });
});

test('bad input gets a message at its cell, stays as typed, and is not planned', async ({ page, kroj }) => {
  await makeMaterial(kroj, 'Tube');
  await kroj.call('material/create', { actionId: 'bare', name: 'Pine' });
  const id = await makeOrder(kroj);
  await kroj.open(`/orders/${id}`);
  await activeCell(page, 'Label, row 1');
  await typeCells(
    page,
    'zero\tTube\t0\t1\nminus\t\t-5\t1\nword\t\tlong\t1\nhalf\t\t500\t2.5\nempty\t\t\t1\n<b>x</b>\tPine\t500\t1\n',
  );
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();

  const faults = [
    [3, '0', /zero/],
    [3, '-5', /below zero/],
    [3, 'long', /“long” is not a length/],
    [4, '2.5', /whole/],
    [3, '', /Enter a length/],
    [2, 'Pine', /“Pine” has no stock/],
  ] as const;
  for (const [position, [column, typed, message]] of faults.entries()) {
    await expect(cell(page, position + 1, column)).toHaveText(typed);
    await expect(cell(page, position + 1, column)).toHaveAttribute('aria-invalid', 'true');
    await expect(cell(page, position + 1, 5)).toHaveText(message);
  }
  await expect(cell(page, 6, 1)).toHaveText('<b>x</b>');

  await page.getByRole('button', { name: 'Find the plan' }).click();
  await expect(page.locator('input:focus')).toHaveAccessibleDescription(/zero/);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Add a bar length for “Pine”' }).click();
  await typeCells(page, 'long\n');
  await expect(page.getByLabel('Bar length', { exact: true })).toHaveAccessibleDescription(/not a length/);
  await expectAccessible(page);
  await page.getByLabel('Bar length', { exact: true }).fill('4 m');
  await press(page, 'Enter');
  await expect(page.getByRole('button', { name: '5 errors' })).toBeVisible();
});

test('what is probably a slip gets a warning, and a section is never completed to another', async ({ page, kroj }) => {
  await makeMaterial(kroj, 'Tube 20x20');
  await makeOrder(kroj, [], { number: '7' });
  await kroj.open(`/orders/${await makeOrder(kroj, [], { number: '7' })}`);
  await expect(page.getByLabel('Number')).toHaveAccessibleDescription(/Another order has this number/);
  await typeCells(page, 'Leg\t\t1.250\t4\nBeam\t\t6100\t1\n');
  await expect(cell(page, 1, 5)).toHaveText(/Only 1.25\smm/);
  await expect(cell(page, 2, 5)).toHaveText(/longest bar.*6000/);
  await typeCells(page, 'Rail\tTube 20\t');
  await expect(page.getByRole('dialog').getByLabel('Name')).toHaveValue('Tube 20');
});

test('a material that was unknown is taken once it has been made elsewhere', async ({ page, kroj }) => {
  await openLegOrder(page, kroj);
  await cell(page, 1, 2).click();
  await pasteText(page, 'Oak');
  await expect(cell(page, 1, 5)).toHaveText(/Oak/);
  await page.getByRole('link', { name: 'Orders' }).click();
  await expect(page.getByRole('heading', { name: 'Orders' })).toBeVisible();
  await makeMaterial(kroj, 'oak');
  await page.goBack();
  await expect(cell(page, 1, 2)).toHaveText('oak');
  await expect(cell(page, 1, 5)).toBeEmpty();
});

test('an import can be undone as soon as its rows show', async ({ page, kroj }) => {
  const id = await openLegOrder(page, kroj);
  // The rows come with the order, and the stock that is read beside it never arrives.
  await page.route('**/api/stock/list', () => {});

  await cell(page, 2, 1).click();
  await pasteText(page, '2 x 400 Rail');
  await page.getByRole('button', { name: 'Add 1 row' }).click();
  await expect(cell(page, 2, 1)).toHaveText('Rail');
  await press(page, 'ControlOrMeta+z');
  await expectStoredParts(kroj, id, ['Leg 720×4']);
});

test('a full table holds few rows in the page, and refuses one more', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube');
  const id = await makeOrder(
    kroj,
    Array.from({ length: 5000 }, (_, row) => [`Part ${row + 1}`, tube, 100 + row, 1]),
  );
  await kroj.open(`/orders/${id}`);
  await activeCell(page, 'Label, row 1');
  await press(page, 'ControlOrMeta+ArrowDown');
  await expect(cell(page, 5000, 1)).toHaveText('Part 5000');
  await expect(cell(page, 5000, 1)).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(40);
  await typeCells(page, 'One more\n');
  await expect(page.getByRole('alert')).toContainText(/5,?000/);
});

test('no key is lost when typing goes on at once after a dialog', async ({ page, kroj }) => {
  await kroj.open(`/orders/${await makeOrder(kroj)}`);
  await activeCell(page, 'Label, row 1');
  await typeCells(page, 'Leg\tTube\t');
  await page.getByLabel('Bar length').fill('6 m');

  await page.getByRole('button', { name: 'Create material' }).click();
  await activeCell(page, 'Length (mm), row 1');
  await typeCells(page, '442.5');
  await expect(page.getByLabel('Length (mm), row 1')).toHaveValue('442.5');
});
