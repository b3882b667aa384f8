import { cell, makeMaterial, makeOrder, pasteText, typeCells } from './order-scenes.ts';
import { test } from './support/desktop-window.ts';
import { expect } from './support/test.ts';

test('each menu command reaches its screen, and none throws a dialog’s work away', async ({ page, desktop }) => {
  const choose = desktop.chooseInMenu;
  const heading = page.getByRole('heading', { level: 1 });
  await page.getByRole('navigation').waitFor();
  const id = await makeOrder(desktop, [['Leg', await makeMaterial(desktop, 'Oak'), 720, 4]]);
  for (const name of ['Stock', 'Products', 'Orders', 'Settings']) {
    choose(name);
    await expect(heading).toHaveText(name);
  }
  choose('Print…');
  await expect(page.getByText('Open an order’s cut sheet first.')).toBeVisible();

  await Promise.all([page.waitForEvent('filechooser'), choose('Import a part list…')]);
  await expect(heading).toHaveText('Orders');

  await page.evaluate((hash) => (location.hash = hash), `/orders/${id}/parts`);
  await cell(page, 1, 1).click();
  await typeCells(page, 'Post\n');
  choose('Undo');
  await expect(cell(page, 1, 1)).toHaveText('Leg');
  choose('Redo');
  await expect(cell(page, 1, 1)).toHaveText('Post');

  await cell(page, 2, 1).click();
  await pasteText(page, '2 x 500\n3 x 400');
  const add = page.getByRole('button', { name: 'Add 2 rows' });
  await add.waitFor();
  choose('Stock');
  await add.click();
  await expect(page.getByRole('grid')).toContainText('500');
});
