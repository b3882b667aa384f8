// The workbook library needs about twenty times a file's unpacked size in memory, and cannot be stopped. So it is
// given a copy that holds only cells with values, and no more of them than it reads in about a second.
import { buffer } from 'node:stream/consumers';
import { StringDecoder } from 'node:string_decoder';
import { zipSync } from 'fflate';
import { Refusal } from '../../../shared/failure.ts';
import { MAX_ROWS } from '../table.ts';
import { SharedTexts } from './shared-texts.ts';
import { zipEntries, type ZipEntry } from './zip-entries.ts';

export const MAX_MARKUP = 8_000_000;
/** Stands in the last row of a sheet of which only the top was kept. */
export const CUT_OFF = 'kroj:cut-off';

const ROWS_OF_CUT_SHEET = 100;
const MAX_PARTS = 1000;
const WORKSHEET = /^xl\/worksheets\/[^/]+\.xml$/i;
const SHARED_TEXTS = /^xl\/sharedStrings\.xml$/i;
const NEEDED =
  /^(?:(?:xl\/)?(?:_rels\/)?[^/]+\.(?:xml|rels|bin)|xl\/worksheets\/[^/]+|mimetype|META-INF\/manifest\.xml)$/i;
/** The library looks for these, though they hold no cells. */
const EXPECTED = /^xl\/(?:(?:chart|dialog|macro)sheets|persons|externalLinks)\/[^/]+\.xml$/i;
const ROW_END = /<\/(?:\w+:)?row>/g;
const HAS_VALUE = /<(?:\w+:)?(?:v|is|f)[ >/]/;

export async function slimWorkbook(zip: Buffer): Promise<Uint8Array> {
  const all = zipEntries(zip);
  const entries = all.filter(({ name }) => NEEDED.test(name) && !/calcChain|vbaProject/i.test(name));
  if (!entries.some(({ name }) => /^(?:(?:xl\/)?workbook\w*\.\w+|content\.xml)$/i.test(name)))
    throw new Refusal('list.notAList');
  if (entries.length > MAX_PARTS) throw new Refusal('list.tooMuch');

  const files: Record<string, Uint8Array> = {};
  for (const { name } of all) if (EXPECTED.test(name)) files[name] = Buffer.from('<empty/>');
  let room = MAX_MARKUP;
  // Sheets come last and the smallest first, so that a long price list does not crowd the part list out.
  const order = (entry: ZipEntry): number => (WORKSHEET.test(entry.name) ? entry.size : 0);
  const textsEntry = entries.find(({ name, size }) => SHARED_TEXTS.test(name) && size > MAX_MARKUP / 4);
  const texts = new SharedTexts();
  for (const entry of entries.filter((other) => other !== textsEntry).sort((a, b) => order(a) - order(b))) {
    const isSheet = WORKSHEET.test(entry.name);
    if (!isSheet && entry.size > room) throw new Refusal('list.tooMuch');
    const sheet = isSheet ? await slimSheet(entry, room) : null;
    const bytes = sheet ? Buffer.from(textsEntry ? texts.renumbered(sheet) : sheet) : await buffer(entry.chunks());
    files[entry.name] = bytes;
    room -= bytes.length;
    if (room < -MAX_MARKUP / 10) throw new Refusal('list.tooMuch');
  }
  if (textsEntry) files[textsEntry.name] = Buffer.from(await texts.table(textsEntry, Math.max(room, MAX_MARKUP / 4)));
  if (files['content.xml']) files['content.xml'] = Buffer.from(slimOpenDocument(files));
  return zipSync(files, { level: 0 });
}

async function slimSheet(entry: ZipEntry, room: number): Promise<string> {
  const decoder = new StringDecoder('utf8');
  const rows: string[] = [];
  let [pending, kept] = ['', 0];
  for await (const chunk of entry.chunks()) {
    pending += decoder.write(chunk);
    const pieces = pending.split(ROW_END);
    pending = pieces.pop() ?? '';
    for (const piece of pieces) {
      const row = piece.slice(Math.max(piece.lastIndexOf('<row'), piece.lastIndexOf('<x:row'), 0));
      // Rows without their number are counted, so the empty ones among them must stay.
      if (!HAS_VALUE.test(row) && /^<[^>]* r=/.test(row)) continue;
      rows.push(`${row.replace(/<(\/?)\w+:/g, '<$1')}</row>`);
      kept += row.length;
    }
    // What is left over is a run of empty rows, or the start of a row.
    if (pending.length > 1_000_000 && !HAS_VALUE.test(pending)) pending = pending.slice(-10_000);
    if (kept + pending.length > Math.max(room, 1_000_000) || rows.length > MAX_ROWS) {
      const mark = `<row r="1048576"><c r="A1048576" t="inlineStr"><is><t>${CUT_OFF}</t></is></c></row>`;
      return worksheet([...rows.slice(0, ROWS_OF_CUT_SHEET).filter(({ length }) => length < 20_000), mark], '');
    }
  }
  if (!/<\/(?:\w+:)?worksheet>|<(?:\w+:)?worksheet[^>]*\/>/.test(pending)) throw new Refusal('list.damaged');
  return worksheet(rows, (pending.match(/mergeCell ref="[A-Z\d:]+"/g) ?? []).map((merge) => `<${merge}/>`).join(''));
}

function worksheet(rows: string[], merges: string): string {
  return `<worksheet><sheetData>${rows.join('')}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
}

/** A few bytes can declare a filled row or cell to be repeated a million times. */
function slimOpenDocument(files: Record<string, Uint8Array>): string {
  const text = (name: string): string => new TextDecoder().decode(files[name]);
  if (text('META-INF/manifest.xml').includes('encryption-data')) throw new Refusal('list.password');
  const content = text('content.xml');
  if (!content.includes('<office:spreadsheet')) throw new Refusal('list.notAList');
  const repeats = (tag: string): number => Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
  let cells = 0;
  for (const row of content.split(/<table:table-row(?=[ >])/)) {
    const filled = row.match(/<table:(?:covered-)?table-cell [^<>]*value-type[^<>]*>/g) ?? [];
    cells += repeats(row.slice(0, row.indexOf('>'))) * filled.reduce((sum, tag) => sum + repeats(tag), 0);
  }
  if (cells > 10 * MAX_ROWS) throw new Refusal('list.tooMuch');
  return content.replace(/(?<=<text:s text:c=")\d{3,}/g, '1');
}
