// Taking panels off a sheet and putting them on one, so that the saw can still cut both.
import type { Pieces } from '../../bars/plan.ts';
import { blankTakesWhole, type BlankJob } from '../blanks.ts';
import { areaOf, sizeOnSheet } from '../cutting-rules.ts';
import type { OrientedPanel } from '../plan.ts';
import {
  measuresOf,
  objectionToSheet,
  replacePanel,
  withPanel,
  withPositions,
  type OpenSheet,
  type SheetObjection,
  type SheetPath,
} from './open-sheet.ts';

/** What a move says of panels, beyond their number. */
export interface PanelGrip {
  /** Which of a sheet's equal panels are meant, the latest choice first. The others are taken from its end. */
  picked?: readonly SheetPath[];
  /** How they must lie. Without it they lie as they did, and are turned only where nothing else fits. */
  turned?: boolean;
  /** The remainder that takes the first of them. Without it, each goes where it takes the least room. */
  remainder?: SheetPath;
}

/** It has no path while it comes from the tray. */
export interface LiftedPanel extends OrientedPanel {
  path?: SheetPath;
}

/** The largest first. The fronts of a set go with the first of them. */
export function liftPanels(
  job: BlankJob,
  from: OpenSheet | null,
  pieces: readonly Pieces[],
  { picked = [] }: PanelGrip,
): LiftedPanel[] {
  const lifted = pieces.flatMap(({ part, quantity }): LiftedPanel[] => {
    if (job.parts[part].quantity === 0) return [];
    const count = Math.ceil(quantity / (job.groups.get(part)?.fronts[0].quantity ?? 1));
    if (!from) return Array.from({ length: count }, () => ({ part, turned: false }));
    const rank = ({ path }: LiftedPanel): number => picked.findIndex((each) => isSamePath(each, path)) >>> 0;
    const found: LiftedPanel[] = [];
    for (const panel of panelsOfPart(from, part)) if (found.push(panel) >= count && picked.length === 0) break;
    return found.sort((a, b) => rank(a) - rank(b)).slice(0, count);
  });
  return lifted.sort((a, b) => Number(areaOf(sizeOnSheet(job, b)) - areaOf(sizeOnSheet(job, a))));
}

export function isSamePath(one: SheetPath | undefined, other: SheetPath | undefined): boolean {
  return String(one) === String(other);
}

export function takeOff(sheet: OpenSheet, panels: readonly LiftedPanel[]): OpenSheet {
  // From the end, so that the paths of the others still hold.
  const paths = panels
    .flatMap(({ path }) => (path ? [path] : []))
    .sort((a, b) => b[0] - a[0] || b[1] - a[1] || b[2] - a[2]);
  return paths.reduce((rest, path) => replacePanel(rest, path, null), sheet);
}

/** `leaving` are taken off the same sheet in the same move, which may be what makes the room. */
export function putOn(
  job: BlankJob,
  sheet: OpenSheet,
  panels: readonly LiftedPanel[],
  grip: PanelGrip,
  leaving: readonly LiftedPanel[] = [],
): OpenSheet | SheetObjection {
  const { remainder } = grip;
  // What one more cut takes off a panel can give no other panel.
  if (remainder?.length === 3) return { kind: 'too-many-stages', stages: job.saw.stages };
  let result = remainder ? sheet : takeOff(sheet, leaving);
  for (const [n, panel] of panels.entries()) {
    const onto = result.strips.length > 0 ? result : startedFor(job, result, panel);
    const ways = waysToLie(job, panel, grip).map((way) =>
      n === 0 && remainder
        ? [takeOff(withPanel(onto, remainder, way), leaving)]
        : remaindersOf(onto).map((path) => withPanel(onto, path, way)),
    );
    const best = firstThatFits(job, ways);
    if ('kind' in best) return best;
    result = best;
  }
  return result;
}

/** Each where it lies if the others can make room, and else wherever it fits on the sheet. */
export function turnPanels(
  job: BlankJob,
  sheet: OpenSheet,
  panels: readonly LiftedPanel[],
): OpenSheet | SheetObjection {
  let inPlace = sheet;
  for (const { part, turned, path = [] } of panels) inPlace = replacePanel(inPlace, path, { part, turned: !turned });
  const objection = objectionToSheet(job, inPlace);
  if (objection?.kind !== 'no-room') return objection ?? inPlace;
  let elsewhere = takeOff(sheet, panels);
  for (const panel of panels) {
    const placed = putOn(job, elsewhere, [panel], { turned: !panel.turned });
    if ('kind' in placed) return objection;
    elsewhere = placed;
  }
  return elsewhere;
}

/** From the sheet's end. */
function* panelsOfPart({ strips }: OpenSheet, part: number): Generator<LiftedPanel> {
  for (const strip of withPositions(strips).reverse()) {
    for (const stack of withPositions(strip.member).reverse()) {
      for (const run of withPositions(stack.member).reverse()) {
        if (run.member.part !== part) continue;
        for (let i = strip.repeat - 1; i >= 0; i--)
          for (let j = stack.repeat - 1; j >= 0; j--)
            for (let k = run.repeat - 1; k >= 0; k--)
              yield { ...run.member, path: [strip.first + i, stack.first + j, run.first + k] };
      }
    }
  }
}

/** The first panel on a sheet decides its first cut, where the saw leaves that open. */
function startedFor(job: BlankJob, sheet: OpenSheet, { part }: OrientedPanel): OpenSheet {
  const { firstCut, stages } = job.saw;
  if (firstCut !== 'any') return { ...sheet, firstCut };
  const cut = job.groups.get(part)?.cut;
  return { ...sheet, firstCut: cut && blankTakesWhole(cut, 'rip', stages) === 'strip' ? 'cross' : 'rip' };
}

function waysToLie(job: BlankJob, { part, turned }: OrientedPanel, grip: PanelGrip): OrientedPanel[] {
  const ways = grip.turned !== undefined ? [grip.turned] : job.parts[part].grain ? [false] : [turned, !turned];
  return ways.map((way) => ({ part, turned: way }));
}

/** One of each run: the stacks, then the strips, then the sheet. */
function remaindersOf({ strips }: OpenSheet): SheetPath[] {
  const placed = withPositions(strips);
  const ofStacks = placed.flatMap((strip) => withPositions(strip.member).map(({ first }) => [strip.first, first]));
  return [...ofStacks, ...placed.map(({ first }) => [first]), []];
}

/** From the first list that has any, the sheet that is used least far. Else the nearest miss. */
function firstThatFits(job: BlankJob, lists: OpenSheet[][]): OpenSheet | SheetObjection {
  const objections: SheetObjection[] = [];
  for (const sheets of lists) {
    const fitting = sheets.flatMap((sheet) => {
      const objection = objectionToSheet(job, sheet);
      if (objection) objections.push(objection);
      return objection ? [] : [{ sheet, used: measuresOf(job, sheet).usedHeight() }];
    });
    if (fitting.length > 0) return fitting.reduce((best, other) => (other.used < best.used ? other : best)).sheet;
  }
  const missing = (objection: SheetObjection): number => (objection.kind === 'no-room' ? objection.missing : Infinity);
  return objections.reduce((nearest, other) => (missing(other) < missing(nearest) ? other : nearest));
}
