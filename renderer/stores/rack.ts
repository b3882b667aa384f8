import { computed, type ComputedRef } from 'vue';
import type { NewStock, StockFields, StockRow } from '../../shared/api/stock.ts';
import type { StockKind } from '../../shared/values/stock-kind.ts';
import { fail, succeed, type Outcome } from '../../shared/failure.ts';
import { api } from '../transport/api.ts';
import { useSettings } from './settings.ts';
import { succeeded } from '../composables/outcome.ts';
import { useLoaded, type Loaded } from '../composables/use-loaded.ts';
import { useText } from '../composables/use-text.ts';
import { useEditHistory, type EditHistory, type Step } from '../composables/undo-history.ts';
import { stockName } from './stock-name.ts';

/** A row keeps its `place` while it is on the screen, though a new length may change its id and its rank. */
export interface PlacedRow extends StockRow {
  place: number;
}

export interface Booking {
  actionId: string;
  count: number;
  note: string;
}

export interface RowEdit {
  row: PlacedRow;
  changes: Partial<StockFields>;
}

type Edited = Promise<Outcome<unknown>>;

export interface RackEditor extends Pick<Loaded<unknown>, 'failure' | 'reload'> {
  /** After a change that was made by other means. */
  refresh: () => Promise<unknown>;
  /** Undefined until they are loaded. */
  rows: ComputedRef<PlacedRow[] | undefined>;
  history: EditHistory;
  add: (stock: NewStock & { actionId: string; materialId: number; kind: StockKind }) => Edited;
  save: (row: PlacedRow, changes: Partial<StockFields>) => Edited;
  /** One undo takes them all back. */
  paste: (edits: readonly RowEdit[]) => Edited;
  delivery: (row: PlacedRow, booking: Booking) => Edited;
  correction: (row: PlacedRow, booking: Booking) => Edited;
  remove: (row: PlacedRow) => Promise<void>;
  restore: (row: PlacedRow) => Promise<void>;
}

/** Each reversal is taken back by reversing it in turn. */
function entryStep(entryId: number): Step {
  async function reverse(): Edited {
    const outcome = await api['ledger/reverse']({ entryId });
    if (outcome.ok) entryId = outcome.value.entryId;
    return outcome;
  }
  return { undo: reverse, redo: reverse };
}

/** Stops at the first refusal. */
async function inTurn(edits: readonly (() => Edited)[]): Edited {
  for (const edit of edits) {
    const outcome = await edit();
    if (!outcome.ok) return outcome;
  }
  return succeed(null);
}

