import { barBalance } from '../../../../shared/bars/cutting-rules.ts';
import { hasSlantedEnds, measurableLength } from '../../../../shared/bars/measurable-length.ts';
import { anglesOf } from '../../../../shared/bars/mitres/poses.ts';
import { planFigures, type PlanFigures } from '../../../../shared/bars/plan-figures.ts';
import { isCutInDoubt, setupsClaim, type Layout, type PosedPieces } from '../../../../shared/bars/plan.ts';
import { panelFigures, type PanelFigures } from '../../../../shared/panels/plan-figures.ts';
import { formatLength } from '../../../../shared/values/format-length.ts';
import { formatMoney, formatNumber, formatPercent } from '../../../../shared/values/format.ts';
import { lengthInUnit } from '../../../../shared/values/length.ts';
import { moneyAsNumber } from '../../../../shared/values/money.ts';
import { oneLine, t } from '../faults.ts';
import { aligned, lengthAndAngles, SEPARATOR } from '../text-table.ts';
import type { CommandOrder, PlannedOrder, SolvedMaterial } from './order.ts';
import { sheetMaterialLines } from './panel-result-table.ts';

export function resultTable({ order, materials, sheetMaterials }: PlannedOrder): string {
  const figures = materials.map(({ job, plan }) => planFigures(job, plan.layouts));
  const sheetFigures = sheetMaterials.map(({ job, plan }) => panelFigures(job, plan.layouts));
  const all = [...materials, ...sheetMaterials];
  const lines = [t('solve.heading', { name: order.name, unit: order.unit, rounding: all[0].plan.rounding })];
  materials.forEach((material, n) => lines.push('', ...materialLines(order, material, figures[n])));
  const sheetLines = sheetMaterials.flatMap((material, n) => [
    '',
    ...sheetMaterialLines(order, material, sheetFigures[n]),
  ]);
  const total = all.length > 1 ? ['', totalLine(figures, sheetFigures)] : [];
  return `${[...lines, ...sheetLines, ...total].map((line) => oneLine(line).replaceAll('\u00a0', ' ')).join('\n')}\n`;
}

function materialLines(order: CommandOrder, material: SolvedMaterial, figures: PlanFigures): string[] {
  const { job, plan, partRows } = material;
  const length = (value: number): string => formatLength(value, order.unit);
  const pieces = ({ part, quantity, pose }: PosedPieces): string => {
    const given = order.parts[partRows[part]];
    const ordered = { ...given, ...anglesOf(given, pose) };
    return `${quantity} × ${lengthAndAngles(ordered, order.unit)} ${ordered.label}`.trimEnd();
  };
  const slanted = hasSlantedEnds(job.parts);
  const cells = (layout: Layout): string[] => {
    const stock = job.stock[layout.stock];
    const { remainder: exact, offcut } = barBalance(job, layout);
    const remainder = slanted ? measurableLength(exact, order.unit, 'down') : exact;
    return [
      String(layout.count),
      stock.offcut ? t('solve.offcut', { length: length(stock.length) }) : length(stock.length),
      offcut > 0 ? t('solve.keep', { length: length(remainder) }) : length(remainder),
      byTurns(layout.cuts)
        .map((cut) => (cut.alternates ? t('solve.everyOtherTurned', { pieces: pieces(cut) }) : pieces(cut)))
        .join(' | '),
    ];
  };

  const header = [t('solve.columnBars'), t('solve.columnStock'), t('solve.columnRemainder'), t('solve.columnPieces')];
  const table =
    plan.layouts.length > 0 ? aligned([header, ...plan.layouts.map(cells)], 3).map((line) => `  ${line}`) : [];
  const firstLeftover = plan.layouts.findIndex((layout) => layout.leftover);
  if (firstLeftover >= 0) table.splice(firstLeftover + 1, 0, t('solve.leftoverPlan'));
  return [
    ...(material.name || partRows.length < order.parts.length + order.sheetGoods.panels.length
      ? [material.name || t('solve.noMaterial')]
      : []),
    ...table,
    ...(figures.surplus.length > 0 ? [t('solve.surplus', { pieces: figures.surplus.map(pieces).join(' | ') })] : []),
    ...plan.uncut.map((uncut) => t('solve.uncut', { pieces: pieces(uncut), reason: uncut.reason.replace('-', '_') })),
    ...(plan.layouts.length > 0 ? [summary(figures), standing(material, figures)] : []),
  ];
}

/** Pieces of one part that lie this way and that in turn become one entry. */
function byTurns(cuts: readonly PosedPieces[]): (PosedPieces & { alternates: boolean })[] {
  const entries: (PosedPieces & { alternates: boolean })[] = [];
  cuts.forEach((cut, n) => {
    const last = entries.at(-1);
    const follows = last?.part === cut.part && cut.quantity === 1 && cuts[n - 1].quantity === 1;
    if (follows && (!last.alternates || cuts[n - 2].pose === cut.pose)) {
      last.quantity++;
      last.alternates = true;
    } else entries.push({ ...cut, alternates: false });
  });
  return entries;
}

function summary({ bars, leftoverBars, price, setups, yield: share }: PlanFigures): string {
  const split = leftoverBars > 0 && leftoverBars < bars ? `${bars - leftoverBars} + ${leftoverBars} = ` : '';
  return [
    split + t('solve.bars', { bars }),
    ...(price === null ? [] : [t('solve.price', { price: formatMoney(price, null, 'en') })]),
    t('solve.yield', { share: formatPercent(share, 'en') }),
    t('solve.setups', { setups }),
  ].join(SEPARATOR);
}

function standing({ job, plan, relaxation }: SolvedMaterial, figures: PlanFigures): string {
  const { cost, price } = figures;
  const inUnit = (length: number): string => `${formatNumber(lengthInUnit(length, job.unit), 'en', 3)} ${job.unit}`;
  const amount = (value: number): string =>
    price === null ? inUnit(value) : formatNumber(moneyAsNumber(value), 'en', 4);
  const values = { priced: String(price !== null), gap: amount(cost - plan.lowerBound) };
  const undecided = isCutInDoubt(plan);
  return [
    ...(plan.shortBy ? [t('solve.shortBy', { length: inUnit(plan.shortBy) })] : []),
    t(plan.optimal ? 'solve.proved' : undecided ? 'solve.mayCutMore' : 'solve.gap', values),
    ...(setupsClaim(plan, figures) === 'fewest' ? [t('solve.fewestSetups')] : []),
    ...(relaxation ? [t('solve.inTheory', { bars: formatNumber(relaxation.bars, 'en', 3) })] : []),
  ].join(SEPARATOR);
}

function totalLine(ofBars: PlanFigures[], ofSheets: PanelFigures[]): string {
  const materials = [...ofBars, ...ofSheets];
  const bars = ofBars.reduce((sum, figures) => sum + figures.bars, 0);
  const sheets = ofSheets.reduce((sum, figures) => sum + figures.bars, 0);
  const counts = [
    ...(ofBars.length > 0 ? [t('solve.total', { bars })] : []),
    ...(ofSheets.length > 0 ? [t(ofBars.length > 0 ? 'solvePanels.sheets' : 'solvePanels.total', { sheets })] : []),
  ];
  const prices = materials.flatMap(({ price }) => price ?? []);
  const price = formatMoney(
    prices.reduce((sum, each) => sum + each, 0),
    null,
    'en',
  );
  const priced = prices.length === materials.length ? 'solve.price' : 'solve.partialPrice';
  return [...counts, ...(prices.length > 0 ? [t(priced, { price })] : [])].join(SEPARATOR);
}
