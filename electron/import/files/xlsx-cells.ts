// Streams the cells out of an XLSX file. The workbook library would need twenty times its unpacked size in memory.
import { SSF, utils, type CellObject, type Range } from '@e965/xlsx';
import { Refusal } from '../../../shared/failure.ts';
import { MAX_COLUMNS, MAX_ROWS } from '../structure/table.ts';
import { readXml } from './read-xml.ts';
import type { ZipEntry } from './zip-entries.ts';

export type StoredCell = CellObject & { struck?: boolean };

/** A worksheet's cells as the file stores them. */
export interface StoredCells {
  name: string;
  hidden: boolean;
  /** By row and column, both sparse. */
  cells: (StoredCell | undefined)[][];
  merges: Range[];
  isRowHidden(row: number): boolean;
  /** Only its first rows were kept. */
  tooLong: boolean;
}

/** For all worksheets together. */
const MAX_CELLS = 250_000;
const MAX_CHARACTERS = 8_000_000;
const MIN_CELLS_PER_WORKSHEET = 25_000;
const ROWS_OF_LONG_WORKSHEET = 100;

const isSet = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

export async function xlsxGrids(entries: ZipEntry[]): Promise<StoredCells[]> {
  const entry = (path: string): ZipEntry | undefined =>
    entries.find(({ name }) => name.toLowerCase() === `xl/${path.replace(/^\/?xl\//, '')}`.toLowerCase());
  const targets = new Map<string | undefined, string>();
  await readXml(entry('_rels/workbook.xml.rels'), { open: (_, { Id, Target = '' }) => targets.set(Id, Target) });
  const listed: { name: string; hidden: boolean; part: ZipEntry }[] = [];
  await readXml(entry('workbook.xml'), {
    open(element, { name = '', state = 'visible', ...others }) {
      if (element !== 'sheet') return;
      const id = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1];
      const part = entry(targets.get(id) ?? '') ?? entry(`worksheets/sheet${listed.length + 1}.xml`);
      if (!part) throw new Refusal('list.damaged');
      listed.push({ name, hidden: state !== 'visible', part });
    },
  });
  const reader = new CellReader(await cellStyles(entry('styles.xml')));
  const grids: StoredCells[] = [];
  // The smallest first, so that a long price list does not crowd the part list out.
  for (const each of listed.toSorted((a, b) => a.part.size - b.part.size))
    grids[listed.indexOf(each)] = { name: each.name, hidden: each.hidden, ...(await reader.worksheet(each.part)) };
  await reader.fillSharedStrings(entries.find(({ name }) => /^xl\/sharedStrings\d*\.xml$/i.test(name)));
  return grids;
}

interface CellStyle {
  /** The number format. */
  z: string;
  struck: boolean;
}

