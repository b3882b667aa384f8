// Tells by its bytes, never by its name, what a file is, and turns it into sheets of text.
import { Refusal } from '../../../shared/failure.ts';
import type { ReadingChoices, Encoding, Separator } from '../../../shared/part-lists/list-reading.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { Worksheet } from '../structure/table.ts';
import { decodeText } from './decode-text.ts';
import { jsonRows } from './json-rows.ts';
import { textRows } from './text-rows.ts';

export interface OpenedFile {
  sheets: Worksheet[];
  isWorkbook: boolean;
  encoding?: Encoding;
  separator?: Separator;
}

const PICTURE =
  /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|BM.{4}\0{4}|II\*\0|MM\0\*|RIFF.{4}WEBP|.{4}ftyp(?:hei|avif|mif))|<svg[ >]/s;
const ZIP_OR_COMPOUND = ['PK\x03\x04', 'PK\x05\x06', '\xd0\xcf\x11\xe0'];
/** Some programs give their HTML or XML report the name of a workbook. */
const MARKUP = /^\s*<(?:\?xml|!doctype|html|table|head|meta|body)/i;

/** Whether opening it takes the workbook library, whose time and memory only a worker thread can bound. */
export function needsWorkbookLibrary(bytes: Uint8Array): boolean {
  return isPacked(bytes) || MARKUP.test(decodeText(bytes.subarray(0, 400)).text);
}

export async function openFile(bytes: Uint8Array, choices: ReadingChoices): Promise<OpenedFile> {
  if (bytes.length > LIMITS.fileBytes) throw new Refusal('limit.fileBytes');
  const start = startOf(bytes);
  if (/^\s*%PDF-/.test(start)) throw new Refusal('list.isPdf');
  if (PICTURE.test(start)) throw new Refusal('list.isPicture');
  if (start.startsWith('{\\rtf')) throw new Refusal('list.notAList');
  if (needsWorkbookLibrary(bytes)) {
    const { workbookSheets } = await import('./workbook-sheets.ts');
    const sheets = await workbookSheets(isPacked(bytes) ? bytes : decodeText(bytes, choices.encoding).text);
    return { sheets, isWorkbook: true };
  }
  const { text, encoding } = decodeText(bytes, choices.encoding);
  if (isBinary(text)) throw new Refusal('list.notAList');
  const json = jsonRows(text);
  const { rows, separator } = json ? { rows: json, separator: undefined } : textRows(text, choices.separator);
  return { sheets: [{ name: '', rows, hidden: false, tooLong: false }], isWorkbook: false, encoding, separator };
}

function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 400));
}

function isPacked(bytes: Uint8Array): boolean {
  return ZIP_OR_COMPOUND.includes(startOf(bytes.subarray(0, 4)));
}

/** Fixed-width exports pad with NULs, so those alone prove nothing. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 4000);
  return (sample.match(/[^\P{Cc}\s\0]|\ufffd/gu)?.length ?? 0) > 2 + sample.length / 25;
}
