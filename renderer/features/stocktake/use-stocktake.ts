import { defineStore } from 'pinia';
import { shallowReactive, shallowRef } from 'vue';
import type { ReadCounts, StockValueLine } from '../../../shared/api/office/stocktake.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { countCodec } from '../../components/fields/value-codecs.ts';
import { readAsBase64 } from '../../transport/as-base64.ts';
import { succeeded, valueOrNotify } from '../../composables/outcome.ts';
import { t } from '../../composables/text.ts';
import { notify } from '../../composables/toasts.ts';
import { send } from '../../stores/queries.ts';
import { useUndo } from '../../stores/undo.ts';

interface TypedCount {
  text: string;
  /** The count on hand when it was typed; null if a file says that it was another. */
  before: number | null;
}

const readCount = (text: string): Outcome<number> =>
  countCodec({ allowZero: true, most: LIMITS.stockCount }).read(text);

/** A stocktake that is being typed. It outlasts a visit to another screen. */
export const useStocktake = defineStore('stocktake', () => {
  const isCounting = shallowRef(false);
  /** By the id of the stock row. */
  const typed = shallowReactive(new Map<number, TypedCount>());
  const fileFaults = shallowRef<ReadCounts['faults']>([]);

  function type({ stockId, onHand }: StockValueLine, text: string): void {
    if (text === '') typed.delete(stockId);
    else typed.set(stockId, { text, before: onHand });
  }

  /** Undefined for a row that is not counted. */
  function countOf({ stockId }: StockValueLine): Outcome<number> | undefined {
    const text = typed.get(stockId)?.text;
    return text === undefined ? undefined : readCount(text);
  }

  function differencesIn(lines: readonly StockValueLine[]): { stockId: number; before: number; count: number }[] {
    return lines.flatMap((line) => {
      const count = countOf(line);
      return count?.ok && count.value !== line.onHand
        ? { stockId: line.stockId, before: line.onHand, count: count.value }
        : [];
    });
  }

  async function importFile(file: File, lines: readonly StockValueLine[]): Promise<void> {
    const content = await readAsBase64(file, file.name);
    const read = succeeded(content) && valueOrNotify(await send('stocktake/read', { content: content.value }));
    if (!read) return;
    const onHand = new Map(lines.map((line) => [line.stockId, line.onHand]));
    for (const { stockId, count, hasMoved } of read.counts) {
      typed.set(stockId, { text: String(count), before: hasMoved ? null : (onHand.get(stockId) ?? null) });
    }
    [isCounting.value, fileFaults.value] = [true, read.faults];
    notify(t('count.imported', { count: read.counts.length }));
  }

  function end(): void {
    typed.clear();
    [isCounting.value, fileFaults.value] = [false, []];
  }

  /** An undo moves each count by its difference, since a cut may have come between. */
  function book(actionId: string, lines: readonly StockValueLine[]): Promise<Outcome<unknown>> {
    const counts = differencesIn(lines);
    const move = (sign: number) => () =>
      send('stock/saveMany', {
        edits: counts.map(({ stockId, before, count }) => ({
          id: stockId,
          changes: {},
          countBy: sign * (count - before),
        })),
      });
    return useUndo().history.perform(
      () => send('stocktake/book', { actionId, note: t('count.note'), counts }, end),
      () => ({ undo: move(-1), redo: move(1), doneText: t('count.booked', { count: counts.length }) }),
    );
  }

  return { isCounting, typed, fileFaults, type, countOf, differencesIn, importFile, book, end };
});
