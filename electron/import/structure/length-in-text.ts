// Finds a part's length inside its name or part number: `Extrusion 2040 520mm`, `HFSB5-2020-415-TPW`, `2x6, 10 ft`.
import { unitIn } from '../../../shared/values/plain-length.ts';
import { hasCrossSection } from '../words/cell-words.ts';
import { hasStockForm, mentionsStock, namesHardware, SERIES, withoutPlaceWords } from '../words/stock-words.ts';
import { CHAIN, MEASURE, SINGLE } from './measure-patterns.ts';
import { roughLength } from './rough-values.ts';

export interface LengthInText {
  length: string;
  /** What the rest of the text says about the stock. Empty where it only names the part. */
  material: string;
}

type Split = [before: string, length: string, after: string];

const MAX_TEXT_LENGTH = 200;
/** In millimetres. A shorter measure that stands alone, as in `Tube 60 mm`, is a diameter. */
const MIN_LONE_LENGTH = 100;
const MIN_LENGTH = 30;

const PART_NUMBER = new RegExp(
  String.raw`^(.*?${SERIES.source})-(\d{2,4}(?:\.5)?)(?:-[A-Z][A-Z\d.]*)*(?![\w.-]| ?[cm]m)(.*)`,
);
const NAMED_LENGTH = new RegExp(
  String.raw`(?<!\p{L})(?:(?:L|len|lg) ?[=:≈]|(?:length|duljina|dužina|länge|longueur|largo|longitud|lunghezza|długość) ?[=:]?) ?~?(${MEASURE})`,
  'iu',
);
const AFTER_DIAMETER = new RegExp(
  String.raw`^(.*(?:\b(?:M|Tr?)|[Øø⌀] ?)\d+(?: ?mm)?) ?[x×] ?(${MEASURE})(?![\d.,]*\d| ?[x×] ?\d)(.*)`,
  'u',
);
const NAMED_SIDE =
  /\b(?:width|height|depth|thickness|wall|dia(?:meter)?|[whtd](?= ?[=:])) ?[=:]? ?([\d.,/]*\d)(?: ?mm)?/gi;
const BARE_AT_END = /^(.*\d\D*?)(?: ?[-–,:@] ?| )(\d{3,4}(?:[.,]\d)?)$/;
const ALLOY = /^(?:304|316|60(?:6[013]|82)|7075)$/;

export function lengthInText(text: string): LengthInText | null {
  if (text.length > MAX_TEXT_LENGTH || !/\d/.test(text)) return null;
  const split =
    inPartNumber(text) ?? namedLength(text) ?? afterDiameter(text) ?? measuredLength(text) ?? bareLength(text);
  return split && { length: split[1], material: materialAround(split[0], split[2]) };
}

/**
 * The bar that a row describes in `text`. Without a word for stock in one of its cells, a length counts only where
 * `anyName` is set. Hardware has lengths too, but is no bar.
 */
export function barInText(text: string, label: string, material: string, anyName: boolean): LengthInText | null {
  const found = namesHardware(text) ? null : lengthInText(text);
  if (!found || found.material) return found;
  const inLabel = materialAround(label);
  return !namesHardware(label) && (inLabel || anyName || mentionsStock(material))
    ? { ...found, material: inLabel }
    : null;
}

