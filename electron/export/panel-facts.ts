// What the cut sheet, the labels and the tables all say of a panel.
import { piecesIn } from '../../shared/bars/plan-figures.ts';
import type { Translate } from '../../shared/messages/translate.ts';
import { grainGroups, type GrainGroup } from '../../shared/panels/grain-groups.ts';
import { finishedSize } from '../../shared/snapshot/finished-size.ts';
import type {
  LabelledPanel,
  LabelledPanelJob,
  LabelledPart,
  PanelSnapshot,
} from '../../shared/snapshot/plan-snapshot.ts';
import type { BandStyles } from './pdf/bands.ts';
import { printable } from './pdf/text.ts';
import type { Extent, PaperWording } from './wording.ts';

export function isPanel(part: LabelledPart): part is LabelledPanel {
  return 'cut' in part;
}

/** Each edging of a material has a kind of line of its own. */
export function bandStyles({ edgings }: PanelSnapshot, { edging }: LabelledPanel): BandStyles {
  return edging.map((id) =>
    id === null
      ? null
      : Math.max(
          0,
          edgings.findIndex(({ materialId }) => materialId === id),
        ),
  );
}

/** L1, L2, W1 or W2. */
export function edgeName(t: Translate, edge: number): string {
  return t(edge < 2 ? 'paper.edge.long' : 'paper.edge.short', { number: 1 + (edge % 2) });
}

/** "L1 W2": the edges that get this edging. */
export function edgesWith(t: Translate, { edging }: LabelledPanel, materialId: number): string {
  return edging.flatMap((id, edge) => (id === materialId ? [edgeName(t, edge)] : [])).join(' ');
}

/** What the saw cuts: of a bar's piece its length, and of a panel its length and width. */
export function sawnSize(part: LabelledPart): Extent {
  return isPanel(part) ? part.cut : { length: part.length };
}

/** Empty where the saw cuts the finished size. */
export function finishedText({ t, size }: PaperWording, part: LabelledPart): string {
  const finished = size(finishedSize(part));
  return finished === size(sawnSize(part)) ? '' : t('allowance.finished', { size: finished }).replace(' ', '\u00a0');
}

/** Where the pieces of one part lie in each set of their grain group. `first` counts from 1. */
interface Fronts {
  group: GrainGroup;
  first: number;
  quantity: number;
}

const frontsByJob = new WeakMap<LabelledPanelJob, Map<number, Fronts>>();

export function frontsOf({ job }: PanelSnapshot, { mark }: LabelledPart): Fronts | undefined {
  let byMark = frontsByJob.get(job);
  if (!byMark) {
    frontsByJob.set(job, (byMark = new Map<number, Fronts>()));
    for (const group of grainGroups(job)) {
      let first = 1;
      for (const { part, quantity } of group.fronts) {
        byMark.set(job.parts[part].mark, { group, first, quantity });
        first += quantity;
      }
    }
  }
  return byMark.get(mark);
}

/** "2/3" for the part's piece of this number, from 0, and "2–3/3" for all of its pieces. */
export function placeInSet({ group, first, quantity }: Fronts, piece?: number): string {
  const all = quantity > 1 ? `${first}–${first + quantity - 1}` : first;
  return `${piece === undefined ? all : first + (piece % quantity)}/${piecesIn(group.fronts)}`;
}

/** "group Drawers 2/3", by which the fronts are put back in order. A single `piece` also names its set. */
export function groupText(t: Translate, material: PanelSnapshot, panel: LabelledPanel, piece?: number): string {
  const fronts = frontsOf(material, panel);
  if (!fronts) return '';
  const set = piece === undefined || fronts.group.sets === 1 ? 0 : 1 + Math.floor(piece / fronts.quantity);
  return t('paper.group', { group: printable(fronts.group.name), place: placeInSet(fronts, piece), set });
}
