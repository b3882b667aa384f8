// A layout as a screen draws it. Equal slices that are too thin to tell apart become one, so that the work follows
// the size of the drawing and not the number of pieces.
import type { Length } from '../values/length.ts';
import { crosswise, fenceSide, isSheetOffcut, sheetTrim, usableSize } from './cutting-rules.ts';
import { slicesOf, type CutTree, type SheetRegion } from './geometry.ts';
import type { CutDirection, Dimensions, PanelJob } from './job.ts';
import type { OrientedPanel, Slice } from './plan.ts';

export interface SheetBlock {
  use: OrientedPanel | 'offcut' | 'scrap';
  /** Of each of the `quantity` equal pieces that the block stands for. */
  size: Dimensions;
  quantity: number;
  /** Where it is drawn. That is its true place if it stands for one piece. */
  region: SheetRegion;
}

/** With `finest` 0, every piece and remainder is a block, in the order of `sheetGeometry`. */
export function sheetBlocks(job: PanelJob, tree: CutTree, finest: Length): SheetBlock[] {
  const blocks: SheetBlock[] = [];
  const { kerf } = job.saw;
  const add = (piece: Omit<SheetBlock, 'use'>, content: Slice['content'], direction: CutDirection): void => {
    const side = fenceSide(direction);
    const axis = side === 'length' ? 'x' : 'y';
    const stretch = piece.region[side] / piece.size[side];
    const band = (start: Length, size: Length, times: number): typeof piece => ({
      size: { ...piece.size, [side]: size },
      quantity: piece.quantity * times,
      region: {
        ...piece.region,
        [axis]: piece.region[axis] + start * stretch,
        [side]: (times * (size + kerf) - kerf) * stretch,
      },
    });
    let start = 0;
    for (const { size, repeat, content: inner } of slicesOf(job, content, direction)) {
      const together = (size + kerf) * stretch < finest ? repeat : 1;
      for (let n = 0; n < repeat; n += together, start += together * (size + kerf)) {
        if (Array.isArray(content)) add(band(start, size, together), inner, crosswise(direction));
        else blocks.push({ ...band(start, size, 1), use: content });
      }
    }
    const rest = band(start, piece.size[side] - start, 1);
    if (rest.size[side] > 0) blocks.push({ ...rest, use: isSheetOffcut(rest.size, job.saw) ? 'offcut' : 'scrap' });
  };
  const sheet = job.stock[tree.stock];
  const [trim, size] = [sheetTrim(sheet, job.saw), usableSize(sheet, job.saw)];
  add({ size, quantity: 1, region: { x: trim, y: trim, ...size } }, tree.strips, tree.firstCut);
  return blocks;
}