/** What a name such as `X axis 2020 extrusion (black)` says about the stock. */
export function materialAround(before: string, after = ''): string {
  const sides = [...`${before} ${after}`.matchAll(NAMED_SIDE)].map(([, side]) => side).join('×');
  const tidy = (text: string): string =>
    withoutPlaceWords(text.replace(NAMED_SIDE, '')).replace(/^[\s,;:=@()*×–-]+|[\s,;:=@(*×~–-]+$/g, '');
  const first = tidy(before);
  const second = tidy(after.replace(/^[\s,;:)–-]*(?:\([^()]*\))?/, '').split(/[(,;]| [-–] | for /)[0]);
  const isComplete = mentionsStock(first) && /\d/.test(first);
  const keepsSecond = isComplete
    ? hasStockForm(second)
    : mentionsStock(second) || (hasStockForm(first) && /\d/.test(second));
  const name = [first, keepsSecond ? second : '', sides].filter(Boolean).join(' ');
  return sides || mentionsStock(name) ? name : '';
}

/** Makers of extrusions give the length in millimetres after the series, and then codes for the machining. */
function inPartNumber(text: string): Split | null {
  const [, before, length, after] = PART_NUMBER.exec(text) ?? [];
  return before && (/[A-Z]{2}\w*-\d{4}$/.test(before) || hasStockForm(text)) ? [before, `${length} mm`, after] : null;
}

function namedLength(text: string): Split | null {
  const found = NAMED_LENGTH.exec(text);
  const after = found ? text.slice(found.index + found[0].length) : '';
  // `15.8-16` is a range, and `72O` a slip.
  return found && !/^(?:-\d|\p{L})/u.test(after) ? [text.slice(0, found.index), found[1], after] : null;
}

/** `Threaded rod M8x300`. */
function afterDiameter(text: string): Split | null {
  const [, before, length, after] = AFTER_DIAMETER.exec(text) ?? [];
  return before && hasStockForm(text) && (roughLength(length) ?? 0) >= MIN_LENGTH ? [before, length, after] : null;
}

/** The longest measure with a unit, or the side of a size that is far longer than the others. */
function measuredLength(text: string): Split | null {
  const chains = [...text.matchAll(CHAIN)];
  const withoutChains = text.replace(CHAIN, (chain) => '\0'.repeat(chain.length));
  const singles = [...withoutChains.matchAll(SINGLE)].filter(([measure]) => unitIn(measure) !== null);
  const splits = [
    ...singles.map(({ 0: measure, index }): Split => [
      text.slice(0, index),
      measure,
      text.slice(index + measure.length),
    ]),
    ...chains.flatMap((chain) => longSideOf(text, chain) ?? []).map(({ split }) => split),
  ];
  const size = (split: Split): number => roughLength(split[1]) ?? 0;
  const longest = Math.max(...splits.map(size));
  // `1500mm (59")` gives one length twice, and `300 mm or 250 mm` gives two.
  const rivals = splits.filter((split) => size(split) > longest / 2);
  const [best] = rivals;
  if (!best || rivals.some((split) => size(split) < 0.98 * longest)) return null;
  return longest >= (/\d/.test(best[0] + best[2]) ? MIN_LENGTH : MIN_LONE_LENGTH) && !isWallBeside(best) ? best : null;
}

/** In `Tube 40 mm, wall 2 mm`, the larger measure is still no length. */
function isWallBeside([before, length, after]: Split): boolean {
  const hasSection = hasCrossSection(before + after) || SERIES.test(before + after);
  return !hasSection && (roughLength(length) ?? 0) < MIN_LONE_LENGTH;
}

function longSideOf(text: string, { 0: chain, index }: RegExpExecArray): { split: Split } | null {
  const sides = chain.split(/ ?[x×*х@] ?/i);
  const lastUnit = unitIn(sides.at(-1) ?? '');
  const size = (side: string): number =>
    SERIES.exec(side)?.[0] === side && side !== sides.at(-1) ? 0 : (roughLength(side) ?? 0);
  const [longest, second] = sides.toSorted((a, b) => size(b) - size(a));
  const [min, ratio] = size(second) === 0 ? [MIN_LENGTH, 1] : sides.length > 2 ? [200, 2.5] : [150, 8];
  const isLast = longest === sides.at(-1);
  if (size(longest) < (isLast ? min : 400) || size(longest) < ratio * size(second)) return null;
  const section = sides.toSpliced(sides.indexOf(longest), 1).join('x');
  const split: Split = [
    text.slice(0, index) + section,
    lastUnit && !unitIn(longest) ? `${longest} ${lastUnit}` : longest,
    text.slice(index + chain.length),
  ];
  return mentionsStock(split[0] + split[2]) ? { split } : null;
}

/** `Tube 40x40 720`. */
function bareLength(text: string): Split | null {
  const [, before, length] = BARE_AT_END.exec(text) ?? [];
  if (!before || SERIES.test(length) || ALLOY.test(length) || /[x×*] ?$/i.test(before)) return null;
  return hasCrossSection(before) || (SERIES.test(before) && hasStockForm(before)) ? [before, length, ''] : null;
}
