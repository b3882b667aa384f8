// All that differs between a bar and a sheet when pieces come and go.
import { freeLength, objectionToBar, withPieces } from '../../bars/editor/edit-bar.ts';
import { totalsByPart } from '../../bars/plan-figures.ts';
import type { Layout, Pieces } from '../../bars/plan.ts';
import { withBlanks, type BlankJob } from '../../panels/blanks.ts';
import {
  liftPanels,
  putOn,
  takeOff,
  turnPanels,
  type LiftedPanel,
  type PanelGrip,
} from '../../panels/editor/move-panels.ts';
import {
  closeSheet,
  objectionToSheet,
  openSheet,
  type OpenSheet,
  type SheetObjection,
} from '../../panels/editor/open-sheet.ts';
import { sheetBalance } from '../../panels/geometry.ts';
import { groupOfPart } from '../../panels/grain-groups.ts';
import type { PanelJob } from '../../panels/job.ts';
import { sheetLayout } from '../../panels/plan-figures.ts';
import type { SheetLayout } from '../../panels/plan.ts';
import { isPanelJob, isSheetLayout, type AnyJob } from '../any-job.ts';
import type { Objection } from './objections.ts';

/** What leaves, or arrives on, one bar or sheet. Each part stands once, and fronts come in whole sets. */
export interface Handful extends PanelGrip {
  pieces: readonly Pieces[];
}

const blankJobs = new WeakMap<PanelJob, BlankJob>();

/** Kept, since every layout on the screen asks for it. */
export function blankJobOf(job: PanelJob): BlankJob {
  const known = blankJobs.get(job) ?? withBlanks(job);
  blankJobs.set(job, known);
  return known;
}

/** The least that moves with one piece of a part: itself, or its set of fronts. */
export function movedTogether(job: AnyJob, part: number): Pieces[] {
  const group = isPanelJob(job) ? groupOfPart([...blankJobOf(job).groups.values()]).get(part) : undefined;
  return group?.fronts ?? [{ part, quantity: 1 }];
}

/** One bar or sheet with nothing on it. */
export function emptyLayout(job: AnyJob, { stock, leftover }: Pick<Layout, 'stock' | 'leftover'>): Layout {
  const tree = isPanelJob(job) && { firstCut: job.saw.firstCut === 'cross' ? 'cross' : 'rip', strips: [] };
  return { stock, count: 1, cuts: [], leftover, ...tree };
}

/** Against one bar or sheet on its own. */
export function objectionToLayout(job: AnyJob, layout: Layout): Objection | null {
  const ofSaw = isPanelJob(job) ? objectionToSheet(blankJobOf(job), opened(job, layout)) : objectionToBar(job, layout);
  const beyond = totalsByPart(layout.cuts).find(({ part, quantity }) => quantity > job.parts[part].quantity);
  return ofSaw ?? (beyond ? { kind: 'beyond-order', part: beyond.part } : null);
}

/** The length or the area that no piece takes. */
export function freeRoom(job: AnyJob, layout: Layout): number {
  if (!isPanelJob(job)) return freeLength(job, layout);
  const { offcuts, scrap } = sheetBalance(job, asSheet(layout));
  return Number(offcuts + scrap);
}

export function layoutWithout(job: AnyJob, layout: Layout, handful: Handful): Layout {
  if (!isPanelJob(job)) return { ...layout, cuts: withPieces(job, layout, handful.pieces, -1) };
  return closed(job, layout, takeOff(opened(job, layout), panelsHeld(job, layout, handful)));
}

/** `source` is where the pieces come from: none for the tray. On a sheet it may be the layout itself. */
export function layoutWith(job: AnyJob, layout: Layout, handful: Handful, source?: Layout): Layout | Objection {
  let result: Layout | Objection;
  if (isPanelJob(job)) {
    const panels = panelsHeld(job, source, handful);
    const sheet = putOn(blankJobOf(job), opened(job, layout), panels, handful, source === layout ? panels : []);
    result = closedIfSound(job, layout, sheet);
  } else result = { ...layout, cuts: withPieces(job, layout, handful.pieces, 1) };
  return 'kind' in result ? result : (objectionToLayout(job, result) ?? result);
}

export function layoutWithTurned(job: PanelJob, layout: Layout, handful: Handful): Layout | Objection {
  return closedIfSound(job, layout, turnPanels(blankJobOf(job), opened(job, layout), panelsHeld(job, layout, handful)));
}

export function panelsHeld(job: PanelJob, source: Layout | undefined, handful: Handful): LiftedPanel[] {
  return liftPanels(blankJobOf(job), source ? opened(job, source) : null, handful.pieces, handful);
}

function asSheet(layout: Layout): SheetLayout {
  if (!isSheetLayout(layout)) throw new Error('A layout of panels has lost its cut tree.');
  return layout;
}

function opened(job: PanelJob, layout: Layout): OpenSheet {
  return openSheet(blankJobOf(job), asSheet(layout));
}

function closed(job: PanelJob, layout: Layout, sheet: OpenSheet): Layout {
  return sheetLayout({ ...layout, ...closeSheet(blankJobOf(job), sheet) });
}

function closedIfSound(job: PanelJob, layout: Layout, sheet: OpenSheet | SheetObjection): Layout | Objection {
  return 'kind' in sheet ? sheet : closed(job, layout, sheet);
}
