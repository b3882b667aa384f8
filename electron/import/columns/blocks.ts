// A list is one block of rows under a header, or several where another header follows.
import type { WrittenUnit } from '../../../shared/values/plain-length.ts';
import { findOtherHeaders, ROWS_SEARCHED, signatureOf, type TableHeader } from '../structure/header.ts';
import { noteOf, unitInNote } from '../structure/notes.ts';
import { isNumeric } from '../structure/rough-values.ts';
import { isBlank, type TableRow } from '../structure/table.ts';
import { interpretBlock, type StructureRequest } from './interpret-block.ts';
import type { TableBlock } from './table-block.ts';

export interface TableStructure {
  titles: TableRow[];
  /** The rows of every header but the main one. */
  otherHeaders: TableRow[];
  blocks: TableBlock[];
  /** The block whose columns the user sees and can change. */
  main: TableBlock;
}

export function findBlocks(
  rows: readonly TableRow[],
  main: TableHeader | null,
  request: StructureRequest,
): TableStructure {
  const others = main ? findOtherHeaders(rows, main) : [];
  const headers = [main, ...others].sort((a, b) => (a?.at ?? 0) - (b?.at ?? 0));
  const above = rows.slice(0, headers[0]?.at ?? 0);
  // On a drawing, a list grows upwards from its header.
  const growsUpwards = headers[0]?.end === rows.length && above.some(({ cells }) => cells.filter(isNumeric).length > 1);
  const titles = growsUpwards ? [] : above;
  const bodies = growsUpwards
    ? [above]
    : headers.map((header, at) => rows.slice(header?.end ?? 0, headers[at + 1]?.at));
  const signatures = headers.map((header) => (header ? signatureOf(header) : ''));
  const mainAt = headers.indexOf(main);
  const titleUnit = unitInNotes(titles, main, bodies.flat());

  // Blocks with the same header share their roles. The user's choices apply only to those with the main header.
  const bySignature = new Map<string, TableBlock>();
  const blocks = headers.map((header, at) => {
    const signature = signatures[at];
    const isMain = signature === signatures[mainAt];
    const own = isMain ? request : { ...request, choices: {}, rememberedUnit: undefined, isSecondary: true };
    const alike = (): TableRow[] => bodies.filter((_, other) => signatures[other] === signature).flat();
    const block = bySignature.get(signature) ?? interpretBlock(alike(), header, titleUnit, own);
    bySignature.set(signature, block);
    return { ...block, rows: bodies[at] };
  });
  // `Bar length` is the length of the parts where the file has no other.
  if (blocks.every((block) => block.isStock || !hasLength(block))) for (const block of blocks) block.isStock = false;
  const otherHeaders = others.flatMap(({ at, end }) => rows.slice(at, end));
  return { titles, blocks, otherHeaders, main: blocks[mainAt] };
}

export function hasLength({ roles }: TableBlock): boolean {
  return roles.some((role) => ['length', 'totalLength', 'finishedLength', 'size', 'lengthInText'].includes(role));
}

/** The unit that a note names above, beside or below the table. Notes between the parts may not hold for all. */
function unitInNotes(titles: TableRow[], header: TableHeader | null, body: TableRow[]): WrittenUnit | null {
  const mayBePart = ({ cells }: TableRow): boolean => cells.some(isNumeric);
  const around = [
    ...body.slice(0, Math.max(body.findIndex(mayBePart), 0)),
    ...body.slice(body.findLastIndex(mayBePart) + 1),
  ];
  const beside = header?.headings.filter((_, at) => body.every(({ cells }) => isBlank(cells[at]))) ?? [];
  const notes = [
    ...titles.map(noteOf),
    ...beside.map(({ text }) => text).filter((text) => /^(?:\S+ ){2}/.test(text)),
    ...around.slice(0, ROWS_SEARCHED).map(noteOf),
  ];
  return notes.map(unitInNote).find(Boolean) ?? null;
}
