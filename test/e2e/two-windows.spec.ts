import { partRow, workshopOf } from '../support/workshop.ts';
import { activeCell, cell, expectStoredParts, openLegOrder, press, typeCells } from './order-scenes.ts';
import { expect, test } from './support/test.ts';

test('a stale window gets a message, and neither window loses its edit', async ({ page, kroj }) => {
  const id = await openLegOrder(page, kroj);
  const other = await kroj.secondWindow(`/orders/${id}`);
  await activeCell(other, 'Label, row 1');
  await typeCells(other, '\t\t700\t8\nRail\t\t400\t2\n');
  await expectStoredParts(kroj, id, ['Leg 700×8', 'Rail 400×2']);

  await typeCells(page, '\t\t650\n');
  await expect(page.getByText(/also changed in another window.*In row 1 both changed the same cell/)).toBeVisible();
  await expectStoredParts(kroj, id, ['Leg 650×8', 'Rail 400×2']);
  await press(page, 'ControlOrMeta+z');
  await expectStoredParts(kroj, id, ['Leg 700×8', 'Rail 400×2']);

  await page.getByLabel('Customer').fill('Ours');
  const { revision } = await kroj.call('order/get', { id });
  await kroj.call('order/save', { id, revision, changes: { customer: 'Theirs', note: 'Urgent' } });
  await press(page, 'Tab');
  await expect(page.getByText('Your entry has replaced “Theirs”.')).toBeVisible();
  await expect.poll(() => kroj.call('order/get', { id })).toMatchObject({ customer: 'Ours', note: 'Urgent' });
});

test('coming back shows the other window’s rows, and the cell being typed stays with its part', async ({
  page,
  kroj,
}) => {
  const id = await openLegOrder(page, kroj);
  await typeCells(page, '\t\t735');
  const workshop = workshopOf(kroj);
  const [leg] = (await workshop.getOrder(id)).parts.rows;
  const rail = partRow(leg.materialId, 400, 2, { label: 'Rail' });
  await workshop.saveParts(id, { put: [rail], sequence: [rail.id, leg.id] });

  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(cell(page, 1, 1)).toHaveText('Rail');
  await press(page, 'Enter');
  await expectStoredParts(kroj, id, ['Rail 400×2', 'Leg 735×4']);
});
