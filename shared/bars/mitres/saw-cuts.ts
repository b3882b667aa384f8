// A bar with nested mitres, cut by cut. It is read off the bar as it was measured, and needs no cutting rule.
import { measureBar, type MeasuredBar } from '../bar-geometry.ts';
import type { Job } from '../job.ts';
import { overLayouts } from '../plan-figures.ts';
import type { Layout, Pieces } from '../plan.ts';
import { anglesOf } from './poses.ts';

export interface SawCut {
  /**
   * `start`: the first piece's near end. `piece`: a piece falls. `wedge`: the next piece's near end, where it cannot
   * share a cut. `square`: the offcut is squared.
   */
  purpose: 'start' | 'piece' | 'wedge' | 'square';
  /** As the head stands, like the angle of an end: positive where the cut leans to the left at the top. */
  slope: number;
  /** The piece that it frees or begins, or else the last: a position in the bar's cuts, and its number in that run. */
  run: number;
  piece: number;
  /** It is a mitre, and also the next piece's near end. */
  shared: boolean;
  /** Before it, the bar is turned over, so that the head need not go to the other side. */
  turnsBar: boolean;
  /** The bar lies the other way up than in the drawing. */
  isOver: boolean;
  /** Before it, the head goes to another angle. */
  swingsHead: boolean;
}

export function sawCuts(job: Job, bar: MeasuredBar): SawCut[] {
  const cuts: SawCut[] = [];
  const mayTurn = (job.saw.turning ?? 'any') === 'any';
  let [side, isOver, drawn] = [0, false, NaN];
  const add = (purpose: SawCut['purpose'], slopeDrawn: number, run: number, piece: number): void => {
    // Where the bar may be turned, the head stays on the side of its first mitre.
    side ||= Math.sign(slopeDrawn);
    const turnsBar = mayTurn && slopeDrawn !== 0 && slopeDrawn * side < 0 !== isOver;
    if (turnsBar) isOver = !isOver;
    const slope = isOver ? 0 - slopeDrawn : slopeDrawn;
    cuts.push({
      purpose,
      slope,
      run,
      piece,
      shared: false,
      turnsBar,
      isOver,
      swingsHead: slope !== cuts.at(-1)?.slope,
    });
    drawn = slopeDrawn;
  };

  bar.cuts.forEach(({ part, pose, quantity, start }, run) => {
    const { angleStart, angleEnd } = anglesOf(job.parts[part], pose);
    for (let piece = 0; piece < quantity; piece++) {
      const before = cuts.at(-1);
      if (!before && (start > 0 || angleStart !== 0)) add('start', 0 - angleStart, run, piece);
      else if (before && drawn === -angleStart) before.shared = angleStart !== 0;
      else if (before) add('wedge', 0 - angleStart, run, piece);
      add('piece', angleEnd, run, piece);
    }
  });
  const last = cuts.at(-1);
  if (last && last.slope !== 0 && bar.balance.offcut > 0) add('square', 0, last.run, last.piece);
  return cuts;
}

/** Over all bars. Without a depth, every angled end is a cut of its own. */
export function mitreCutsOf(job: Job, layouts: readonly Layout[]): number {
  const angledEnds = ({ part, quantity }: Pieces): number =>
    quantity * [job.parts[part].angleStart, job.parts[part].angleEnd].filter(Boolean).length;
  return overLayouts(layouts, (layout) =>
    job.saw.depth
      ? sawCuts(job, measureBar(job, layout)).filter(({ slope }) => slope !== 0).length
      : layout.cuts.reduce((sum, cut) => sum + angledEnds(cut), 0),
  );
}
