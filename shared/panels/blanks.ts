// The search and the editor move a set of fronts as one panel, its blank. The blank takes the part of the first front.
import { crosswise, cutSize, fenceSide } from './cutting-rules.ts';
import { blankPanel, grainGroups, type GrainGroup } from './grain-groups.ts';
import type { CutDirection, PanelJob } from './job.ts';
import type { Slice } from './plan.ts';

export interface BlankJob extends PanelJob {
  /** By the part that stands for its blanks. The rows of the other fronts have no pieces. */
  groups: Map<number, GrainGroup>;
  /** The job as it was ordered. */
  ordered: PanelJob;
}

export function withBlanks(job: PanelJob): BlankJob {
  const groups = new Map(grainGroups(job).map((group) => [group.fronts[0].part, group]));
  const parts = [...job.parts];
  for (const [first, group] of groups) {
    for (const { part } of group.fronts) parts[part] = { ...parts[part], quantity: 0 };
    parts[first] = blankPanel(group);
  }
  return { ...job, parts, groups, ordered: job };
}

/**
 * What a blank must have to itself, so that the cuts between its fronts need no further stage. Across its strip they
 * are of the second stage. Along it they are of the third, or with two stages of the first.
 */
export function blankTakesWhole(cut: CutDirection, firstCut: CutDirection, stages: 2 | 3): 'stack' | 'strip' | null {
  if (cut !== firstCut) return 'stack';
  return stages === 2 ? 'strip' : null;
}

/** Saws each blank into its fronts. `direction` is that of the slices, and each blank keeps to `blankTakesWhole`. */
export function sawBlanks(job: BlankJob, slices: Slice[], direction: CutDirection): Slice[] {
  if (job.groups.size === 0) return slices;
  return slices.flatMap((slice): Slice[] => {
    const group = blankAloneIn(job, slice);
    if (group?.cut === direction) return Array.from({ length: slice.repeat }, () => frontSlices(job, group)).flat();
    if (group) return [{ ...slice, content: frontSlices(job, group) }];
    const { content } = slice;
    return [Array.isArray(content) ? { ...slice, content: sawBlanks(job, content, crosswise(direction)) } : slice];
  });
}

/** The reverse of `sawBlanks`, for slices that have passed the checker. */
export function joinFronts(job: BlankJob, slices: Slice[]): Slice[] {
  if (job.groups.size === 0) return slices;
  return slices.flatMap((slice): Slice[] => {
    const { content } = slice;
    if (Array.isArray(content)) return [{ ...slice, content: joinFronts(job, content) }];
    const group = job.groups.get(content.part);
    if (!group) return job.parts[content.part].quantity === 0 ? [] : [slice];
    return [{ ...slice, size: group.blank[fenceSide(group.cut)], repeat: slice.repeat / group.fronts[0].quantity }];
  });
}

function blankAloneIn(job: BlankJob, { content }: Slice): GrainGroup | undefined {
  if (!Array.isArray(content)) return job.groups.get(content.part);
  return content.length === 1 && content[0].repeat === 1 ? blankAloneIn(job, content[0]) : undefined;
}

function frontSlices({ ordered }: BlankJob, { fronts, cut }: GrainGroup): Slice[] {
  return fronts.map(({ part, quantity }) => ({
    size: cutSize(ordered.parts[part], ordered.banding)[fenceSide(cut)],
    repeat: quantity,
    content: { part, turned: false },
  }));
}
