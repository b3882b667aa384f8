// Between the search's placements and the cut trees of a plan.
import type { Pieces } from '../../../shared/bars/plan.ts';
import { joinFronts, sawBlanks } from '../../../shared/panels/blanks.ts';
import { crosswise, fenceSide, sizeOnSheet } from '../../../shared/panels/cutting-rules.ts';
import type { CutTree } from '../../../shared/panels/geometry.ts';
import type { CutDirection, Dimensions, PanelJob } from '../../../shared/panels/job.ts';
import type { OrientedPanel, Slice } from '../../../shared/panels/plan.ts';
import type { Placement, Rectangle, RectangleRun, Repeated } from '../problem/rectangles.ts';
import { fillFrom, type LabelledPieces } from './fill-from.ts';
import type { PanelReduction } from './reduce.ts';

/** Equal slices stand together and the widest come first, so that the fence moves little and one way. */
export function cutTreeOf(reduction: PanelReduction, stock: number, placement: Placement, cuts: Pieces[]): CutTree {
  const { job, shapeOfPanel } = reduction;
  const supply = new Map<Rectangle, LabelledPieces[]>();
  for (const { part, quantity } of cuts) {
    const { rectangle } = shapeOfPanel[part];
    supply.set(rectangle, [...(supply.get(rectangle) ?? []), { label: part, left: quantity }]);
  }
  const firstCut: CutDirection = placement.crossFirst ? 'cross' : 'rip';
  const [height, width] = [fenceSide(firstCut), fenceSide(crosswise(firstCut))];
  const sizeOf = (content: OrientedPanel): Dimensions => sizeOnSheet(job, content);

  const strips = fillFrom(placement, supply).strips.map((strip): Slice => {
    let size = 0;
    const stacks = strip.members.map(({ repeat, members }): Slice => {
      const pieces = members.map(({ label: part, turned, repeat }) => {
        const content = { part, turned: turned !== shapeOfPanel[part].turned };
        return { size: sizeOf(content)[height], repeat, content };
      });
      size = Math.max(
        size,
        pieces.reduce((sum, piece) => sum + piece.repeat * (piece.size + job.saw.kerf), -job.saw.kerf),
      );
      const alone = pieces.length === 1 && pieces[0].repeat === 1;
      const widest = pieces.reduce((most, { content }) => Math.max(most, sizeOf(content)[width]), 0);
      return { size: widest, repeat, content: alone ? pieces[0].content : tidied(pieces, job) };
    });
    return { size, repeat: strip.repeat, content: tidied(stacks, job) };
  });
  return { stock, firstCut, strips: sawBlanks(job, tidied(strips, job), firstCut) };
}

/** The tree is a valid one of the same job. */
export function placementOf({ job, shapeOfPanel }: PanelReduction, { firstCut, strips }: CutTree): Placement {
  const slicesOf = ({ size, content }: Slice): Slice[] =>
    Array.isArray(content) ? content : [{ size, repeat: 1, content }];
  const runsOf = ({ repeat, content }: Slice): RectangleRun[] => {
    if (Array.isArray(content)) return [];
    const { rectangle, turned } = shapeOfPanel[content.part];
    return [{ rectangle, turned: rectangle.turnable && turned !== content.turned, repeat }];
  };
  const stackOf = (stack: Slice): Repeated<RectangleRun> => ({
    repeat: stack.repeat,
    members: slicesOf(stack).flatMap(runsOf),
  });
  return {
    crossFirst: firstCut === 'cross',
    strips: joinFronts(job, strips).map((strip) => ({ repeat: strip.repeat, members: slicesOf(strip).map(stackOf) })),
  };
}

/** Equal slices joined, and the widest first. Labels decide the order last, so that the job's rows do not change a drawing. */
function tidied(slices: Slice[], job: PanelJob): Slice[] {
  const shapeOf = (content: Slice['content']): string =>
    Array.isArray(content)
      ? content.map((slice) => `${slice.repeat}×${slice.size}(${shapeOf(slice.content)})`).join()
      : Object.values(sizeOnSheet(job, content)).join();
  const merged = new Map<string, Slice>();
  for (const slice of slices) {
    const key = `${shapeOf(slice.content)}!${JSON.stringify(slice.content)} ${slice.size}`;
    merged.set(key, { ...slice, repeat: slice.repeat + (merged.get(key)?.repeat ?? 0) });
  }
  return [...merged]
    .sort(([keyA, a], [keyB, b]) => b.size - a.size || (keyA < keyB ? -1 : 1))
    .map(([, slice]) => slice);
}
