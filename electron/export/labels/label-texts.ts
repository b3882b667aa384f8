// What one label says, in print and in its QR code.
import { writeQrText } from '../../../shared/printing/qr-text.ts';
import type { PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { printable } from '../pdf/text.ts';
import { dotted, orderName, orderNames, type PaperWording } from '../wording.ts';
import type { Label } from './label-runs.ts';

export interface LabelTexts {
  mark: number | null;
  length: string;
  /** In bold, under the length. */
  details: string[];
  name: string;
  material: string;
  origin: string;
}

export function codeOf(label: Label, sheet: PlanSnapshot): string {
  if (label.kind === 'offcut') return writeQrText(label);
  const { part, pieces, surplus } = label;
  const order = orderName(sheet.orders[part.order]);
  return writeQrText({
    ...part,
    kind: surplus ? 'surplus' : 'part',
    order,
    letter: partLetter(part.mark),
    pieces: pieces ?? 1,
  });
}

export function textsOf(label: Label, sheet: PlanSnapshot, wording: PaperWording): LabelTexts {
  const { t } = wording;
  const material = printable(label.material);
  if (label.kind === 'offcut') {
    return {
      mark: null,
      length: `${wording.leftLength(label.length)}\u00a0${sheet.unit}`,
      details: [`${t('paper.label.offcut')} ${wording.offcutNumbers([label.number])}`.trim()],
      name: '',
      material,
      origin: t('paper.label.fromOrder', { number: orderNames(sheet.orders) }),
    };
  }
  const { part, pieces, surplus } = label;
  const order = sheet.orders[part.order];
  return {
    mark: part.mark,
    length: `${wording.length(part.length)}\u00a0${sheet.unit}`,
    details: [
      surplus ? t('paper.label.surplus') : '',
      pieces === null ? '' : t('paper.pieces', { count: pieces }),
      wording.angles(part),
    ].filter(Boolean),
    name: printable(part.label),
    material,
    origin: dotted(orderName(order), order.number && printable(order.name)),
  };
}
