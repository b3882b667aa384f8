import { expect, test } from 'vitest';
import { sheetBlocks } from '../../../shared/panels/blocks.ts';
import { bandedEdgeLines } from '../../../shared/panels/drawn-edges.ts';
import { sheetGeometry } from '../../../shared/panels/geometry.ts';
import { mm } from '../../support/jobs.ts';
import { generatedPanelJob, panelJobOf, pollingClock, solveAllPanels } from '../../support/panel-jobs.ts';

test('at full detail, the blocks are the pieces and remainders of the geometry', () => {
  const job = generatedPanelJob('kitchen', 1);
  for (const layout of solveAllPanels(job, {}, pollingClock(20)).best.layouts) {
    const blocks = sheetBlocks(job, layout, 0);
    const regions = (wanted) => blocks.filter(({ use }) => use === wanted).map(({ region }) => region);
    const { pieces, offcuts, scrap } = sheetGeometry(job, layout);
    expect(blocks.flatMap(({ use, region }) => (typeof use === 'string' ? [] : { ...region, ...use }))).toEqual(pieces);
    expect(regions('offcut')).toEqual(expect.arrayContaining(offcuts));
    expect(regions('scrap')).toEqual(expect.arrayContaining(scrap));
    expect(blocks).toHaveLength(pieces.length + offcuts.length + scrap.length);
  }
});

test('a million tiny pieces are one block that covers them', () => {
  const job = panelJobOf({ kerf: 1, trim: 10, sheets: [{ length: 2019, width: 2019 }], panels: [[1, 1, 1e6]] });
  const slice = (repeat, content) => [{ size: mm(1), repeat, content }];
  const strips = slice(1000, slice(1000, { part: 0, turned: false }));
  expect(sheetBlocks(job, { stock: 0, firstCut: 'rip', strips }, mm(20))).toMatchObject([
    { quantity: 1e6, region: { x: mm(10), y: mm(10), length: mm(1999), width: mm(1999) } },
  ]);
});

test('a turned panel is the unturned one rotated, and not its mirror image', () => {
  const middles = (turned, box) =>
    bandedEdgeLines([true, true, true, true], turned, box).map(({ x1, y1, x2, y2 }) => [(x1 + x2) / 2, (y1 + y2) / 2]);
  const unturned = middles(false, { x: 0, y: 0, width: 8, height: 2 });
  expect(unturned).toEqual([
    [4, 0],
    [4, 2],
    [0, 1],
    [8, 1],
  ]);
  expect(middles(true, { x: 0, y: 0, width: 2, height: 8 })).toEqual(unturned.map(([x, y]) => [2 - y, x]));
});
