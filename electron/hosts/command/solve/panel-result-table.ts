import type { Pieces } from '../../../../shared/bars/plan.ts';
import { costsPerUnit, crosswise, cutSize } from '../../../../shared/panels/cutting-rules.ts';
import { sheetOffcuts } from '../../../../shared/panels/geometry.ts';
import type { CutDirection, Dimensions } from '../../../../shared/panels/job.ts';
import type { PanelFigures } from '../../../../shared/panels/plan-figures.ts';
import type { SheetLayout, Slice } from '../../../../shared/panels/plan.ts';
import { formatLength } from '../../../../shared/values/format-length.ts';
import { formatMoney, formatNumber, formatPercent } from '../../../../shared/values/format.ts';
import { t } from '../faults.ts';
import { SEPARATOR } from '../text-table.ts';
import type { CommandOrder } from './order.ts';
import type { SolvedSheetMaterial } from './panel-order.ts';
import { isCutInDoubt } from '../../../../shared/bars/plan.ts';

/** Each layout is its cut tree: a line for each fence setting, indented by its stage. */
export function sheetMaterialLines(
  order: CommandOrder,
  material: SolvedSheetMaterial,
  figures: PanelFigures,
): string[] {
  const { job, plan, partRows } = material;
  const length = (value: number): string => formatLength(value, order.unit);
  const size = (sides: Dimensions): string => `${length(sides.length)} × ${length(sides.width)}`;
  const name = (panel: number): string => {
    const [ordered, cut] = [order.sheetGoods.panels[partRows[panel]], cutSize(job.parts[panel], job.banding)];
    const sizes =
      size(cut) === size(ordered) ? size(cut) : t('solvePanels.cutSize', { cut: size(cut), finished: size(ordered) });
    return `${sizes} ${ordered.label}`.trimEnd();
  };
  const pieces = ({ part, quantity }: Pieces): string => t('solvePanels.pieces', { quantity, panel: name(part) });

  const sliceLines = ({ size: fence, repeat, content }: Slice, direction: CutDirection): string[] => {
    const cut = t('solvePanels.cut', { direction, fence: length(fence), repeat });
    if (Array.isArray(content))
      return [cut, ...content.flatMap((slice) => sliceLines(slice, crosswise(direction))).map(indented)];
    return [`${cut}: ${name(content.part)}${content.turned ? `, ${t('solvePanels.turned')}` : ''}`];
  };
  const layoutLines = (layout: SheetLayout, n: number): string[] => {
    const sheet = job.stock[layout.stock];
    const keep = sheetOffcuts(job, layout).map(({ quantity, ...offcut }) =>
      t('solvePanels.pieces', { quantity, panel: size(offcut) }),
    );
    const values = { layout: n + 1, count: layout.count, size: size(sheet), offcut: String(sheet.offcut) };
    return [
      ...(layout.leftover && !plan.layouts[n - 1]?.leftover ? [t('solve.leftoverPlan')] : []),
      indented(t('solvePanels.layout', values)),
      ...layout.strips
        .flatMap((strip) => sliceLines(strip, layout.firstCut))
        .map(indented)
        .map(indented),
      ...(keep.length > 0 ? [indented(indented(t('solve.keep', { length: keep.join(' | ') })))] : []),
    ];
  };

  const alone = order.parts.length === 0 && partRows.length === order.sheetGoods.panels.length;
  return [
    ...(material.name || !alone ? [material.name || t('solve.noMaterial')] : []),
    ...plan.layouts.flatMap(layoutLines),
    ...(figures.surplus.length > 0 ? [t('solve.surplus', { pieces: figures.surplus.map(pieces).join(' | ') })] : []),
    ...plan.uncut.map((uncut) =>
      t('solvePanels.uncut', { pieces: pieces(uncut), reason: uncut.reason.replaceAll('-', '_') }),
    ),
    ...(plan.layouts.length > 0 ? [summary(figures), standing(material, figures)] : []),
  ];
}

function indented(line: string): string {
  return `  ${line}`;
}

function summary({ bars: sheets, leftoverBars: leftoverSheets, price, setups, yield: share }: PanelFigures): string {
  const split =
    leftoverSheets > 0 && leftoverSheets < sheets ? `${sheets - leftoverSheets} + ${leftoverSheets} = ` : '';
  return [
    split + t('solvePanels.sheets', { sheets }),
    ...(price === null ? [] : [t('solve.price', { price: formatMoney(price, null, 'en') })]),
    t('solve.yield', { share: formatPercent(share, 'en') }),
    t('solve.setups', { setups }),
  ].join(SEPARATOR);
}

function standing({ job, plan, relaxation }: SolvedSheetMaterial, { cost, price }: PanelFigures): string {
  const gap =
    formatNumber((cost - plan.lowerBound) / costsPerUnit(job), 'en', 4) + (price === null ? ` ${job.unit}²` : '');
  const values = { priced: String(price !== null), gap, stages: job.saw.stages };
  const undecided = isCutInDoubt(plan);
  return [
    t(plan.optimal ? 'solvePanels.proved' : undecided ? 'solve.mayCutMore' : 'solvePanels.gap', values),
    ...(relaxation ? [t('solvePanels.inTheory', { sheets: formatNumber(relaxation.bars, 'en', 3) })] : []),
  ].join(SEPARATOR);
}
