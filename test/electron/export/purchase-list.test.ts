import { expect, test } from 'vitest';
import { purchaseSheet } from '../../../electron/export/purchase-sheet.ts';
import { purchaseTable } from '../../../electron/export/purchase-table.ts';
import { lengthOfNumber } from '../../../shared/values/length.ts';
import { moneyOfNumber } from '../../../shared/values/money.ts';
import { misplacedText, pdfText, readPdf } from '../../support/read-pdf.ts';
import { LONG_LABEL, plainStyle } from '../../support/sheets.ts';

const chairs = { id: 1, number: '2026-014', name: 'Chairs' };
const tables = { id: 2, number: '2026-015', name: 'Tables' };
const mm = (value) => lengthOfNumber(value, 'mm');
const plain = {
  materialKind: 'bars',
  width: null,
  supplier: '',
  article: '',
  rate: null,
  amountEach: null,
  ordered: 0,
};
const tube = {
  ...plain,
  material: 'Tube 20×20',
  length: mm(6000),
  count: 12,
  price: moneyOfNumber(21.5),
  total: moneyOfNumber(258),
  kg: 79.2,
  orders: [chairs, tables],
};
const oak = {
  ...plain,
  material: 'Oak',
  length: mm(2400),
  count: 3,
  price: null,
  total: null,
  kg: null,
  orders: [chairs],
};
const list = {
  order: null,
  sharedWith: [],
  currency: 'EUR',
  unit: 'mm',
  day: '2026-12-21',
  lines: [tube, oak],
  total: tube.total,
  longerBars: [{ material: 'Oak', length: mm(2610), orders: [chairs] }],
  outOfDate: [tables],
};

test('the page has the bars, their prices and what the total leaves out', async () => {
  const text = await pdfText((await purchaseSheet(list, plainStyle)).bytes);
  expect(text).toContain('Tube 20×20 12 × 6000 mm 79.2 2026-014, 2026-015 €21.50 €258.00 Oak 3 × 2400 mm 2026-014');
  expect(text).toContain('Bars without a price are left out. Total €258.00');
  expect(text).toContain('Oak: a bar of at least 2610 mm is needed for 2026-014.');
  expect(text).toContain('out of date: 2026-015');
});

test('a long list runs on over pages, and an empty one says so', async () => {
  const lines = Array(90).fill({ ...tube, material: LONG_LABEL, orders: Array(300).fill(chairs) });
  const pages = await readPdf((await purchaseSheet({ ...list, lines }, plainStyle)).bytes);
  expect(misplacedText(pages, 30)).toEqual([]);
  expect(pages.flatMap(({ text }) => text.match(/12 × 6000 mm/g) ?? [])).toHaveLength(90);
  expect(await pdfText((await purchaseSheet({ ...list, lines: [] }, plainStyle)).bytes)).toContain('Nothing needs');
});

test('the table has numbers as numbers, in the columns of the first release', () => {
  expect(purchaseTable(list, 'en').rows.map((row) => row.slice(0, 10))).toEqual([
    [
      'Tube 20×20',
      6000,
      'mm',
      12,
      21.5,
      258,
      'EUR',
      79.2,
      '2026-014, 2026-015',
      expect.stringContaining('out of date'),
    ],
    ['Oak', 2400, 'mm', 3, null, null, null, null, '2026-014', null],
    ['Oak', 2610, 'mm', null, null, null, null, null, '2026-014', 'A bar of at least this length is needed.'],
  ]);
});
