// Patterns that find lengths, sizes such as `40x40` and counts such as `4 pcs` in running text.
import { SURE_UNIT_WORDS } from '../../../shared/values/plain-length.ts';
import { PIECE_WORDS } from '../../../shared/values/plain-quantity.ts';

const GLYPH = '[¼-¾⅐-⅞]';
const DIGITS = String.raw`(?:\d{1,2}'\d{3}(?!\d)|(?<=\d [x×*] )\d{1,2} \d{3}(?!\d)|\d+)(?:[.,]\d+)*`;
const AMOUNT = String.raw`(?:\d+[ -])?\d+/\d+|\d* ?${GLYPH}|${DIGITS}`;
// In `720 in oak` and `80 foot`, the number is too large for the word to be its unit.
const INCH = String.raw`(?:["”″]|''|ins?(?! \p{L})|(?<!(?<![.,]\d*)(?:[3-9]\d\d|\d{4}) ?)in)`;
const UNIT = String.raw`(?: ?(?:(?:${SURE_UNIT_WORDS}|ft|(?<!(?<![.,]\d*)(?:[4-9]\d|\d{3}) ?)(?:feet|foot)|['’′])|${INCH})(?!(?![x×])\p{L}))`;
export const MEASURE = String.raw`(?:\d+ ?(?:['’′]|ft) ?-? ?(?=\d{1,2}(?!\d)(?! ?[x×*] ?\d{2})))?(?:${AMOUNT})${UNIT}?`;
const [BEFORE, AFTER] = [String.raw`(?<![\p{L}\d.,/#-]|\d[x×*])`, String.raw`(?![\p{L}\d°/%]|[.,-]\d)`];
const TIMES = ' ?[x×*х] ?';
const pattern = (source: string): RegExp => new RegExp(source, 'giu');

const START = String.raw`(?<![\p{L}\d/#]|\d[.,x×*-])`;
export const CHAIN = pattern(`${START}${MEASURE}(?:(?:${TIMES}| ?@ ?)${MEASURE})+${AFTER}`);
export const COUNTED = pattern(
  String.raw`${START}(?:(${DIGITS}) ?(?:(?:${PIECE_WORDS})\.?|[x×])(?![\p{L}\d])(?: ?(?:[x×*@àa]|of|po|od|zu|je|de|da)(?= ?\d))?` +
    String.raw`|(?:[x×]|(?:qty|quantity|kom|količina|anzahl|menge|qté|cant|qtà|ilość)\.?[:=]?) ?(${DIGITS})${AFTER})`,
);
export const SINGLE = pattern(`(?:${BEFORE}|(?<=\\bL[=:]?|\\D,))${MEASURE}${AFTER}`);
export const LIST_MARK = /^(?:[>•*·–-]+ |\d{1,3}[.)] +(?=.*\d)|(?:(?:pos|poz)\.? ?|#)\d+[.:]? +(?=.*\d))+/i;
