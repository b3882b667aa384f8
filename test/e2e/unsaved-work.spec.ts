import Sqlite from 'better-sqlite3';
import { databaseIn } from '../support/database-files.ts';
import {
  activeCell,
  cell,
  expectStoredParts,
  makeMaterial,
  makeOrder,
  mm,
  openLegOrder,
  press,
  typeCells,
} from './order-scenes.ts';
import { button, chooseAction, enter, field, toast } from './rack-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const leaveAnyway = (page) => page.getByRole('button', { name: 'Leave anyway' });

async function expectHeld(page) {
  const address = page.url();
  await link(page, 'Stock').click();
  await expect(leaveAnyway(page)).toBeVisible();
  expect(page.url()).toBe(address);
}

test('an edit that cannot be saved stays in the table, and is saved on another try', async ({ page, kroj }) => {
  const id = await openLegOrder(page, kroj);
  // It lets others read, so that only the save has to wait.
  const otherProgram = new Sqlite(databaseIn(kroj.dataFolder)).exec('BEGIN IMMEDIATE');
  await typeCells(page, '\t\t735\n');
  await expect(page.getByRole('alert')).toContainText('not saved yet');
  await expect(cell(page, 1, 3)).toHaveText('735');
  otherProgram.close();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectStoredParts(kroj, id, ['Leg 735×4']);
  await expect(page.getByRole('alert')).toBeHidden();
});

test('closing the window saves the cell being typed', async ({ page, kroj }) => {
  const id = await openLegOrder(page, kroj);
  await typeCells(page, '\t\t735');
  await page.close({ runBeforeUnload: true });
  await expectStoredParts(kroj, id, ['Leg 735×4']);
});

test('a refused save holds the screen and the window, and "Leave anyway" counts once', async ({ page, kroj }) => {
  const id = await openLegOrder(page, kroj);
  for (const length of ['735', '740']) {
    await kroj.call('order/remove', { id });
    await typeCells(page, `\t\t${length}`);
    await expectHeld(page);

    const asked = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => location.reload()));
    await (await asked).dismiss();
    await expect(cell(page, 1, 3)).toHaveText(length);

    await leaveAnyway(page).click();
    await expect(page.getByRole('heading', { name: 'Stock', exact: true })).toBeVisible();
    await kroj.call('order/restore', { id });
    await page.goBack();
    await expect(cell(page, 1, 3)).toHaveText('720');
    await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  }
});

test('a due date is read as the language writes it, and holds the screen while it cannot be', async ({
  page,
  kroj,
}) => {
  const id = await openLegOrder(page, kroj);
  const dueDate = page.getByRole('textbox', { name: 'Due date' });
  const stored = async () => (await kroj.call('order/get', { id })).dueDate;
  await dueDate.fill('2/30/27');
  await press(page, 'Enter');
  await expect(dueDate).toHaveAccessibleDescription(/“2\/30\/27” is not a date/);
  await page.getByRole('button', { name: 'Find the plan' }).click();
  await expect(dueDate).toBeFocused();
  await expectHeld(page);

  await dueDate.fill('3/2/27');
  await press(page, 'Tab');
  await expect(dueDate).toHaveValue('3 Feb 2027');
  await expect.poll(stored).toBe('2027-02-03');
  await press(page, 'Enter');
  await expect(page.getByRole('button', { name: /\b3 February 2027/ })).toBeFocused();
  await expectAccessible(page);
  await press(page, 'ArrowDown', 'Enter');
  await expect.poll(stored).toBe('2027-02-10');

  await link(page, 'Stock').click();
  await expect(page.getByRole('heading', { name: 'Stock', exact: true })).toBeVisible();
  await expect(leaveAnyway(page)).toBeHidden();
});

test('a plan edited by hand holds the screen under any card, until a plan is used', async ({ page, kroj }) => {
  await kroj.open(`/orders/${await makeOrder(kroj, [['Leg', await makeMaterial(kroj, 'Tube'), 720, 12]])}/rounding`);
  await page.getByRole('button', { name: 'Edit by hand' }).click();
  await page.getByRole('button', { name: 'One bar more of layout 1' }).click();
  await page.getByRole('button', { name: 'Keep the changes' }).click();
  await page.getByRole('radio', { name: 'Round up' }).check();
  await expectHeld(page);
  await page.getByRole('button', { name: 'Use this plan' }).click();
  await expect(page.getByRole('tab', { name: 'Layouts' })).toBeVisible();
});

test('on a slow computer, typing goes on while a new material is stored, and no toast covers its row', async ({
  page,
  kroj,
}) => {
  await makeMaterial(kroj, 'Stainless steel pipe');
  const id = await makeOrder(kroj);
  await kroj.open(`/orders/${id}`);
  await cell(page, 1, 1).click();
  const answer = Promise.withResolvers();
  await page.route('**/api/material/create', (route) => answer.promise.then(() => route.continue()));
  await typeCells(page, 'Leg\tSteel pipe\t');
  await expect(field(page, 'Keep offcuts from')).toHaveValue('500');
  await typeCells(page, '6000\n1450\t4\nRail\t\t90');
  answer.resolve();
  await expect.poll(() => kroj.call('material/list', {})).toMatchObject([{ minOffcut: 0 }, { minOffcut: mm(500) }]);
  await typeCells(page, '0\t2\n');
  await expectStoredParts(kroj, id, ['Leg 1450×4', 'Rail 900×2']);
  const [, pipe] = await kroj.call('material/list', {});
  const materialIds = async () => (await kroj.call('order/get', { id })).parts.rows.map((row) => row.materialId);
  await expect.poll(materialIds).toEqual([pipe.id, pipe.id]);

  // A refused material comes back with what was typed.
  await typeCells(page, 'Slat\tOak\t3000');
  await enter(field(page, 'Trim at the start'), '3000');
  await expect(page.getByRole('dialog')).toContainText('The trims would leave nothing');
  await enter(field(page, 'Trim at the start'), '30');
  await typeCells(page, `500\t1\n${'x\n'.repeat(14)}`);
  await chooseAction(page, 'this order', 'Archive');
  await expect(toast(page, 'in the archive')).toBeVisible();
  await page.getByLabel('Label, row 18').focus();
  const isCovered = () =>
    page.evaluate(() => {
      const [row, notice] = [document.activeElement, document.querySelector('.toast')].map((each) =>
        each.getBoundingClientRect(),
      );
      return row.top < notice.bottom && row.bottom > notice.top;
    });
  for (let up = 0; up < 4; up++) {
    await expect.poll(isCovered).toBe(false);
    await page.keyboard.press('ArrowUp');
  }
  await button(toast(page, 'in the archive'), 'Undo').click();
  await activeCell(page, 'Label, row 14');
});
