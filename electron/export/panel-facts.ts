// What the cut sheet, the labels and the tables all say of a panel.
import type { Translate } from '../../shared/messages/translate.ts';
import { finishedSize } from '../../shared/snapshot/finished-size.ts';
import type { LabelledPanel, LabelledPart, PanelSnapshot } from '../../shared/snapshot/plan-snapshot.ts';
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

/** "group Drawers 2/3", by which the fronts are put back in order. Empty for a panel in no group. */
export function groupText(t: Translate, { job }: PanelSnapshot, { group, mark, order }: LabelledPanel): string {
  if (!group) return '';
  const members = job.parts.filter((other) => other.group === group && other.order === order);
  const place = members.findIndex((member) => member.mark === mark) + 1;
  return place === 0 ? '' : t('paper.group', { group: printable(group), place, count: members.length });
}
