import jsQR from 'jsqr';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect, test } from 'vitest';
import { cutSheet } from '../../../electron/export/cut-sheet/cut-sheet.ts';
import { labels } from '../../../electron/export/labels/labels.ts';
import { DEFAULT_LABEL_OPTIONS } from '../../../shared/printing/label-formats.ts';
import { panelMaterialOf, slice } from '../../support/panel-sheets.ts';
import { materialOf, orderOf, plainStyle, sheetOf } from '../../support/sheets.ts';

/** Prints each page as a label printer does, in black dots alone, and reads its code with another library. */
async function scanned(bytes, dotsPerInch) {
  const task = getDocument({ data: new Uint8Array(bytes) });
  const document = await task.promise;
  const codes = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const viewport = page.getViewport({ scale: dotsPerInch / 72 });
    const { canvas, context } = document.canvasFactory.create(Math.ceil(viewport.width), Math.ceil(viewport.height));
    await page.render({ canvas, viewport }).promise;
    const { data, width, height } = context.getImageData(0, 0, canvas.width, canvas.height);
    const dots = data.map((value) => (value < 128 ? 0 : 255));
    codes.push(jsQR(dots, width, height)?.data);
  }
  await task.destroy();
  return codes;
}

const material = materialOf({
  stock: [{ length: 6000 }],
  saw: { minOffcut: 300 },
  parts: [{ length: 442.5, label: 'Leg', quantity: 9 }],
  layouts: [{ newOffcut: 8, cuts: [[0, 10]] }],
});

test.each([
  ['a common roll', 57, 32, 203],
  ['the smallest label', 35, 20, 300],
])('the codes on %s scan', async (_, width, height, dotsPerInch) => {
  const custom = { ...DEFAULT_LABEL_OPTIONS.custom, width, height };
  const style = { ...plainStyle, ...DEFAULT_LABEL_OPTIONS, format: 'custom', custom, skipped: 0, firstPageOnly: false };
  const { bytes } = await labels(sheetOf([material], { orders: [orderOf('Čelik;Ж-2026/014', '')] }), style);
  expect(await scanned(bytes, dotsPerInch)).toEqual([
    'KROJ;P;Čelik,Ж-2026/014;A;442.5;9',
    'KROJ;S;Čelik,Ж-2026/014;A;442.5;1',
    'KROJ;O;8;1575',
  ]);
});

const panels = panelMaterialOf({
  firstMark: 1,
  minOffcut: [2000, 1000],
  panels: [[720, 560, 1, true, [2, 0, 0, 0]]],
  layouts: [{ strips: [slice(558, 1, 0)] }],
});

test('the codes of a panel and of a sheet’s offcut end with the width', async () => {
  const style = { ...plainStyle, ...DEFAULT_LABEL_OPTIONS, format: 'roll-57x32', skipped: 0, firstPageOnly: false };
  const { bytes } = await labels(sheetOf([panels]), style);
  expect(await scanned(bytes, 203)).toEqual(['KROJ;P;2026-014;B;720;1;558', 'KROJ;O;31;2780;1488']);
});

test('the code of a layout scans, beside a bar and above a sheet', async () => {
  const { bytes } = await cutSheet(sheetOf([material, panels]), plainStyle);
  expect((await scanned(bytes, 200)).filter(Boolean)).toEqual(['KROJ;L;2026-014;2;1;1', 'KROJ;L;2026-014;2;2;1']);
});
