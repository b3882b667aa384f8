// Fronts that are kept together, so that the grain runs on across them. The fronts of a set are sawn one after another
// off the same piece, in the order of their rows. None is turned, and each slice holds its front alone.
import type { Pieces, UnfitPanel } from '../bars/plan.ts';
import { crosswise, cutSize, fenceSide, whyUnfit } from './cutting-rules.ts';
import type { CutDirection, Dimensions, Panel, PanelJob } from './job.ts';

export interface GrainGroup {
  name: string;
  /** Of one set, in the order of the rows. */
  fronts: Pieces[];
  /** How many sets are ordered. */
  sets: number;
  /** Of the cuts between the fronts: `cross` where they lie end to end, and `rip` where side by side. */
  cut: CutDirection;
  /** The rectangle that one set takes, with the kerfs between its fronts. */
  blank: Dimensions;
}

/** A group of one piece is none. */
export function grainGroups(job: PanelJob): GrainGroup[] {
  const grouped = [...job.parts.keys()].filter((part) => job.parts[part].group && job.parts[part].quantity > 0);
  return [...Map.groupBy(grouped, (part) => job.parts[part].group ?? '')].flatMap(([name, rows]) => {
    const panels = rows.map((part) => job.parts[part]);
    const sets = setsOf(panels);
    if (rows.length === 1 && panels[0].quantity === sets) return [];
    const fronts = rows.map((part) => ({ part, quantity: job.parts[part].quantity / sets }));
    const cut = liesSideBySide(panels) ? 'rip' : 'cross';
    const [along, across] = [fenceSide(cut), fenceSide(crosswise(cut))];
    const blank = { length: 0, width: 0, [along]: -job.saw.kerf };
    for (const { part, quantity } of fronts) {
      const size = cutSize(job.parts[part], job.banding);
      blank[along] += quantity * (size[along] + job.saw.kerf);
      blank[across] = Math.max(blank[across], size[across]);
    }
    return [{ name, fronts, sets, cut, blank }];
  });
}

/** As many equal sets as the quantities allow. Of a single row, that would part all its pieces. */
function setsOf(panels: readonly Panel[]): number {
  if (panels.length > 1) return panels.reduce((all, { quantity }) => commonDivisor(all, quantity), 0);
  const [{ quantity, perSet = quantity }] = panels;
  return quantity % perSet === 0 ? quantity / perSet : 1;
}

/** By the part of each front. */
export function groupOfPart(groups: readonly GrainGroup[]): Map<number, GrainGroup> {
  return new Map(groups.flatMap((group) => group.fronts.map(({ part }) => [part, group] as const)));
}

/** All of a group's sets, as if each were one panel. */
export function blankPanel({ blank, sets }: GrainGroup): Panel {
  return { ...blank, quantity: sets, grain: true, edges: [0, 0, 0, 0] };
}

/** By part: as `whyUnfit`, but a front goes only where its whole set does. */
export function whyEachUnfit(job: PanelJob): (UnfitPanel | 'no-stock' | null)[] {
  const groups = groupOfPart(grainGroups(job));
  return job.parts.map((panel, part) => {
    const group = groups.get(part);
    if (!group) return whyUnfit(job, panel);
    const ofSet = whyUnfit(job, blankPanel(group));
    if (ofSet === null || ofSet === 'no-stock') return ofSet;
    const alone = whyUnfit(job, { ...panel, grain: true });
    return alone === null || alone === 'no-stock' ? 'group' : alone;
  });
}

/** Grain runs on from end to end. But fronts that match only in their length are meant to meet along it. */
function liesSideBySide(panels: readonly Panel[]): boolean {
  const allShare = (side: keyof Dimensions): boolean => panels.every((panel) => panel[side] === panels[0][side]);
  return panels.some(({ sideBySide }) => sideBySide) || (allShare('length') && !allShare('width'));
}

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}
