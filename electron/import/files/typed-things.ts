// A typed bill of materials counts motors and screws between its bars. Their numbers are no lengths.
import { unitIn } from '../../../shared/values/plain-length.ts';
import { COUNTED, LIST_MARK } from '../structure/measure-patterns.ts';
import { roughLength } from '../structure/rough-values.ts';
import { mostly } from '../structure/table.ts';
import { hasStockForm, namesFastener, namesHardware } from '../words/stock-words.ts';
import { LEADING_COUNT } from './typed-description.ts';
import type { TypedPart } from './typed-line.ts';

/** In millimetres. Beside hardware, a shorter measure is a diameter. */
const MIN_LENGTH = 30;

/** `4x locking castors` and `16 x M5x10 screws` are counted, but not cut. */
export function thingWithoutLength(text: string): 'list.skip.hardware' | 'list.skip.noLength' | null {
  const name = text.replace(LIST_MARK, '').replace(COUNTED, '').replace(LEADING_COUNT, '');
  if (namesFastener(name) || (namesHardware(name) && !/\d{3}(?! grit)/.test(name))) return 'list.skip.hardware';
  // A digit inside a word, as in `M8` or `NEMA17`, is no length.
  const hasNumber = /(?<![\p{L}\d])\d/u.test(name.replace(/\b[A-Z]{2,} \d{1,2}\b/, ''));
  return !hasNumber && /\p{L}{3}/u.test(name) && name.split(' ').length <= 12 ? 'list.skip.noLength' : null;
}

/** Whether several lines count things without a length, while most of the others give theirs with a unit. */
export function isBillOfMaterials(lines: readonly { text: string; part: TypedPart | null }[]): boolean {
  const counted = lines.filter(({ text }) => LEADING_COUNT.test(text.replace(LIST_MARK, '')));
  const things = counted.filter(({ text, part }) => (part ? namesHardware(text) : thingWithoutLength(text)));
  const parts = counted.flatMap(({ text, part }) => (part && !namesHardware(text) ? [part] : []));
  return things.length >= 2 && !mostly(parts, ({ length }) => unitIn(length) === null);
}

/** For a line in such a list: `1x Arduino Mega 2560` or `6x 8mm steel balls`, but not `2 x 5OO rails`. */
export function isThing(line: string, part: TypedPart | null): boolean {
  const text = line.replace(LIST_MARK, '');
  if (!LEADING_COUNT.test(text)) return false;
  if (namesHardware(text) || (part && (roughLength(part.length) ?? 0) < MIN_LENGTH)) return true;
  const hasUnit = part !== null && unitIn(part.length) !== null;
  return !hasUnit && !hasStockForm(text) && !/^\s*\d/.test(text.replace(LEADING_COUNT, ''));
}
