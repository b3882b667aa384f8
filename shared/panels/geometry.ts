// What follows from a cut tree: where everything lies, the cuts in sawing order, and where the sheet's area goes.
import type { Length } from '../values/length.ts';
import {
  areaOf,
  crosswise,
  fenceSide,
  isSheetOffcut,
  sheetTrim,
  sizeOnSheet,
  usableSize,
  type Area,
} from './cutting-rules.ts';
import type { CutDirection, Dimensions, PanelJob } from './job.ts';
import type { OrientedPanel, SheetLayout, Slice } from './plan.ts';

export type CutTree = Pick<SheetLayout, 'stock' | 'firstCut' | 'strips'>;

/** `x` runs along the sheet's length and `y` along its width, from the corner of the untrimmed sheet. */
export interface SheetRegion extends Dimensions {
  x: Length;
  y: Length;
}

interface SawCut {
  /** 0 trims the sheet. The stage after a panel's last takes waste off it. */
  stage: number;
  direction: CutDirection;
  /** The size of what the cut takes off the near edge of `from`. The kerf lies beyond it. */
  fence: Length;
  /** The piece in hand, which the cut crosses from edge to edge. */
  from: SheetRegion;
}

export interface SheetGeometry {
  pieces: (SheetRegion & OrientedPanel)[];
  offcuts: SheetRegion[];
  scrap: SheetRegion[];
  /** In sawing order: a piece gets all its cuts, then each of its slices is finished in turn. */
  cuts: SawCut[];
}

/** panels + sawdust + trims + offcuts + scrap is the sheet's area. */
export interface SheetBalance {
  panels: Area;
  sawdust: Area;
  trims: Area;
  offcuts: Area;
  scrap: Area;
}

type CountedRegion = Dimensions & { use: keyof SheetBalance; quantity: number };

/** Lists every piece and cut, so its work follows their number. */
export function sheetGeometry(job: PanelJob, tree: CutTree): SheetGeometry {
  const sheet = job.stock[tree.stock];
  const trim = sheetTrim(sheet, job.saw);
  const geometry: SheetGeometry = { pieces: [], offcuts: [], scrap: [], cuts: trimCuts(job, tree) };

  const saw = (region: SheetRegion, content: Slice['content'], direction: CutDirection, stage: number): void => {
    const side = fenceSide(direction);
    const sliced: [SheetRegion, Slice['content']][] = [];
    let rest = region;
    for (const slice of slicesOf(job, content, direction)) {
      for (let n = 0; n < slice.repeat; n++) {
        if (slice.size < rest[side]) geometry.cuts.push({ stage, direction, fence: slice.size, from: rest });
        sliced.push([{ ...rest, [side]: slice.size }, slice.content]);
        rest = beyond(rest, direction, slice.size + job.saw.kerf);
      }
    }
    if (rest[side] > 0) (isSheetOffcut(rest, job.saw) ? geometry.offcuts : geometry.scrap).push(rest);
    if (!Array.isArray(content)) geometry.pieces.push({ ...sliced[0][0], ...content });
    else for (const [piece, inner] of sliced) saw(piece, inner, crosswise(direction), stage + 1);
  };
  saw({ x: trim, y: trim, ...usableSize(sheet, job.saw) }, tree.strips, tree.firstCut, 1);
  return geometry;
}

/** Exact. Like `sheetOffcuts`, its work follows the size of the tree alone. */
export function sheetBalance(job: PanelJob, tree: CutTree): SheetBalance {
  const sheet = job.stock[tree.stock];
  const trims = areaOf(sheet) - areaOf(usableSize(sheet, job.saw));
  const balance = { panels: 0n, sawdust: 0n, trims, offcuts: 0n, scrap: 0n };
  for (const { use, quantity, ...size } of regionsOf(job, tree)) balance[use] += BigInt(quantity) * areaOf(size);
  return balance;
}

/** What one sheet gives back to the rack. */
export function sheetOffcuts(job: PanelJob, tree: CutTree): (Dimensions & { quantity: number })[] {
  return regionsOf(job, tree).flatMap(({ use, ...offcut }) => (use === 'offcuts' ? [offcut] : []));
}

/** All of the trimmed sheet, by what becomes of it. The kerfs of one piece count as one region. */
function regionsOf(job: PanelJob, tree: CutTree): CountedRegion[] {
  const regions: CountedRegion[] = [];
  const add = (piece: Dimensions, content: Slice['content'], direction: CutDirection, quantity: number): void => {
    const side = fenceSide(direction);
    const band = (size: Length): Dimensions => ({ ...piece, [side]: size });
    let [sliced, count] = [0, 0];
    for (const { size, repeat, content: inner } of slicesOf(job, content, direction)) {
      sliced += repeat * size;
      count += repeat;
      if (Array.isArray(content)) add(band(size), inner, crosswise(direction), quantity * repeat);
      else regions.push({ ...band(size), use: 'panels', quantity });
    }
    const rest = Math.max(0, piece[side] - sliced - count * job.saw.kerf);
    regions.push({ ...band(piece[side] - sliced - rest), use: 'sawdust', quantity });
    if (rest > 0)
      regions.push({ ...band(rest), use: isSheetOffcut(band(rest), job.saw) ? 'offcuts' : 'scrap', quantity });
  };
  add(usableSize(job.stock[tree.stock], job.saw), tree.strips, tree.firstCut, 1);
  return regions;
}

/** A panel that is alone on its piece is the one slice of a further cut. */
export function slicesOf(job: PanelJob, content: Slice['content'], direction: CutDirection): Slice[] {
  if (Array.isArray(content)) return content;
  return [{ size: sizeOnSheet(job, content)[fenceSide(direction)], repeat: 1, content }];
}

/** What is left of a region past `distance` from its near edge. */
function beyond(region: SheetRegion, direction: CutDirection, distance: Length): SheetRegion {
  return direction === 'rip'
    ? { ...region, y: region.y + distance, width: region.width - distance }
    : { ...region, x: region.x + distance, length: region.length - distance };
}

/** Each pair of edges in turn: the near trim with its kerf inside it, then the usable size against the clean edge. */
function trimCuts(job: PanelJob, tree: CutTree): SawCut[] {
  const sheet = job.stock[tree.stock];
  const trim = sheetTrim(sheet, job.saw);
  let from = { x: 0, y: 0, length: sheet.length, width: sheet.width };
  return (trim === 0 ? [] : [crosswise(tree.firstCut), tree.firstCut]).flatMap((direction) => {
    const side = fenceSide(direction);
    const near = { stage: 0, direction, fence: Math.max(0, trim - job.saw.kerf), from };
    const far = { stage: 0, direction, fence: sheet[side] - 2 * trim, from: beyond(from, direction, trim) };
    from = { ...far.from, [side]: far.fence };
    return [near, far];
  });
}
