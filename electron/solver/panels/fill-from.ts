import type { Placement, Rectangle, RectangleRun, Repeated } from '../problem/rectangles.ts';

/** Pieces of one rectangle that carry one label. */
export interface LabelledPieces {
  label: number;
  left: number;
}

type LabelledRun = RectangleRun & { label: number };
/** The pieces that one copy of a strip or stack takes from each lot. */
type Taken = Map<LabelledPieces, number>;

/**
 * Puts the supply's pieces in the places of a placement, and leaves out the places for which there are none.
 * Repeats stay together for as long as their lots last, so the work does not follow the number of pieces.
 */
export function fillFrom(
  { crossFirst, strips }: Placement,
  supply: Map<Rectangle, LabelledPieces[]>,
): Placement<LabelledRun> {
  const fillRun = (run: RectangleRun, taken: Taken): LabelledRun[] => {
    const runs: LabelledRun[] = [];
    let places = run.repeat;
    for (const lot of supply.get(run.rectangle) ?? []) {
      const repeat = Math.min(places, lot.left);
      if (repeat === 0) continue;
      runs.push({ rectangle: run.rectangle, turned: run.turned, repeat, label: lot.label });
      lot.left -= repeat;
      places -= repeat;
      taken.set(lot, (taken.get(lot) ?? 0) + repeat);
    }
    return runs;
  };
  const fillStack = (stack: Repeated<RectangleRun>, taken: Taken): Repeated<LabelledRun>[] =>
    fillGroup(stack, fillRun, taken);
  return { crossFirst, strips: strips.flatMap((strip) => fillGroup(strip, fillStack, new Map())) };
}

function fillGroup<Place, Filled>(
  group: Repeated<Place>,
  fill: (member: Place, taken: Taken) => Filled[],
  takenInAll: Taken,
): Repeated<Filled>[] {
  const filled: Repeated<Filled>[] = [];
  for (let places = group.repeat; places > 0;) {
    const taken: Taken = new Map();
    const members = group.members.flatMap((member) => fill(member, taken));
    if (members.length === 0) break;
    let more = places - 1;
    for (const [lot, pieces] of taken) more = Math.min(more, Math.floor(lot.left / pieces));
    for (const [lot, pieces] of taken) {
      lot.left -= more * pieces;
      takenInAll.set(lot, (takenInAll.get(lot) ?? 0) + (more + 1) * pieces);
    }
    filled.push({ repeat: more + 1, members });
    places -= more + 1;
  }
  return filled;
}
