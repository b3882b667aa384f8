// A plan as rows for a spreadsheet. The order of the columns is a public format: add at the end, change none.
import { anglesOf } from '../../shared/bars/mitres/poses.ts';
import type { Language } from '../../shared/messages/language.ts';
import { translator, type Translate } from '../../shared/messages/translate.ts';
import { edgingOn } from '../../shared/panels/edging.ts';
import type { SheetSetup } from '../../shared/panels/setups.ts';
import { finishedSize } from '../../shared/snapshot/finished-size.ts';
import type {
  LabelledPanel,
  LabelledPart,
  MaterialSnapshot,
  PanelSnapshot,
  PlanSnapshot,
} from '../../shared/snapshot/plan-snapshot.ts';
import { formatLength } from '../../shared/values/format-length.ts';
import { lengthInUnit, type Length, type Unit } from '../../shared/values/length.ts';
import { partLetter } from '../../shared/values/part-letter.ts';
import { edgeName, isPanel, sawnSize } from './panel-facts.ts';
import type { Table, TableCell } from './table.ts';
import { dotted, orderName } from './wording.ts';

const COLUMNS = [
  'order',
  'material',
  'source',
  'layout',
  'firstBar',
  'bars',
  'barLength',
  'fromOffcut',
  'letter',
  'label',
  'length',
  'unit',
  'angleStart',
  'angleEnd',
  'perBar',
  'pieces',
  'scrap',
  'offcut',
  'newOffcut',
  'remark',
] as const;

/** Only a plan with an allowance or with panels has these, so that the list of any other stays as it was. */
const ALLOWANCE_COLUMNS = ['finishedLength'] as const;
const PANEL_COLUMNS = [
  'finishedWidth',
  'width',
  'thickness',
  'grain',
  0,
  1,
  2,
  3,
  'edgingMetres',
  'group',
  'sheetWidth',
  'sheetOffcuts',
] as const;

const SOURCES = { bars: 'paper.source.bar', panels: 'paper.source.sheet' } as const;

/** A number stands for one of a panel's edges. */
type Column = (typeof COLUMNS | typeof ALLOWANCE_COLUMNS | typeof PANEL_COLUMNS)[number];
type Row = Partial<Record<Column, TableCell>>;

/** One row for each part on each kind of bar or sheet, then what comes from the shelf and what is uncut. */
export function cutList(sheet: PlanSnapshot, language: Language): Table {
  const t = translator(language);
  const rows = sheet.materials.flatMap((material) => materialRows(sheet, material, language));
  const hasPanels = rows.some(({ width }) => width !== undefined);
  const hasAllowance = rows.some(({ length, finishedLength }) => length !== finishedLength);
  const columns = [
    ...COLUMNS,
    ...(hasPanels || hasAllowance ? ALLOWANCE_COLUMNS : []),
    ...(hasPanels ? PANEL_COLUMNS : []),
  ];
  return {
    name: t('paper.cutList'),
    header: columns.map((column) => titleOf(column, t)),
    rows: rows.map((row) => columns.map((column) => row[column] ?? null)),
  };
}

function titleOf(column: Column, t: Translate): string {
  if (typeof column === 'number') return t('paper.column.edge', { edge: edgeName(t, column) });
  return t(column === 'finishedLength' ? 'allowance.column' : `paper.column.${column}`);
}

function materialRows(sheet: PlanSnapshot, material: MaterialSnapshot, language: Language): Row[] {
  const t = translator(language);
  const { job, plan } = material;
  const inUnit = (length: Length): number => lengthInUnit(length, sheet.unit);
  const aboutPart = (part: LabelledPart, pieces: number): Row => ({
    order: orderName(sheet.orders[part.order]),
    material: material.name,
    letter: partLetter(part.mark),
    label: part.label,
    length: inUnit(sawnSize(part).length),
    finishedLength: inUnit(finishedSize(part).length),
    unit: sheet.unit,
    angleStart: part.angleStart,
    angleEnd: part.angleEnd,
    pieces,
    ...(material.kind === 'panels' && isPanel(part) ? aboutPanel(material, part, sheet.unit, t) : {}),
  });

  let barsBefore = 0;
  const cutRows = material.setups.flatMap(({ number, leftover, layouts }, setup) =>
    layouts.flatMap((position) => {
      const { stock, count, cuts } = plan.layouts[position];
      const aboutBars: Row = {
        source: t(job.stock[stock].offcut ? 'paper.source.offcut' : SOURCES[material.kind]),
        layout: number,
        firstBar: barsBefore + 1,
        bars: count,
        barLength: inUnit(job.stock[stock].length),
        fromOffcut: job.stock[stock].offcutNumber,
        remark: leftover ? t('paper.leftoverPlan') : null,
        ...(material.kind === 'panels'
          ? {
              sheetWidth: inUnit(material.job.stock[stock].width),
              sheetOffcuts: offcutsText(material.setups[setup], sheet.unit, language),
            }
          : {
              scrap: inUnit(material.setups[setup].balance.scrap),
              offcut: inUnit(material.setups[setup].balance.offcut),
              newOffcut: material.newOffcutNumbers[position],
            }),
      };
      barsBefore += count;
      return cuts.map(({ part, quantity, pose }): Row => {
        const pieces = count * quantity;
        const edgingMetres = material.kind === 'panels' ? metresOfEdging(material, part, pieces) : null;
        return {
          ...aboutBars,
          ...aboutPart(job.parts[part], pieces),
          ...anglesOf(job.parts[part], pose),
          perBar: quantity,
          edgingMetres,
        };
      });
    }),
  );
  return [
    ...cutRows,
    ...material.fromShelf.map((pieces) => ({ ...aboutPart(pieces, pieces.quantity), source: t('paper.source.shelf') })),
    ...plan.uncut.map(({ part, quantity, reason }) => ({
      ...aboutPart(job.parts[part], quantity),
      source: t('paper.source.uncut'),
      remark: t(`paper.uncut.${reason}`),
    })),
  ];
}

function aboutPanel({ thickness, grain, edgings }: PanelSnapshot, panel: LabelledPanel, unit: Unit, t: Translate): Row {
  const names = panel.edging.map((id) => edgings.find(({ materialId }) => materialId === id)?.name ?? null);
  return {
    ...Object.fromEntries(names.entries()),
    width: lengthInUnit(panel.cut.width, unit),
    finishedWidth: lengthInUnit(finishedSize(panel).width, unit),
    thickness: thickness && lengthInUnit(thickness, unit),
    grain: t('paper.hasGrain', { grain: String(grain && panel.grain) }),
    group: panel.group,
  };
}

function metresOfEdging({ job, edgings }: PanelSnapshot, part: number, pieces: number): number {
  return lengthInUnit(pieces * edgings.reduce((sum, edging) => sum + edgingOn(job.parts[part], edging), 0), 'm');
}

/** A sheet can leave several: "1480 × 418 no. 31 · 2 × (600 × 300) no. 32". */
function offcutsText({ offcuts }: SheetSetup, unit: Unit, language: Language): string | null {
  const texts = offcuts.map(({ length, width, quantity, number }) => {
    const size = [length, width].map((side) => formatLength(side, unit, language)).join(' × ');
    const name = number === null ? '' : ` ${translator(language)('paper.offcutNumbers', { numbers: String(number) })}`;
    return (quantity > 1 ? `${quantity} × (${size})` : size) + name;
  });
  return dotted(...texts) || null;
}
