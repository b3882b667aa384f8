// Finds the cells that are struck through in ODS and XLS files. The workbook library does not report fonts.
import { MAX_COLUMNS } from '../structure/table.ts';
import { readXml } from './read-xml.ts';
import type { ZipEntry } from './zip-entries.ts';

/** Each is a worksheet's position, a row and a column. */
export type StruckCells = [number, number, number][];

const XLS = {
  start: 0x809,
  end: 0xa,
  font: 0x31,
  format: 0xe0,
  severalNumbers: 0xbd,
  cells: [0x6, 0xfd, 0x203, 0x204, 0x27e],
};
const MAX_STRUCK = 100_000;

export async function struckInOds(content: ZipEntry | undefined): Promise<StruckCells> {
  const [found, styles]: [StruckCells, Set<string | undefined>] = [[], new Set()];
  let [style, sheet, row, nextRow, column] = ['', -1, 0, 0, 0];
  await readXml(content, {
    open(name, attributes) {
      const repeats = (what: string): number => Number(attributes[`table:number-${what}-repeated`] ?? 1);
      if (name === 'style') style = attributes['style:name'] ?? '';
      if ((attributes['style:text-line-through-style'] ?? 'none') !== 'none') styles.add(style);
      if (name === 'table') [sheet, nextRow] = [sheet + 1, 0];
      if (name === 'table-row') [row, nextRow, column] = [nextRow, nextRow + repeats('rows'), 0];
      if (name.endsWith('table-cell')) {
        const isStruck = attributes['office:value-type'] && styles.has(attributes['table:style-name']);
        const end = column + repeats('columns');
        for (let each = row; isStruck && each < nextRow && found.length < MAX_STRUCK; each++)
          for (let at = column; at < Math.min(end, MAX_COLUMNS); at++) found.push([sheet, each, at]);
        column = end;
      }
    },
  });
  return found;
}

export function struckInXls(records: Iterable<[type: number, data: Buffer]>): StruckCells {
  const [found, fonts, formats]: [StruckCells, boolean[], boolean[]] = [[], [], []];
  // The workbook's own records come first, and a chart's stand inside those of its worksheet.
  let [sheet, depth] = [-2, 0];
  for (const [type, data] of records) {
    if (type === XLS.start && depth++ === 0) sheet++;
    if (type === XLS.end) depth--;
    if (data.length < 6) continue;
    // No font has the number 4.
    if (type === XLS.font && fonts.push((data[2] & 8) !== 0) === 4) fonts.push(false);
    if (type === XLS.format) formats.push(fonts[data.readUInt16LE(0)]);
    const count = type === XLS.severalNumbers ? Math.floor((data.length - 6) / 6) : Number(XLS.cells.includes(type));
    for (let at = 0; at < count; at++)
      if (formats[data.readUInt16LE(4 + 6 * at)]) found.push([sheet, data.readUInt16LE(0), data.readUInt16LE(2) + at]);
  }
  return found;
}
