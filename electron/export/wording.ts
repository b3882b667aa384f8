// How paper says lengths, counts and names, in its own language.
import { formatAngles } from '../../shared/bars/format-angles.ts';
import type { Part } from '../../shared/bars/job.ts';
import { hasSlantedEnds, measurableLength } from '../../shared/bars/measurable-length.ts';
import type { Language } from '../../shared/messages/language.ts';
import { translator, type Translate } from '../../shared/messages/translate.ts';
import type { PlanSnapshot, SnapshotOrder } from '../../shared/snapshot/plan-snapshot.ts';
import { formatLength } from '../../shared/values/format-length.ts';
import { formatNumber } from '../../shared/values/format.ts';
import type { Length, SafeSide } from '../../shared/values/length.ts';
import { printable } from './pdf/text.ts';

export interface Extent {
  length: Length;
  width?: Length;
}

export interface PaperWording {
  language: Language;
  t: Translate;
  count(value: number): string;
  length(value: Length): string;
  /** The length of a bar or a piece; of a sheet or a panel, its length × width. */
  size(thing: Extent): string;
  /** A remainder, rounded down where slanted cuts leave it finer than anyone measures. */
  leftLength(value: Length): string;
  /** A place on the bar, rounded up in the same case. */
  position(value: Length): string;
  /** Empty for a piece with square ends. */
  angles(part: Pick<Part, 'angleStart' | 'angleEnd'>): string;
  /** Names the order too where the sheet has several. */
  label(part: { label: string; order: number }): string;
  /** "no. 3, 7", or empty where no offcut has a number. */
  offcutNumbers(numbers: readonly (number | null)[]): string;
}

/** A label must leave room for the rest of its page. Longer ones stand whole in the cut list. */
const LONGEST_LABEL = 500;
/** Beside a layout. The lists of what to fetch and to keep have them all. */
const MAX_OFFCUT_NUMBERS = 12;

export function wordingOf(sheet: PlanSnapshot, language: Language): PaperWording {
  const t = translator(language);
  const length = (value: Length): string => withClearFraction(formatLength(value, sheet.unit, language));
  const slanted = sheet.materials.some(({ job }) => hasSlantedEnds(job.parts));
  const measurable = (value: Length, side: SafeSide): string => {
    const shown = slanted ? measurableLength(value, sheet.unit, side) : value;
    return shown === value ? length(value) : `≈${length(shown)}`;
  };
  return {
    language,
    t,
    count: (value) => formatNumber(value, language),
    length,
    size: (thing) =>
      thing.width ? `${length(thing.length)}\u00a0×\u00a0${length(thing.width)}` : length(thing.length),
    leftLength: (value) => measurable(value, 'down'),
    position: (value) => measurable(value, 'up'),
    angles: (part) => formatAngles(part, language),
    label({ label, order }) {
      const text = printable(label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label);
      if (sheet.orders.length < 2) return text;
      return dotted(text, t('paper.order', { number: orderName(sheet.orders[order]) }).replace(' ', '\u00a0'));
    },
    offcutNumbers(numbers) {
      const known = [...new Set(numbers)].filter((number) => number !== null);
      const shown = known.length > MAX_OFFCUT_NUMBERS ? [...known.slice(0, MAX_OFFCUT_NUMBERS), '…'] : known;
      return known.length > 0 ? t('paper.offcutNumbers', { numbers: shown.join(', ') }) : '';
    },
  };
}

/** A space as wide as a digit, at which no line breaks: 11 63/64 must not read as 1163/64. */
export function withClearFraction(length: string): string {
  return length.replace(' ', '\u2007');
}

/** The number, or the name of an order that has none. */
export function orderName(order: Pick<SnapshotOrder, 'number' | 'name'> | undefined): string {
  return printable(order?.number || order?.name || '');
}

export function orderNames(orders: readonly Pick<SnapshotOrder, 'number' | 'name'>[]): string {
  return orders.map(orderName).join(', ');
}

export function dotted(...texts: (string | false | null)[]): string {
  return texts.filter(Boolean).join(' · ');
}
