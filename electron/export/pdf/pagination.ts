import { heightOf, space, type PdfBlock } from './block.ts';

/** Blocks that belong together, such as a layout or a table. */
export interface Passage {
  gapBefore: number;
  blocks: PdfBlock[];
  /** Stands on top of each further page that the passage runs on to. */
  continuation?: PdfBlock;
  /** A passage that is no taller than this share of a page moves to the next page whole. */
  keptWholeUpTo: number;
}

/** So that no heading is left alone at the foot of a page. */
const MIN_OPENING_BLOCKS = 3;

/** The blocks of each page. */
export function paginate(passages: readonly Passage[], pageHeight: number): PdfBlock[][] {
  const pages: PdfBlock[][] = [[]];
  let used = 0;
  const add = (block: PdfBlock): void => {
    pages[pages.length - 1].push(block);
    used += block.height;
  };
  const turnPage = (): void => {
    pages.push([]);
    used = 0;
  };

  for (const { gapBefore, blocks, continuation, keptWholeUpTo } of passages) {
    const whole = heightOf(blocks);
    const opening = whole <= keptWholeUpTo * pageHeight ? whole : heightOf(blocks.slice(0, MIN_OPENING_BLOCKS));
    if (used > 0 && used + gapBefore + opening > pageHeight) turnPage();
    if (used > 0) add(space(gapBefore));
    for (const block of blocks) {
      if (used > 0 && used + block.height > pageHeight + 0.01) {
        turnPage();
        if (continuation) add(continuation);
      }
      add(block);
    }
  }
  return pages;
}
