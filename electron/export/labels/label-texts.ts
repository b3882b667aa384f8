// What one label says, in print and in its QR code.
import { writeQrText } from '../../../shared/printing/qr-text.ts';
import type { LabelledPanel, PanelSnapshot, PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { bandStyles, edgesWith, finishedText, groupText, isPanel, sawnSize } from '../panel-facts.ts';
import type { BandStyles } from '../pdf/bands.ts';
import { printable } from '../pdf/text.ts';
import { dotted, orderName, orderNames, type PaperWording } from '../wording.ts';
import type { Label } from './label-runs.ts';

export interface LabelTexts {
  mark: number | null;
  length: string;
  /** In bold, under the length. */
  details: string[];
  /** Of a panel or a sheet's offcut: its banded edges and its grain. */
  sign: { bands: BandStyles; grain: boolean } | null;
  name: string;
  /** These follow the name. They hold sizes, so each is printed whole or not at all. */
  facts: string[];
  material: string;
  origin: string;
}

export function codeOf(label: Label, sheet: PlanSnapshot): string {
  if (label.kind === 'offcut') return writeQrText(label);
  const { part, pieces, surplus } = label;
  const order = orderName(sheet.orders[part.order]);
  return writeQrText({
    ...sawnSize(part),
    kind: surplus ? 'surplus' : 'part',
    order,
    letter: partLetter(part.mark),
    pieces: pieces ?? 1,
  });
}

export function textsOf(label: Label, sheet: PlanSnapshot, wording: PaperWording): LabelTexts {
  const { t } = wording;
  const material = printable(label.material.name);
  const sheets = label.material.kind === 'panels' ? label.material : null;
  if (label.kind === 'offcut') {
    return {
      mark: null,
      length: `${sheets ? wording.size(label) : wording.leftLength(label.length)}\u00a0${sheet.unit}`,
      details: [`${t('paper.label.offcut')} ${wording.offcutNumbers([label.number])}`.trim()],
      sign: sheets && { bands: [], grain: sheets.grain },
      name: '',
      facts: [],
      material,
      origin: t('paper.label.fromOrder', { number: orderNames(sheet.orders) }),
    };
  }
  const { part, pieces, surplus } = label;
  const order = sheet.orders[part.order];
  return {
    mark: part.mark,
    length: `${wording.size(sawnSize(part))}\u00a0${sheet.unit}`,
    details: [
      surplus ? t('paper.label.surplus') : '',
      pieces === null ? '' : t('paper.pieces', { count: pieces }),
      wording.angles(part),
      sheets ? '' : finishedText(wording, part),
    ].filter(Boolean),
    name: printable(part.label),
    ...(sheets && isPanel(part) ? panelTexts(part, sheets, wording, label.front) : { sign: null, facts: [] }),
    material,
    origin: dotted(orderName(order), order.number && printable(order.name)),
  };
}

/** The bander goes by the label alone, so it names the edging of each edge. */
function panelTexts(
  panel: LabelledPanel,
  material: PanelSnapshot,
  wording: PaperWording,
  front?: number,
): Pick<LabelTexts, 'sign' | 'facts'> {
  const { t } = wording;
  const edges = material.edgings
    .filter(({ materialId }) => panel.edging.includes(materialId))
    .map(({ materialId, name }) => `${edgesWith(t, panel, materialId)}: ${printable(name)}`);
  const facts = [groupText(t, material, panel, front), finishedText(wording, panel), ...edges];
  return {
    sign: { bands: bandStyles(material, panel), grain: material.grain && panel.grain },
    facts: facts.filter(Boolean).map(unbroken),
  };
}

/** A short fact moves to the next line whole. */
function unbroken(fact: string): string {
  return fact.length > 26 ? fact : fact.replaceAll(' ', '\u00a0');
}
