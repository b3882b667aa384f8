// What a column's heading says, before its cells are looked at.
import { plainSpelling } from '../../../shared/values/parse-number.ts';
import { unitNamed, type WrittenUnit } from '../../../shared/values/plain-length.ts';
import * as WORDS from '../words/heading-words.ts';
import { phrase } from '../words/phrase.ts';

/** The first that fits wins, so `Material type` is a type, `Profile length` a length and `Length (pcs)` too. */
const TOPICS = [
  ['position', WORDS.POSITION],
  ['partNumber', WORDS.PART_NUMBER],
  ['aside', WORDS.ASIDE],
  ['price', WORDS.PRICE],
  ['price', WORDS.PRICE_UNIT],
  ['figure', WORDS.FIGURE],
  ['unit', WORDS.UNIT],
  ['unitQuantity', WORDS.UNIT_QUANTITY],
  ['angle', WORDS.ANGLE],
  ['quantity', WORDS.COUNT_OF_LENGTHS],
  ['length', WORDS.LENGTH],
  ['length', WORDS.LENGTH_LETTER],
  ['quantity', WORDS.QUANTITY],
  ['onHand', WORDS.ON_HAND],
  ['aside', WORDS.PAPERWORK],
  ['aside', WORDS.MACHINING],
  ['width', WORDS.SIDES.width],
  ['height', WORDS.SIDES.height],
  ['thickness', WORDS.SIDES.thickness],
  ['diameter', WORDS.SIDES.diameter],
  ['profile', WORDS.PROFILE],
  ['type', WORDS.TYPE],
  ['material', WORDS.MATERIAL],
  ['finish', WORDS.FINISH],
  ['measure', WORDS.MEASURE],
  ['pieces', WORDS.PIECES],
  ['number', WORDS.NUMBER],
  ['label', WORDS.LABEL],
  ['name', WORDS.NAME],
  ['description', WORDS.DESCRIPTION],
  ['enabled', WORDS.ENABLED],
  ['enabled', WORDS.DISABLED],
  ['enabled', WORDS.STATUS],
  ['offcut', WORDS.OFFCUT],
  ['canBuy', WORDS.CAN_BUY],
  ['location', WORDS.LOCATION],
] as const;
export type HeadingTopic = (typeof TOPICS)[number][0];

export interface ColumnHeading {
  text: string;
  /** Folded, and without the unit. */
  words: string;
  topic: HeadingTopic | null;
  unit: WrittenUnit | null;
}

const MAX_HEADING_WORDS = 7;
/** These also mean "in", as in `Länge in mm`, `duljina u mm` and `po komadu`. */
const PREPOSITIONS = /^(?:in|po|u|en|w)$/;

/** Words for the unit "foot" that also name a part of furniture. */
export const ALSO_PARTS = /^(?:foot|fuß|pieds?|pies|piedi|cale)$/;

export function readHeading(text: string): ColumnHeading {
  // Folding would turn the German `Maß` into the English `mass`. A bare `Metres` may be the length of all pieces.
  const spaced = text
    .replace(/^ma(?:ße?(?!\p{L})|sse?(?= ?[([]?[cm]?m\b))/iu, 'Abmessung')
    .replace(/^(?:lfd?m|laufmeter|meters?|metres|metara)\.?$/i, 'Total length m')
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .replace(/(?<=\p{L})×(?=\p{L})/gu, ' ');
  // Running metres, in German, French and Polish.
  const all = phrase(spaced)
    .replace(/ (?:lfm|lfdm|lm|ml|mb)$/, ' m')
    .split(' ');
  const last = all.length - 1;
  // Only at the end or in brackets is `in` the inch.
  const unitAt = all.findLastIndex(
    (word, at) =>
      unitNamed(word) !== null &&
      (!ALSO_PARTS.test(word) || text.includes('(') || PREPOSITIONS.test(all[at - 1] ?? '')) &&
      (!PREPOSITIONS.test(word) || at === last || /[([]in\.?[)\]]/i.test(text)),
  );
  const unit = unitAt < 0 ? unitMark(text) : unitNamed(all[unitAt]);
  const words = all.filter((word, at) => at !== unitAt && !(at === unitAt - 1 && PREPOSITIONS.test(word))).join(' ');
  if (all.length > MAX_HEADING_WORDS) return { text, words, unit, topic: null };
  const topic = topicOf(words) ?? topicOf(phrase(spaced.replace(/[([].*[)\]]/, '')));
  if (!topic && /\p{Sc}|\beur\b/iu.test(text)) return { text, words, unit, topic: 'price' };
  return { text, words, unit, topic: topic ?? (unit && isOnlyQualifier(words) ? 'measure' : null) };
}

/** `Length (dm)`, `Length (1/10 mm)` or `Length mm (in)`. */
export function hasUnclearUnit({ text, words, unit }: ColumnHeading): boolean {
  const isOtherUnit = (word: string): boolean =>
    /^(?:dm|km|yds?|yards?)$/.test(word) ||
    (!PREPOSITIONS.test(word) && !ALSO_PARTS.test(word) && (unitNamed(word) ?? unit) !== unit);
  return words.split(' ').some(isOtherUnit) || /1\/10|0[.,]1/.test(text);
}

export const isLengthHeading = ({ topic }: ColumnHeading): boolean => topic === 'length' || topic === 'unitQuantity';
export const namesLength = (heading: ColumnHeading): boolean => isLengthHeading(heading) || heading.topic === 'measure';

/** Such as `raw`, which says nothing until it is joined to the heading above or below it. */
export function isOnlyQualifier(words: string): boolean {
  return words.split(' ').every((word) => word === '' || WORDS.RAW.test(word) || WORDS.FINISHED.test(word));
}

function topicOf(words: string): HeadingTopic | null {
  return TOPICS.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
}

function unitMark(text: string): WrittenUnit | null {
  const mark = /^[^"']*(["'])[)\]]?$/.exec(plainSpelling(text))?.[1];
  return mark ? unitNamed(mark) : null;
}