/** The stock rows of some materials, and every edit of them with its undo. `changed` follows each. */
export function useRackEditor(materialIds: () => readonly number[], changed: () => unknown): RackEditor {
  const { t, format } = useText();
  const places = new Map<number, number>();

  const { value, failure, reload } = useLoaded<StockRow[]>(async () => {
    const lists = await Promise.all(
      materialIds().map((materialId) => api['stock/list']({ materialId, withArchived: true })),
    );
    return lists.find((list) => !list.ok) ?? succeed(lists.flatMap((list) => (list.ok ? list.value : [])));
  });
  const refresh = (): Promise<unknown> => Promise.all([reload(), changed()]);
  const history = useEditHistory(refresh);

  let lastPlace = 0;
  function placed(row: StockRow): PlacedRow {
    const place = places.get(row.id) ?? ++lastPlace;
    places.set(row.id, place);
    return { ...row, place };
  }
  const rows = computed(() => value.value?.map(placed).sort((a, b) => a.place - b.place));

  /** Runs on the row as it stands by then, since an earlier edit may still be under way. */
  function onCurrent(row: PlacedRow, edit: (current: PlacedRow) => Edited): () => Edited {
    return async () => {
      const current = rows.value?.find(({ place }) => place === row.place);
      return current ? edit(current) : fail('rack.rowGone');
    };
  }

  async function saveFields({ id, revision, place }: PlacedRow, changes: Partial<StockFields>): Edited {
    const outcome = await api['stock/save']({ id, revision, changes });
    if (outcome.ok) {
      places.delete(id);
      places.set(outcome.value.id, place);
    }
    return outcome;
  }

  /** Of a row that was added or restored. */
  function arrivalStep(row: PlacedRow): Step {
    let { id } = row;
    const undo = onCurrent(row, (current) => api['stock/remove']({ id: (id = current.id) }));
    return { undo, redo: () => api['stock/restore']({ id }) };
  }

  /** Adds its step to `steps`, unless it changes nothing. A count moves by the difference, as a cut may come between. */
  function change({ row, changes }: RowEdit, steps: Step[]): () => Edited {
    return onCurrent(row, async (current) => {
      const fields = (Object.keys(changes) as (keyof StockFields)[]).filter(
        (field) => changes[field] !== current[field],
      );
      if (fields.length === 0) return succeed(null);
      const more = (changes.onHand ?? current.onHand) - current.onHand;
      const setTo = (source: Partial<StockFields>, added: number): (() => Edited) =>
        onCurrent(row, (later) => {
          const values = Object.fromEntries(fields.map((field) => [field, source[field]]));
          return saveFields(later, added ? { ...values, onHand: Math.max(0, later.onHand + added) } : values);
        });
      const step = { undo: setTo(current, -more), redo: setTo(changes, more) };
      const outcome = await step.redo();
      if (outcome.ok) steps.push(step);
      return outcome;
    });
  }

  function changeAll(edits: readonly RowEdit[], announce?: (count: number) => string): Edited {
    return history.apply(async () => {
      const steps: Step[] = [];
      const outcome = await inTurn(edits.map((edit) => change(edit, steps)));
      const all = (way: keyof Step) => (): Edited => inTurn(steps.map((step) => step[way]));
      if (steps.length > 0) history.remember({ undo: all('undo'), redo: all('redo') }, announce?.(steps.length));
      return outcome;
    });
  }

  const save: RackEditor['save'] = (row, changes) => changeAll([{ row, changes }]);
  const paste: RackEditor['paste'] = (edits) => changeAll(edits, (count) => t('rack.pasted', { count }));

  const add: RackEditor['add'] = (stock) =>
    history.apply(async () => {
      const outcome = await api['stock/add'](stock);
      if (!outcome.ok) return outcome;
      const { offcutNumber: number, length } = outcome.value;
      const shown = format.lengthWithUnit(length, useSettings().settings.unit);
      history.remember(
        arrivalStep(placed(outcome.value)),
        number === null ? undefined : t('rack.offcutAdded', { number, length: shown }),
      );
      return outcome;
    });

  const delivery: RackEditor['delivery'] = (row, booking) =>
    history.apply(
      onCurrent(row, async ({ id, revision }) => {
        const outcome = await api['stock/deliver']({ id, revision, ...booking });
        if (!outcome.ok) return outcome;
        const { entryId, stock } = outcome.value;
        const values = { row: stockName(stock), count: booking.count, onHand: stock.onHand };
        history.remember(entryStep(entryId), t('rack.delivered', values));
        return outcome;
      }),
    );

  const correction: RackEditor['correction'] = (row, { count: onHand, ...booking }) =>
    history.apply(
      onCurrent(row, async ({ id, revision, onHand: before }) => {
        const outcome = await api['stock/correct']({ id, revision, onHand, ...booking });
        const entryId = outcome.ok ? outcome.value.entryId : null;
        const announcement = t('rack.corrected', { row: stockName(row), before, onHand });
        if (entryId !== null) history.remember(entryStep(entryId), announcement);
        return outcome;
      }),
    );

  async function remove(row: PlacedRow): Promise<void> {
    const removal = onCurrent(row, async ({ id }) => {
      const outcome = await api['stock/remove']({ id });
      if (!outcome.ok) return outcome;
      const code = outcome.value === 'archived' ? 'rack.rowArchived' : 'rack.rowDeleted';
      history.remember(
        { undo: () => api['stock/restore']({ id }), redo: () => api['stock/remove']({ id }) },
        t(code, { row: stockName(row) }),
      );
      return outcome;
    });
    succeeded(await history.apply(removal));
  }

  async function restore(row: PlacedRow): Promise<void> {
    if (succeeded(await history.apply(() => api['stock/restore']({ id: row.id })))) history.remember(arrivalStep(row));
  }

  return { rows, failure, reload, refresh, history, add, save, paste, delivery, correction, remove, restore };
}
