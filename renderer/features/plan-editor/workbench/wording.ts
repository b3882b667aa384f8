import { hasSlantedEnds, measurableLength } from '../../../../shared/bars/measurable-length.ts';
import type { Layout, Pieces } from '../../../../shared/bars/plan.ts';
import { isPanelJob, type AnyJob } from '../../../../shared/kinds/any-job.ts';
import { freeRoom } from '../../../../shared/kinds/editor/layout-rules.ts';
import type { Objection } from '../../../../shared/kinds/editor/objections.ts';
import { sheetEditorMessages } from '../../../../shared/messages/panels/editor.ts';
import type { Translate } from '../../../../shared/messages/translate.ts';
import { areaOf } from '../../../../shared/panels/cutting-rules.ts';
import type { LabelledJob, LabelledPanelJob } from '../../../../shared/snapshot/plan-snapshot.ts';
import type { Length, SafeSide, Unit } from '../../../../shared/values/length.ts';
import { partLetter } from '../../../../shared/values/part-letter.ts';
import { anglesText } from '../../../components/diagram/part-text.ts';
import { sizeWithUnit } from '../../../composables/stock-words.ts';
import { format, t as plainText } from '../../../composables/text.ts';

export interface Wording {
  part(part: number): string;
  pieces(pieces: readonly Pieces[]): string;
  stock(stock: number): string;
  room(layout: Layout): string;
  /** The whole sentence, after an edit is refused. */
  objection(objection: Objection): string;
  /** A word or two, before it is tried. */
  warning(objection: Objection): string;
}

/** Takes a text's twin for sheets where there is one. */
export function translatorFor(job: AnyJob): Translate {
  const isSheetText = (code: string): code is keyof typeof sheetEditorMessages => code in sheetEditorMessages;
  return (code, values) => {
    const twin = `${code}.sheets`;
    return plainText(isPanelJob(job) && isSheetText(twin) ? twin : code, values);
  };
}

export function wordingFor(
  job: LabelledJob | LabelledPanelJob,
  unit: Unit,
  numberOf: (layout: number) => string,
): Wording {
  const t = translatorFor(job);
  const slanted = hasSlantedEnds(job.parts);
  const measured = (length: Length, side: SafeSide): string =>
    format.lengthWithUnit(slanted ? measurableLength(length, unit, side) : length, unit);

  const words: Wording = {
    part(position) {
      const part = job.parts[position];
      const details = [part.label, sizeWithUnit('cut' in part ? part.cut : part, unit), anglesText(part)];
      return `${partLetter(part.mark)} (${details.filter(Boolean).join(', ')})`;
    },

    pieces: (pieces) =>
      pieces.map(({ part, quantity }) => `${format.number(quantity)} × ${words.part(part)}`).join(', '),

    stock(position) {
      const { offcut, offcutNumber } = job.stock[position];
      const values = { length: sizeWithUnit(job.stock[position], unit), number: String(offcutNumber) };
      if (!offcut) return t('hand.stock.bar', values);
      return t(offcutNumber === null ? 'hand.stock.offcut' : 'hand.stock.numbered', values);
    },

    room(layout) {
      const room = freeRoom(job, layout);
      if (room <= 0) return t('hand.full');
      if (!isPanelJob(job)) return t('hand.room', { length: measured(room, 'down') });
      return t('hand.freeArea', { share: format.percent(room / Number(areaOf(job.stock[layout.stock]))) });
    },

    objection(objection) {
      switch (objection.kind) {
        case 'does-not-fit':
          return t('hand.refused.doesNotFit', { missing: measured(objection.missing, 'up') });
        case 'too-many-lengths':
          return t('hand.refused.tooManyLengths', { most: objection.most });
        case 'no-room':
          return t('hand.refused.noRoom', { missing: measured(objection.missing, 'up'), side: objection.side });
        case 'too-many-stages':
          return t('hand.refused.tooManyStages', { stages: objection.stages });
        case 'against-grain':
          return t('hand.refused.againstGrain', { part: words.part(objection.part) });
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
      if (objection.kind === 'too-many-stages') return t('hand.tooManyStages');
      if (objection.kind !== 'does-not-fit' && objection.kind !== 'no-room') return words.objection(objection);
      return t('hand.short', { length: measured(objection.missing, 'up') });
    },
  };
  return words;
}
