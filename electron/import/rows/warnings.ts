// What was read as the rules say, but deserves a look.
import type { Language } from '../../../shared/messages/language.ts';
import {
  rowList,
  type Reading,
  type ReadRow,
  type RowPlace,
  type Warning,
} from '../../../shared/part-lists/list-reading.ts';
import { formatLengthWithUnit } from '../../../shared/values/format-length.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import { unitIn } from '../../../shared/values/plain-length.ts';
import { holdsWords, median } from '../structure/rough-values.ts';
import type { RowDoubt, TableRow } from '../structure/table.ts';
import { sectionIn, woodOrMetalIn } from '../words/cell-words.ts';
import { stockSizeIn } from '../words/stock-words.ts';
import { isUnrounded } from './rounding.ts';

const MIN_USUAL_LENGTH = 10 * UNIT_LENGTH.mm;
const MAX_USUAL_LENGTH = 25 * UNIT_LENGTH.m;

const MAY_BE_TAKEN_IN: RowDoubt[] = ['sheet', 'hardware', 'struck'];
const MAY_BE_LEFT_OUT: RowDoubt[] = ['hidden', 'noPart', 'cancelled', 'single', 'wide'];

export function warningsAboutRows(
  reading: Reading,
  table: readonly TableRow[],
  textColumns: number[],
  doubts: ReadonlyMap<RowDoubt, RowPlace[]>,
  language: Language,
): Warning[] {
  const { rows, skipped, used, unit, unitIsKnown } = reading;
  const lengthColumn = used.roles.indexOf('length');
  const written = ({ id }: ReadRow): string => table[id].cells[lengthColumn] || '';
  const hasBareFraction = (row: ReadRow): boolean => /(?:\/\d+|[¼-¾⅐-⅞])$/.test(written(row));
  const sound = rows.filter(({ faults, item }) => faults.length === 0 && !item);

  const found: [RowDoubt, readonly (RowPlace & Partial<ReadRow>)[]][] = [
    ['short', sound.filter(({ length }) => length < MIN_USUAL_LENGTH)],
    ['long', sound.filter(({ length }) => length > MAX_USUAL_LENGTH)],
    ['fraction', unitIsKnown || unit === 'in' ? [] : sound.filter(hasBareFraction)],
    ['bare', unitIsKnown ? [] : inDoubtfulUnit(sound, written, used.unit)],
    ['unrounded', used.rounded ? [] : sound.filter(({ length }) => isUnrounded(length))],
    ['hidden', rows.filter(({ hidden }) => hidden)],
    ['noMaterial', rows.some(({ material }) => material) ? rows.filter(({ material }) => !material) : []],
    ['mixed', ofMixedMaterials(rows, table, textColumns)],
    ['noLength', skipped.filter(({ reason }) => reason.code === 'list.skip.noLength')],
    ...doubts,
  ];
  return found
    .filter(([, places]) => places.length > 0)
    .map(([topic, places]) => {
      const example = ['short', 'long', 'unrounded'].includes(topic) ? places[0].length : undefined;
      return {
        code: `list.rows.${topic}`,
        values: { ...rowList(places), ...(example && { length: formatLengthWithUnit(example, unit, language) }) },
        ...(MAY_BE_TAKEN_IN.includes(topic) && { takeIn: places.map(({ id }) => id) }),
        ...(MAY_BE_LEFT_OUT.includes(topic) && { leaveOut: places.map(({ id }) => id) }),
      };
    });
}

/** Beside `72 cm`, a bare 130 is more likely centimetres than the millimetres that it was read as. */
function inDoubtfulUnit(rows: ReadRow[], written: (row: ReadRow) => string, bareUnit: Reading['unit']): ReadRow[] {
  const { bare = [], named = [] } = Object.groupBy(rows, (row) => (/^[\d.,]+$/.test(written(row)) ? 'bare' : 'named'));
  const other = bare.length > 0 && named.map((row) => unitIn(written(row))).find((unit) => unit && unit !== bareUnit);
  if (!other) return [];
  const ratio = median(bare.map(({ length }) => length)) / median(named.map(({ length }) => length));
  const distance = (factor: number): number => Math.abs(Math.log(ratio * factor));
  return distance(UNIT_LENGTH[other] / UNIT_LENGTH[bareUnit]) < distance(1) + Math.LN2 ? bare : [];
}

/** Rows of one material whose other texts differ in a wood or a cross-section, of which its name says nothing. */
function ofMixedMaterials(rows: ReadRow[], table: readonly TableRow[], textColumns: number[]): ReadRow[] {
  for (const [material, alike] of Map.groupBy(rows, (row) => row.material)) {
    for (const signIn of [woodOrMetalIn, sectionIn, stockSizeIn].filter((sign) =>
      sign === stockSizeIn ? !/\d/.test(material) : sign(material) === '',
    )) {
      for (const at of textColumns) {
        const byText = Map.groupBy(alike, ({ id }) => table[id].cells[at] ?? '');
        const bySign = Map.groupBy(byText, ([text]) => (holdsWords(text) ? signIn(text) : ''));
        bySign.delete('');
        if (bySign.size > 1) return [...bySign.values()].map(([[, [first]]]) => first);
      }
    }
  }
  return [];
}
