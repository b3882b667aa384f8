import { pdfText } from '../support/read-pdf.ts';
import { mm, money, partRow, workshopOf } from '../support/workshop.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const SAW = { kerf: mm(3), minOffcut: mm(500) };

test('mitres are nested on offer, a piece is turned by hand, and the sheet has each cut', async ({ page, kroj }) => {
  const workshop = workshopOf(kroj);
  const tube = await workshop.material('Tube', SAW, { price: money(20) });
  const order = await workshop.order([partRow(tube.id, 1520, 12, { label: 'Side', angleStart: 45, angleEnd: 45 })]);
  await kroj.open(`/orders/${order.id}/rounding`);
  await page.getByRole('button', { name: 'Nest the mitres…' }).click();
  const offer = page.getByRole('dialog', { name: 'Nest the mitres of Tube' });
  await offer.getByLabel('Depth').fill('40');
  await offer.getByRole('button', { name: 'Show what it saves' }).click();
  await expect(offer).toContainText(/Nesting saves 1 bar · .*20\.00 · 9 mitre cuts/);
  await expectAccessible(page);
  await offer.getByRole('button', { name: 'Nest and plan again' }).click();
  await expect(page.getByRole('radio', { name: 'Best whole plan' })).toHaveAccessibleDescription(/^3 bars/);
  await expect(page.getByRole('button', { name: 'Nest the mitres…' })).toBeHidden();

  await page.getByRole('button', { name: 'Edit by hand' }).click();
  await page
    .getByRole('group', { name: 'Layout 1', exact: true })
    .getByRole('button', { name: /layout 1$/i })
    .last()
    .click();
  await page.getByRole('menuitem', { name: 'Order and turning…' }).click();
  const arranging = page.getByRole('dialog', { name: 'Order and turning in layout 1' });
  await arranging.getByRole('button', { name: 'Turn piece 2' }).click();
  await expect(arranging.getByRole('alert')).toContainText('52.8');
  await expect(arranging.getByRole('button', { name: 'Arrange' })).toBeDisabled();
  for (const place of [1, 3, 4]) await arranging.getByRole('button', { name: `Turn piece ${place}` }).click();
  await arranging.getByRole('radio', { name: 'One bar' }).check();
  await expectAccessible(page);
  await arranging.getByRole('button', { name: 'Arrange' }).click();
  await page.getByRole('button', { name: 'Keep the changes' }).click();

  await page.getByRole('button', { name: 'Use this plan' }).click();
  const answered = page.waitForResponse('**/api/sheet/export');
  await page.getByRole('button', { name: 'Print', exact: true }).click();
  const [{ address }] = (await (await answered).json()).deliveries;
  const printed = await pdfText(await (await page.request.get(new URL(address, page.url()).href)).body());
  expect(printed).toMatch(
    /Layout 1 2 bars of 6000.*A face 40 wide lies on the table.*long point.*Layout 2 1 bar of 6000/s,
  );
  expect(printed.match(/turn bar over first/g)).toHaveLength(8);
  expect(printed.match(/shared cut/g)).toHaveLength(6);
});

test('one long offcut is kept unasked where a bar is only stopped early', async ({ page, kroj }) => {
  const workshop = workshopOf(kroj);
  const tube = await workshop.material('Tube', SAW, { price: money(20) });
  await kroj.open(`/orders/${(await workshop.order([partRow(tube.id, 300, 20)])).id}/rounding`);
  const longOffcut = page.getByRole('radio', { name: /^Keep one long offcut of 5697\smm, same price$/ });
  await expect(longOffcut).toBeChecked();
  await page.getByRole('radio', { name: 'Cheapest, in 1 set-up' }).check();
  await expect(page.getByRole('img', { name: /^10 × A/ })).toBeVisible();
  await longOffcut.check();
  await page.getByRole('button', { name: 'Use this plan' }).click();
  await page.getByRole('tab', { name: 'Layouts' }).click();
  await expect(page.getByRole('img', { name: /^19 × A/ })).toBeVisible();
});
