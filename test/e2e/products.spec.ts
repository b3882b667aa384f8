import { cell, makeMaterial, makeOrder, mm, typeCells } from './order-scenes.ts';
import { button, chooseAction, enter, expectRows, field, goTo, table, toast } from './rack-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('an order holds products beside loose parts, and keeps its copy when a product changes', async ({
  page,
  kroj,
}) => {
  const tube = await makeMaterial(kroj, 'Tube');
  const id = await makeOrder(kroj, [['Spare', tube, 500, 3]], { number: 'A' });
  await kroj.open('/products');
  await button(page, 'Create the first one').click();
  await typeCells(page, 'Chair frame\n');
  await cell(page, 1, 1).click();
  await typeCells(page, 'Leg\tTube\t450\t4\n');
  await expect.poll(() => kroj.call('product/list', {})).toMatchObject([{ name: 'Chair frame', pieces: 4 }]);
  await expectAccessible(page);

  const openOrder = async () => {
    await goTo(page, 'Orders');
    await page.getByRole('link', { name: 'A Chairs' }).click();
  };
  await openOrder();
  const products = page.getByRole('group', { name: 'Products in this order' });
  await button(products, 'Products').click();
  await page.getByRole('menuitem', { name: 'Add a product' }).click();
  await enter(field(page, 'Quantity'), '640');
  await expect(products).toContainText('2560 pieces');
  await enter(field(page, 'Quantity: Chair frame'), '80');
  await expect(products).toContainText('320 pieces');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(products).toContainText('2560 pieces');
  await page.keyboard.press('ControlOrMeta+y');
  await expect(products).toContainText('320 pieces');
  await chooseAction(page, 'Chair frame', 'Remove from this order');
  await button(toast(page, 'is removed'), 'Undo').click();
  await expect(products).toContainText('320 pieces');
  await expectAccessible(page);

  await goTo(page, 'Products');
  await cell(page, 1, 3).click();
  await typeCells(page, '470\n');
  await openOrder();
  await expectRows(table(page, 'Parts of the products'), ['Chair frame | Leg | Tube | 450 | 4 | 320']);
  await expect(products).toContainText('Product has changed');
  await button(products, 'Update from product').click();
  await expectRows(table(page, 'Parts of the products'), ['Chair frame | Leg | Tube | 470 | 4 | 320']);
  await expect(products).not.toContainText('Product has changed');
  const heldLength = async () => (await kroj.call('order/get', { id })).products.at(0)?.parts.rows[0].length;
  await button(toast(page, 'is updated'), 'Undo').click();
  await expect.poll(heldLength).toBe(mm(450));

  // Added anew, it has today's parts and not those that it was taken out with.
  await chooseAction(page, 'Chair frame', 'Remove from this order');
  await expect(products).not.toContainText('Chair frame');
  await button(products, 'Products').click();
  await page.getByRole('menuitem', { name: 'Add a product' }).click();
  await enter(field(page, 'Quantity'), '80');
  await expect.poll(heldLength).toBe(mm(470));

  await button(products, 'Products').click();
  await page.getByRole('menuitem', { name: 'as a product' }).click();
  await enter(field(page, 'Product name'), 'Spares');
  await button(toast(page, 'The product Spares is saved'), 'Show').click();
  await expect(cell(page, 1, 1)).toHaveText('Spare');
  await expect(cell(page, 2, 4)).toHaveText('320');
  await chooseAction(page, 'Spares', 'Delete');
  await expect(field(page, 'Product name')).toHaveValue('Chair frame');
  await button(toast(page, 'Spares is deleted'), 'Undo').click();
  await expect(field(page, 'Product name')).toHaveValue('Spares');
  expect((await kroj.call('order/get', { id })).products).toMatchObject([{ name: 'Chair frame', count: 80 }]);

  const { parts } = await kroj.call('order/get', { id });
  await kroj.call('parts/save', { listId: parts.id, revision: parts.revision, remove: [parts.rows[0].id] });
  await openOrder();
  await button(page, 'Export').click();
  const file = await kroj.download(() => page.getByRole('menuitem', { name: 'CSV' }).click());
  expect(file.bytes.toString()).toContain('Chair frame · Leg,Tube,470,320');
});