/** By the number of a cell's style. */
async function cellStyles(part: ZipEntry | undefined): Promise<CellStyle[]> {
  const codes: Record<string, string | undefined> = { ...SSF.get_table() };
  const [styles, struckFonts]: [CellStyle[], boolean[]] = [[], []];
  let section = '';
  await readXml(part, {
    open(name, { numFmtId = '0', formatCode, fontId = '0', val = '1' }) {
      if (/^(?:numFmts|fonts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
      if (name === 'numFmt' && section === 'numFmts') codes[numFmtId] = formatCode;
      if (name === 'font' && section === 'fonts') struckFonts.push(false);
      if (name === 'strike' && section === 'fonts') struckFonts[struckFonts.length - 1] = isSet(val);
      if (name === 'xf' && section === 'cellXfs')
        styles.push({ z: codes[numFmtId] ?? 'General', struck: struckFonts[Number(fontId)] });
    },
  });
  return styles;
}

class CellReader {
  readonly #styles: CellStyle[];
  /** The cells that wait for each shared string. Strings that no kept cell uses are never stored. */
  readonly #waiting = new Map<number, StoredCell[]>();
  #cellsLeft = MAX_CELLS;
  #characters = 0;

  constructor(styles: CellStyle[]) {
    this.#styles = styles;
  }

  async worksheet(part: ZipEntry): Promise<Omit<StoredCells, 'name' | 'hidden'>> {
    const [cells, merges, hiddenRows]: [StoredCells['cells'], Range[], Set<number>] = [[], [], new Set()];
    let [row, column, rowCount, cellCount, isHidden, isPhonetic] = [-1, -1, 0, 0, false, false];
    let cell: { type?: string; style?: string; value?: string; formula?: string } = {};
    const tooLong = (): boolean =>
      rowCount > MAX_ROWS || cellCount > Math.max(this.#cellsLeft, MIN_CELLS_PER_WORKSHEET);
    await readXml(part, {
      isDone: tooLong,
      open(name, { r, t, s, hidden, ref }) {
        if (name === 'c') {
          column = r ? utils.decode_cell(r).c : column + 1;
          cell = { type: t, style: s };
        } else if (name === 'row') [row, column, isHidden] = [r ? Number(r) - 1 : row + 1, -1, isSet(hidden)];
        else if (name === 'rPh') isPhonetic = true;
        else if (name === 'mergeCell' && ref && merges.length < MAX_ROWS) merges.push(utils.decode_range(ref));
      },
      close: (name, text) => {
        if (name === 'v' || (name === 't' && !isPhonetic)) cell.value = (cell.value ?? '') + this.#kept(text);
        else if (name === 'f') cell.formula = this.#kept(text) || '…';
        else if (name === 'rPh') isPhonetic = false;
        else if (name === 'c' && (cell.value || cell.formula) && column < MAX_COLUMNS) {
          if (!cells[row]) rowCount++;
          if (isHidden) hiddenRows.add(row);
          cellCount++;
          (cells[row] ??= [])[column] = this.#cell(cell.type, cell.value, cell.formula, cell.style);
        }
      },
    });
    const grid = { merges, isRowHidden: (at: number) => hiddenRows.has(at), tooLong: tooLong() };
    if (grid.tooLong) cells.length = Math.min(cells.length, ROWS_OF_LONG_WORKSHEET);
    this.#cellsLeft -= cellCount;
    if (this.#cellsLeft < -2 * MAX_CELLS) throw new Refusal('list.tooMuch');
    return { ...grid, cells };
  }

  async fillSharedStrings(part: ZipEntry | undefined): Promise<void> {
    let [index, standing, struck, isStruck, isPhonetic] = [0, '', '', false, false];
    await readXml(part, {
      open(name, { val = '1' }) {
        isPhonetic ||= name === 'rPh';
        if (name === 'r' || name === 'strike') isStruck = name === 'strike' && isSet(val);
      },
      close: (name, text) => {
        if (name === 't' && !isPhonetic && this.#waiting.has(index)) {
          if (isStruck) struck += this.#kept(text);
          else standing += this.#kept(text);
        }
        if (name !== 'si') return;
        // Where only some of a text is struck through, the rest has replaced it.
        const value = standing.trim() ? { v: standing, ...(struck && { struck: false }) } : { v: struck, struck: true };
        for (const cell of this.#waiting.get(index) ?? []) Object.assign(cell, value);
        this.#waiting.delete(index++);
        [standing, struck, isStruck, isPhonetic] = ['', '', false, false];
      },
    });
    if (this.#waiting.size > 0) throw new Refusal('list.damaged');
  }

  #cell(type = 'n', value: string | undefined, f: string | undefined, style = '0'): StoredCell {
    if (value === undefined || (value === '' && type === 'n')) return { t: 'z', f };
    if (type === 'n') return { t: 'n', v: parseFloat(value), f, ...this.#styles[Number(style)] };
    if (type === 'd') return { t: 'd', v: new Date(`${value.slice(0, 10)}Z`) };
    const cell: StoredCell = { ...this.#styles[Number(style)], t: 's', v: type === 'b' ? isSet(value) : value };
    if (type !== 's') return cell;
    const waiting = this.#waiting.get(Number(value)) ?? [];
    this.#waiting.set(Number(value), waiting);
    waiting.push(cell);
    return cell;
  }

  /** Counts a text against the limit, and decodes escapes such as `_x000D_`. */
  #kept(text: string): string {
    if ((this.#characters += text.length) > MAX_CHARACTERS) throw new Refusal('list.tooMuch');
    // The parser's text is a slice that would keep its whole chunk in memory.
    const copy = text.length > 12 ? Buffer.from(text).toString() : text;
    return copy.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}
