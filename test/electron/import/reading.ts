import { utils, write } from '@e965/xlsx';
import { readList } from '../../../electron/import/read-list.ts';
import { Refusal } from '../../../shared/failure.ts';
import { formatLength } from '../../../shared/values/format-length.ts';

export function read(file, { choices = {}, ...request } = {}) {
  const bytes = typeof file === 'string' ? Buffer.from(file) : file;
  const usual = { kind: 'parts', defaultUnit: 'mm', language: 'en', remembered: new Map(), edits: [] } as const;
  return readList(bytes, { ...usual, choices, ...request });
}

/**
 * A reading in short: `4×720 Leg [Oak]` for a part in millimetres, `3: code` for a fault in row 3,
 * and a lone code for a question or a refusal.
 */
export async function outcomeOf(file, request = {}) {
  try {
    const { rows, refusal, columnQuestion } = await read(file, request);
    const open = refusal ?? columnQuestion;
    return open ? open.code : rows.map(inShort).join('; ');
  } catch (error) {
    if (error instanceof Refusal) return error.failure.code;
    throw error;
  }
}

function inShort({ row, quantity, length, label, material, angleStart, angleEnd, faults }) {
  if (faults.length > 0) return `${row}: ${faults[0].message.code}`;
  const angles = angleStart || angleEnd ? `${angleStart}°/${angleEnd}°` : '';
  return [`${quantity}×${formatLength(length, 'mm')}`, label, material && `[${material}]`, angles]
    .filter(Boolean)
    .join(' ');
}

export const warningsOf = async (file, request = {}) => (await read(file, request)).warnings.map(({ code }) => code);

/** `sheets` maps names to rows; `change` may work on the workbook before it is written. */
export function workbook(sheets, { bookType = 'xlsx', change = (book) => book } = {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  change(book);
  return write(book, { type: 'buffer', bookType, bookSST: bookType === 'xlsx', compression: true });
}
