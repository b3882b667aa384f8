// Run with a small heap. Prints what became of a long cut sheet and of too large a workbook.
import { inPaperWorker } from '../../../electron/app/printing/paper-worker.ts';
import { manyLayouts, plainStyle } from '../../support/sheets.ts';
import { testResources } from '../../support/resources.ts';

const { pages } = await inPaperWorker(testResources, 'cutSheet', manyLayouts(1000), plainStyle);
console.log(`${pages} pages`);

const rows = Array(100_000).fill(Array(20).fill(1));
await inPaperWorker(testResources, 'tableFile', { name: 'Rows', header: [], rows }, 'xlsx').catch((refusal) =>
  console.log(refusal.failure.code),
);
