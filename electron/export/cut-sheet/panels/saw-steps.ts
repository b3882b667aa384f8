// The cuts of a layout as the operator follows them. Equal cuts on equal pieces share one number, so the list grows
// with the cut tree and never with the number of panels.
import { crosswise, fenceSide, sheetTrim, usableSize } from '../../../../shared/panels/cutting-rules.ts';
import { sheetGeometry, slicesOf, type CutTree, type SheetRegion } from '../../../../shared/panels/geometry.ts';
import type { CutDirection, PanelJob } from '../../../../shared/panels/job.ts';
import type { Slice } from '../../../../shared/panels/plan.ts';
import type { Length } from '../../../../shared/values/length.ts';

/** One fence setting, which takes `repeat` pieces off each piece in hand. */
export interface SawStep {
  number: number;
  direction: CutDirection;
  fence: Length;
  repeat: number;
  /** What is left has this size already. */
  needsNoCut: boolean;
  /** Where the pieces are finished panels: a position in the job's parts. */
  part: number | null;
  /** The kerfs of its first cuts, for the drawing. */
  kerfs: SheetRegion[];
}

/** All cuts of the sheet, or of the equal pieces that an earlier step gave. */
export interface SawRound {
  from: SawStep | null;
  /** Of one sheet. */
  pieces: number;
  stage: number;
  steps: SawStep[];
}

/** A drawing has no room to number more cuts of one step. */
const MAX_PLACES = 40;

/** In sawing order. The trimming, if there is any, is the round of stage 0. */
export function sawRounds(job: PanelJob, tree: CutTree): SawRound[] {
  const trims = sheetGeometry(job, { ...tree, strips: [] }).cuts.map(({ direction, fence, from }, at): SawStep => {
    const kerfs = [band(from, direction, fence, job.saw.kerf)];
    return { number: at + 1, direction, fence, repeat: 1, needsNoCut: false, part: null, kerfs };
  });
  const rounds: SawRound[] = trims.length > 0 ? [{ from: null, pieces: 1, stage: 0, steps: trims }] : [];
  let numbered = trims.length;

  const saw = (round: SawRound, inHand: SheetRegion[], content: Slice['content'], direction: CutDirection): void => {
    rounds.push(round);
    const extent = inHand[0][fenceSide(direction)];
    const next = crosswise(direction);
    let start = 0;
    const unfinished = slicesOf(job, content, direction).flatMap(({ size, repeat, content: inner }) => {
      const pitch = size + job.saw.kerf;
      const starts = Array.from({ length: Math.min(repeat, MAX_PLACES) }, (_, n) => start + n * pitch);
      const cutAt = starts.map((at) => at + size).filter((at) => at < extent);
      const bands = (places: Length[], across: Length): SheetRegion[] =>
        inHand.flatMap((piece) => places.map((at) => band(piece, direction, at, across))).slice(0, MAX_PLACES);
      start += repeat * pitch;
      const isPanel = !Array.isArray(inner) && slicesOf(job, inner, next)[0].size === inHand[0][fenceSide(next)];
      const step: SawStep = {
        number: ++numbered,
        direction,
        fence: size,
        repeat,
        needsNoCut: cutAt.length === 0,
        part: isPanel ? inner.part : null,
        kerfs: bands(cutAt, job.saw.kerf),
      };
      round.steps.push(step);
      return isPanel ? [] : [{ step, inner, pieces: bands(starts, size) }];
    });
    for (const { step, inner, pieces } of unfinished) {
      saw({ from: step, pieces: round.pieces * step.repeat, stage: round.stage + 1, steps: [] }, pieces, inner, next);
    }
  };
  const sheet = job.stock[tree.stock];
  const trim = sheetTrim(sheet, job.saw);
  const usable = { x: trim, y: trim, ...usableSize(sheet, job.saw) };
  saw({ from: null, pieces: 1, stage: 1, steps: [] }, [usable], tree.strips, tree.firstCut);
  return rounds;
}

/** The part of a piece that begins `start` from its near edge. */
function band(piece: SheetRegion, direction: CutDirection, start: Length, size: Length): SheetRegion {
  return direction === 'rip'
    ? { ...piece, y: piece.y + start, width: size }
    : { ...piece, x: piece.x + start, length: size };
}
