// Run with a small heap. Prints what became of a long cut sheet, of many different words, and of too large a workbook.
import { inPaperWorker } from '../../../electron/app/paper/paper-worker.ts';
import { Pen } from '../../../electron/export/pdf/pen.ts';
import { manyLayouts, plainStyle } from '../../support/sheets.ts';
import { sourceResources } from '../../support/source-resources.ts';

const { pages } = await inPaperWorker(sourceResources, 'cutSheet', manyLayouts(1000), plainStyle);
console.log(`${pages} pages`);

const pen = new Pen(plainStyle.fonts, '', 'en');
for (let word = 0; word < 2500; word++) pen.widthOf({ text: String(word).padEnd(80, '0-'), size: 10 });
console.log('measured');

const rows = Array(100_000).fill(Array(20).fill(1));
await inPaperWorker(sourceResources, 'tableFile', { name: 'Rows', header: [], rows }, 'xlsx').catch((refusal) =>
  console.log(refusal.failure.code),
);
