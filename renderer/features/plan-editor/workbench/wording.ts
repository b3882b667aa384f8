import type { Objection } from '../../../../shared/bars/editor/objections.ts';
import { hasSlantedEnds, measurableLength } from '../../../../shared/bars/measurable-length.ts';
import type { Pieces } from '../../../../shared/bars/plan.ts';
import type { LabelledJob } from '../../../../shared/snapshot/plan-snapshot.ts';
import type { Length, SafeSide, Unit } from '../../../../shared/values/length.ts';
import { partLetter } from '../../../../shared/values/part-letter.ts';
import { anglesText } from '../../../components/diagram/part-text.ts';
import { format, t } from '../../../composables/text.ts';

export interface Wording {
  part(part: number): string;
  pieces(pieces: readonly Pieces[]): string;
  stock(stock: number): string;
  room(remainder: Length): string;
  /** The whole sentence, after an edit is refused. */
  objection(objection: Objection): string;
  /** A word or two, before it is tried. */
  warning(objection: Objection): string;
}

export function wordingFor(job: LabelledJob, unit: Unit, numberOf: (layout: number) => string): Wording {
  const slanted = hasSlantedEnds(job.parts);
  const measured = (length: Length, side: SafeSide): string =>
    format.lengthWithUnit(slanted ? measurableLength(length, unit, side) : length, unit);

  const words: Wording = {
    part(position) {
      const part = job.parts[position];
      const details = [part.label, format.lengthWithUnit(part.length, unit), anglesText(part)];
      return `${partLetter(part.mark)} (${details.filter(Boolean).join(', ')})`;
    },

    pieces: (pieces) =>
      pieces.map(({ part, quantity }) => `${format.number(quantity)} × ${words.part(part)}`).join(', '),

    stock(position) {
      const { offcut, offcutNumber, length } = job.stock[position];
      const values = { length: format.lengthWithUnit(length, unit), number: String(offcutNumber) };
      if (!offcut) return t('hand.stock.bar', values);
      return t(offcutNumber === null ? 'hand.stock.offcut' : 'hand.stock.numbered', values);
    },

    room: (remainder) => (remainder > 0 ? t('hand.room', { length: measured(remainder, 'down') }) : t('hand.full')),

    objection(objection) {
      switch (objection.kind) {
        case 'does-not-fit':
          return t('hand.refused.doesNotFit', { missing: measured(objection.missing, 'up') });
        case 'too-many-lengths':
          return t('hand.refused.tooManyLengths', { most: objection.most });
        case 'beyond-order':
          return t('hand.refused.beyondOrder', { part: words.part(objection.part) });
        case 'no-stock': {
          const { onHand } = job.stock[objection.stock];
          const counts = { onHand: format.number(onHand), needed: format.number(onHand + objection.missing) };
          return t('hand.refused.noStock', { stock: words.stock(objection.stock), ...counts });
        }
        case 'too-many-bars':
          return t('hand.refused.tooManyBars');
        case 'locked':
          return t('hand.refused.locked', { number: numberOf(objection.layout) });
        case 'not-there':
          return t('hand.refused.notThere');
      }
    },

    warning(objection) {
      if (objection.kind === 'locked') return t('hand.locked');
      if (objection.kind === 'no-stock') return t('hand.stock.tooFew');
      if (objection.kind === 'too-many-lengths') return t('hand.tooManyLengths');
      if (objection.kind === 'beyond-order') return t('hand.beyondOrder');
      if (objection.kind !== 'does-not-fit') return words.objection(objection);
      return t('hand.short', { length: measured(objection.missing, 'up') });
    },
  };
  return words;
}
