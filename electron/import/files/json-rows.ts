// A list of objects is a table whose headings are their keys.
import { Refusal } from '../../../shared/failure.ts';
import { cleanCell, MAX_COLUMNS, MAX_ROWS, type TableRow } from '../structure/table.ts';

/** Parsed, JSON takes many times its size in memory. This is ample for the most parts that an order holds. */
const MAX_JSON_LENGTH = 5_000_000;

type Entry = Record<string, unknown>;

const isEntry = (value: unknown): value is Entry =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads a job's `parts`, or a bare list of parts, numbered from 1. Null where the text is not JSON. */
export function jsonRows(whole: string): TableRow[] | null {
  // Copied from a chat or a manual, it comes with a code fence or a comment.
  const text = whole.replace(/^(?:```|\/\/).*/gm, '');
  if (!/^\s*(?:\[\s*)?\{\s*"/.test(text.slice(0, 1000))) return null;
  if (text.length > MAX_JSON_LENGTH) throw new Refusal('list.tooMuch');
  const json = parsed(text);
  const list = isEntry(json) ? json.parts : json;
  if (!Array.isArray(list) || !list.every(isEntry)) throw new Refusal('list.notAList');
  if (list.length > MAX_ROWS) throw new Refusal('list.tooMuch');

  const common = isEntry(json) && json.unit !== undefined ? { unit: json.unit } : {};
  const entries = list.map((entry) => new Map(Object.entries({ ...common, ...entry }).flatMap(flattened)));
  const keys = [...new Set(entries.flatMap((entry) => [...entry.keys()]))].slice(0, MAX_COLUMNS);
  const rows = entries.map((entry, at) => ({
    number: at + 1,
    cells: keys.map((key) => cleanCell(cellText(entry.get(key)))),
    kinds: keys.map((key) => (typeof entry.get(key) === 'number' ? ('number' as const) : undefined)),
  }));
  return [{ number: 0, cells: keys.map((key) => (key === 'units' ? 'unit' : key)) }, ...rows];
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal('list.damaged');
  }
}

function flattened([key, value]: [string, unknown]): [string, unknown][] {
  return isEntry(value) ? Object.entries(value) : [[key, value]];
}

function cellText(value: unknown): string {
  if (Array.isArray(value)) return value.filter((item) => typeof item !== 'object').join(', ');
  return typeof value === 'object' || value === undefined ? '' : String(value);
}
