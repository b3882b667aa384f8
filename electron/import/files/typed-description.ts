// A typed line that describes its stock and has the length inside: `4 x Angle (length=640 width=40)`.
import { lengthInText } from '../structure/length-in-text.ts';
import { COUNTED, LIST_MARK } from '../structure/measure-patterns.ts';
import { hasStockForm, namesHardware, SERIES } from '../words/stock-words.ts';
import type { TypedPart } from './typed-line.ts';

/** `4x `, `4 x `, `4 – ` or `(4) `, but not the start of the section `2x4`. */
export const LEADING_COUNT =
  /^(?:(\d{1,4})(?: [—–-](?= )| ?[x×](?: (?!\d+(?:"|$))|(?<!\d )(?= )|(?=\p{L})))|\((\d{1,4})[x×]?\) ?)/u;
/** The plain reader of typed lines would take a series or a side for the length, or miss the count. */
const MISLEADS = new RegExp(String.raw`${SERIES.source}(?:-\d| ?[x×] ?\d)|^\d+[x×]\d|\b(?:width|thickness) ?[=:]`);

/** `8mm rod 260mm` and `2020 profile 500mm`. */
const SIZE_THEN_MEASURE = new RegExp(String.raw`^(?:\d{1,2}(?:[.,]\d)? ?mm|${SERIES.source}) .*\d ?[cm]?m\b`);

/** With `onlyIfMisleading`, null for every line that `readTypedLine` may be trusted with. */
export function readDescribedPart(line: string, onlyIfMisleading: boolean): TypedPart | null {
  const text = line.replace(LIST_MARK, '');
  const leading = LEADING_COUNT.exec(text);
  const counts = leading
    ? [leading]
    : [...text.matchAll(COUNTED)].filter(([count]) => !SERIES.test(count) && !/^[x×] /.test(count));
  if (counts.length !== 1) return null;
  const label = text
    .replace(counts[0][0], '')
    .replace(/\( ?\)/, '')
    .replace(/^[\s,;:–-]+|[\s,;:–-]+$/g, '');
  const startsWithSize = SIZE_THEN_MEASURE.test(label) && hasStockForm(label);
  if (onlyIfMisleading && !startsWithSize && !MISLEADS.test(label) && !text.startsWith('(')) return null;
  const found = namesHardware(text) ? null : lengthInText(label);
  if (!found?.material) return null;
  return { ...found, quantity: counts[0][1] ?? counts[0][2], certainty: 'sure', label, isInText: true };
}
