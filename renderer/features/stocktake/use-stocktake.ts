import { defineStore } from 'pinia';
import { markRaw, shallowReactive, shallowRef } from 'vue';
import type { ReadCounts, StockValueLine, TypedCount } from '../../../shared/api/office/stocktake.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { countCodec } from '../../components/fields/value-codecs.ts';
import { succeeded, valueOrNotify } from '../../composables/outcome.ts';
import { t } from '../../composables/text.ts';
import { notify } from '../../composables/toasts.ts';
import { createAutosave } from '../../composables/use-autosave.ts';
import { send } from '../../stores/queries.ts';
import { useUndo } from '../../stores/undo.ts';
import { readAsBase64 } from '../../transport/as-base64.ts';

const readCount = (text: string): Outcome<number> =>
  countCodec({ allowZero: true, most: LIMITS.stockCount }).read(text);

/** A stocktake that is being typed. It is saved as a draft, so it outlasts closing Kroj. */
export const useStocktake = defineStore('stocktake', () => {
  const isCounting = shallowRef(false);
  /** By the id of the stock row. */
  const typed = shallowReactive(new Map<number, TypedCount>());
  const fileFaults = shallowRef<ReadCounts['faults']>([]);

  const unsaved = new Map<number, TypedCount>();
  const autosave = createAutosave(() => unsaved.size > 0, saveNext);

  async function saveNext(): Promise<Message | null> {
    const counts = [...unsaved.values()];
    const outcome = await send('stocktake/saveDraft', { counts });
    if (!outcome.ok) return outcome.failure;
    for (const count of counts) if (unsaved.get(count.stockId) === count) unsaved.delete(count.stockId);
    return null;
  }

  function put(counts: readonly TypedCount[]): void {
    for (const count of counts) {
      if (count.text === '') typed.delete(count.stockId);
      else typed.set(count.stockId, count);
      unsaved.set(count.stockId, count);
    }
    // A pasted column comes cell by cell, and is saved in one call.
    queueMicrotask(() => void autosave.save());
  }

  /** Takes up the draft, which an earlier start or another window may have left. */
  async function resume(): Promise<void> {
    await autosave.save();
    const draft = valueOrNotify(await send('stocktake/draft', {}));
    if (!draft || autosave.saving.value || unsaved.size > 0) return;
    typed.clear();
    for (const count of draft) typed.set(count.stockId, count);
    isCounting.value ||= draft.length > 0;
  }

  function type({ stockId, onHand }: StockValueLine, text: string): void {
    put([{ stockId, text: text.slice(0, TEXT_LIMITS.name), before: onHand }]);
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
    put(
      read.counts.map(({ stockId, count, hasMoved }) => {
        return { stockId, text: String(count), before: hasMoved ? null : (onHand.get(stockId) ?? null) };
      }),
    );
    [isCounting.value, fileFaults.value] = [true, read.faults];
    notify(t('count.imported', { count: read.counts.length }));
  }

  function end(): void {
    put([...typed.values()].map((count) => ({ ...count, text: '' })));
    [isCounting.value, fileFaults.value] = [false, []];
  }

  function cancel(): void {
    const counts = [...typed.values()];
    end();
    if (counts.length === 0) return;
    function undo(): void {
      put(counts);
      isCounting.value = true;
    }
    useUndo().history.record({ undo, redo: end, doneText: t('count.cancelled', { count: counts.length }) });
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

  return {
    isCounting,
    typed,
    fileFaults,
    resume,
    type,
    countOf,
    differencesIn,
    importFile,
    book,
    cancel,
    autosave: markRaw(autosave),
  };
});
