// Paper must come out of the printer as it was made.
import { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect, it, onTestFinished } from 'vitest';
import { cutSheet } from '../../../electron/export/cut-sheet/cut-sheet.ts';
import { labels } from '../../../electron/export/labels/labels.ts';
import { DEFAULT_LABEL_OPTIONS } from '../../../shared/printing/label-formats.ts';
import { readPdf } from '../../support/read-pdf.ts';
import { plainStyle, workshopSheet } from '../../support/sheets.ts';

const MM_PER_POINT = 25.4 / 72;

const labelsOn = (format) =>
  labels(workshopSheet(), { ...plainStyle, ...DEFAULT_LABEL_OPTIONS, format, skipped: 0, firstPageOnly: true });

function openPdf({ bytes }) {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  onTestFinished(() => task.destroy());
  return task.promise;
}

it('cut sheets and labels ask the viewer not to scale them', async () => {
  for (const pdf of [await cutSheet(workshopSheet(), plainStyle), await labelsOn('a4-70x37')]) {
    const preferences = await (await openPdf(pdf)).getViewerPreferences();
    expect(preferences.get('PrintScaling')).toBe('None');
  }
});

it('a Dymo 99012 label keeps its text and its code 6 mm from both ends', async () => {
  const pdf = await labelsOn('roll-89x36');
  const [{ boxes }] = await readPdf(pdf.bytes);
  expect(Math.min(...boxes.map(({ left }) => left)) * MM_PER_POINT).toBeGreaterThan(5.99);

  // The code is the rightmost thing: a form, which is placed and scaled by the transforms before it.
  const { fnArray, argsArray } = await (await (await openPdf(pdf)).getPage(1)).getOperatorList();
  const form = fnArray.indexOf(OPS.paintFormXObjectBegin);
  let right = argsArray[form][1][2];
  for (let at = form - 1; fnArray[at] === OPS.transform; at--) right = argsArray[at][0] * right + argsArray[at][4];
  expect(89 - right * MM_PER_POINT).toBeCloseTo(6, 1);
});
