import { expect, test } from 'vitest';
import { cutSheet } from '../../../electron/export/cut-sheet/cut-sheet.ts';
import { misplacedText, readPdf } from '../../support/read-pdf.ts';
import { plainStyle } from '../../support/sheets.ts';
import { mm, openWorkshop, partRow } from '../../support/workshop.ts';

async function sheetOfGussets(turning) {
  const shop = await openWorkshop();
  const flat = await shop.material('Flat', { kerf: mm(3), depth: mm(40), turning });
  const order = await shop.order([partRow(flat.id, 120, 40, { label: 'Gusset', angleStart: 45, angleEnd: 45 })]);
  return (await shop.plan(order.id)).sheet;
}

const pagesOf = async (sheet, style = {}) => readPdf((await cutSheet(sheet, { ...plainStyle, ...style })).bytes);

test('cuts that only repeat are listed once, and the numbers still add up to all of them', async () => {
  const [nested] = await pagesOf(await sheetOfGussets('any'));
  expect(nested.text).toMatch(/Cuts 3–40: repeat cut 2 \(38×\).*41 45° turn bar over first 120 A Gusset/s);
  const [apart] = await pagesOf(await sheetOfGussets('none'));
  expect(apart.text).toMatch(/3 45° wedge, scrap.*Cuts 4–79: repeat cuts 2–3 \(38×\).*80 45° 120 A Gusset/s);
  expect(apart.text).not.toMatch(/turn bar over|shared cut/);
});

test('with marks, every cut is listed within the margins, from the figures that were stored', async () => {
  const sheet = await sheetOfGussets('flat');
  // The last piece ends at 40 × 120 − 39 × (40 − 3√2), whatever the kerf is today.
  sheet.materials[0].job.saw.kerf = mm(9);
  const pages = await pagesOf(sheet, { positions: true });
  expect(pages.map(({ text }) => text).join(' ')).toMatch(/41 45° 120 A Gusset →.≈3405\.5/);
  expect(misplacedText(pages, 30)).toEqual([]);
});
