import { finishedSize } from '../../../shared/snapshot/finished-size.ts';
import type { LabelledPanel } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { sizeWithUnit } from '../../composables/stock-words.ts';
import { t } from '../../composables/text.ts';

/** Its letter, its label and the size that the saw cuts. */
export function panelName({ mark, label, cut }: LabelledPanel, unit: Unit): string {
  return [partLetter(mark), label, sizeWithUnit(cut, unit)].filter(Boolean).join(' ');
}

/** Its name, and all else that a drawing shows of it. */
export function panelDescription(panel: LabelledPanel, turned: boolean, unit: Unit): string {
  const count = panel.edging.filter((edging) => edging !== null).length;
  const finished = finishedSize(panel);
  const isCutAsFinished = panel.cut.length === finished.length && panel.cut.width === finished.width;
  const notes = [
    !isCutAsFinished && t('sheetDiagram.finished', { size: sizeWithUnit(finished, unit) }),
    turned && t('sheetDiagram.turned'),
    count > 0 && t('sheetDiagram.banded', { count }),
    panel.group && t('sheetDiagram.group', { group: panel.group }),
  ];
  return [panelName(panel, unit), ...notes].filter(Boolean).join(', ');
}
