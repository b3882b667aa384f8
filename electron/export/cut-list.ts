// A plan as rows for a spreadsheet. The order of the columns is a public format: add at the end, change none.
import type { Language } from '../../shared/messages/language.ts';
import { translator, type Translate } from '../../shared/messages/translate.ts';
import type { LabelledPart, MaterialSnapshot, PlanSnapshot } from '../../shared/snapshot/plan-snapshot.ts';
import { lengthInUnit, type Length } from '../../shared/values/length.ts';
import { partLetter } from '../../shared/values/part-letter.ts';
import type { Table, TableCell } from './table.ts';
import { orderName } from './wording.ts';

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

type Row = Partial<Record<(typeof COLUMNS)[number], TableCell>>;

/** One row for each part on each kind of bar, then what comes from the shelf and what is uncut. */
export function cutList(sheet: PlanSnapshot, language: Language): Table {
  const t = translator(language);
  const rows = sheet.materials.flatMap((material) => materialRows(sheet, material, t));
  return {
    name: t('paper.cutList'),
    header: COLUMNS.map((column) => t(`paper.column.${column}`)),
    rows: rows.map((row) => COLUMNS.map((column) => row[column] ?? null)),
  };
}

function materialRows(sheet: PlanSnapshot, material: MaterialSnapshot, t: Translate): Row[] {
  const { job, plan } = material;
  const inUnit = (length: Length): number => lengthInUnit(length, sheet.unit);
  const aboutPart = (part: LabelledPart): Row => ({
    order: orderName(sheet.orders[part.order]),
    material: material.name,
    letter: partLetter(part.mark),
    label: part.label,
    length: inUnit(part.length),
    unit: sheet.unit,
    angleStart: part.angleStart,
    angleEnd: part.angleEnd,
  });

  let barsBefore = 0;
  const cutRows = material.setups.flatMap(({ number, leftover, balance, layouts }) =>
    layouts.flatMap((position) => {
      const { stock, count, cuts } = plan.layouts[position];
      const aboutBars: Row = {
        source: t(job.stock[stock].offcut ? 'paper.source.offcut' : 'paper.source.bar'),
        layout: number,
        firstBar: barsBefore + 1,
        bars: count,
        barLength: inUnit(job.stock[stock].length),
        fromOffcut: job.stock[stock].offcutNumber,
        scrap: inUnit(balance.scrap),
        offcut: inUnit(balance.offcut),
        newOffcut: material.newOffcutNumbers[position],
        remark: leftover ? t('paper.leftoverPlan') : null,
      };
      barsBefore += count;
      return cuts.map(({ part, quantity }) => {
        return { ...aboutBars, ...aboutPart(job.parts[part]), perBar: quantity, pieces: count * quantity };
      });
    }),
  );
  return [
    ...cutRows,
    ...material.fromShelf.map((pieces) => ({
      ...aboutPart(pieces),
      source: t('paper.source.shelf'),
      pieces: pieces.quantity,
    })),
    ...plan.uncut.map(({ part, quantity, reason }) => ({
      ...aboutPart(job.parts[part]),
      source: t('paper.source.uncut'),
      pieces: quantity,
      remark: t(`paper.uncut.${reason}`),
    })),
  ];
}
