import { formulaRow, mm, money, workshopOf } from '../support/workshop.ts';
import { typeCells } from './order-scenes.ts';
import { button, chooseAction, enter, expectRows, field, table, toast, typeAt } from './rack-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('a price per kg reaches every length in one step, and a stocktake is booked in one', async ({ page, kroj }) => {
  const shop = workshopOf(kroj);
  const tube = await shop.material('Tube', {}, { price: money(20), onHand: 5 });
  await shop.addStock(tube.id, 'bar', 3000, { price: money(11), onHand: 2 });
  const stock = async () =>
    (await kroj.call('stock/list', {})).map(({ price, onHand }) => `${onHand} at ${price! / 10_000}`);
  await kroj.open('/stock');
  await typeAt(table(page, 'Bars'), 1, 'Price per bar', '1.30/kg\n');
  await expect(page.getByRole('alert')).toContainText('A price per kg needs');
  await page.keyboard.press('ControlOrMeta+z');
  await enter(field(page, 'Weight'), '2');
  await expect.poll(async () => (await kroj.call('material/list', {}))[0].kgPerMetre).toBe(2);
  await typeAt(table(page, 'Bars'), 1, 'Price per bar', '1.30/kg\n');
  await expect.poll(stock).toEqual(['5 at 15.6', '2 at 7.8']);
  await button(toast(page, 'applies to 2 sizes'), 'Undo').click();
  await expect.poll(stock).toEqual(['5 at 20', '2 at 11']);

  await page.getByRole('tab', { name: 'Value and stocktake' }).click();
  await expect(page.getByText('Total value: 122.00')).toBeVisible();
  await button(page, 'Start a stocktake').click();
  await expect(page.getByLabel('Counted, row 1', { exact: true })).toBeFocused();
  await typeCells(page, '4\n2*3\n');
  const counted = ['Tube | Bar | 6000 mm | 5 | 4 | −1', 'Tube | Bar | 3000 mm | 2 | 6 | +4'];
  await expectRows(table(page, 'Count sheet'), counted);
  // Neither a slip on Cancel nor a new start loses the counts.
  await button(page, 'Cancel').click();
  await expect.poll(() => kroj.call('stocktake/draft', {})).toEqual([]);
  await button(toast(page, 'The stocktake is cancelled'), 'Undo').click();
  await expect.poll(() => kroj.call('stocktake/draft', {})).toHaveLength(2);
  await page.reload();
  await expectRows(table(page, 'Count sheet'), counted);
  await expectAccessible(page);
  await button(page, 'Book the differences (2)').click();
  await expect(page.getByText('Total value: 146.00')).toBeVisible();
  await expect.poll(() => kroj.call('stocktake/draft', {})).toEqual([]);
  await button(toast(page, 'The stocktake is booked'), 'Undo').click();
  await expect.poll(stock).toEqual(['5 at 20', '2 at 11']);

  await page.getByRole('tab', { name: 'Materials and rack' }).click();
  await button(page, 'New material').click();
  await typeCells(page, 'Beech\t3000\t850/m3\t');
  await expect(field(page, 'Section')).toBeFocused();
  await typeCells(page, '60x40\n');
  await expect(page.getByText('6.12 each')).toBeVisible();
});

test('a line changes its size with undo, and its order comes back from a dropped file', async ({ page, kroj }) => {
  const shop = workshopOf(kroj);
  const tube = await shop.material('Tube', {}, { price: money(20) });
  const product = await shop.product('Frame', [formulaRow(tube.id, 'W - 40', '2', { label: 'Rail' })], { W: 1000 });
  const order = await shop.order([], { name: 'Frames' });
  await shop.addProduct(order.id, product.id, 3);
  await kroj.open(`/orders/${order.id}`);
  const parts = table(page, 'Parts of the products');
  await chooseAction(page, 'Frame, 1000', 'Change the size');
  await enter(field(page, 'W'), '30');
  await expect(page.getByRole('dialog')).toContainText('Row 1 does not work out in this size.');
  await enter(field(page, 'W'), '1.5 m');
  await expectRows(parts, ['Frame, 1500 | Rail | Tube | 1460 | 2 | 6']);
  await button(page, 'What will it cost?').click();
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('40.00');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+z');
  await expectRows(parts, ['Frame, 1000 | Rail | Tube | 960 | 2 | 6']);

  await button(page, 'Actions for this order').click();
  const { name, bytes } = await kroj.download(() => page.getByRole('menuitem', { name: 'Save as a file' }).click());
  await shop.saveMaterial(tube.id, { kerf: mm(2) });
  await page.evaluate(
    ([fileName, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], fileName));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, String(bytes)],
  );
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Kerf: 0 mm in the file, 2 mm here');
  await dialog.getByLabel('Material for Tube').selectOption({ label: 'Tube' });
  await expectAccessible(page);
  await button(dialog, 'Open the order').click();
  await expect(page).toHaveURL(/orders\/2\/parts/);
  await expectRows(parts, ['Frame, 1000 | Rail | Tube | 960 | 2 | 6']);
  expect(await kroj.call('material/list', {})).toMatchObject([{ name: 'Tube', kerf: mm(2) }]);
});
