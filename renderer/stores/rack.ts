import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { CallInput } from '../../shared/api/contract.ts';
import type { LedgerEntry } from '../../shared/api/ledger.ts';
import type { Removal, StockFields, StockRow } from '../../shared/api/stock.ts';
import { succeed, type Outcome } from '../../shared/failure.ts';
import type { QuotedPrice } from '../../shared/prices/rate.ts';
import { namedOrders } from '../composables/named-orders.ts';
import { succeeded } from '../composables/outcome.ts';
import { sizeWithUnit } from '../composables/stock-words.ts';
import { t } from '../composables/text.ts';
import type { UndoDirection, UndoStep } from '../composables/undo-history.ts';
import { send } from './queries.ts';
import { useSettings } from './settings.ts';
import { stockName } from './stock-name.ts';
import { performStep, useUndo } from './undo.ts';

export interface StockEdit {
  row: StockRow;
  changes: Partial<StockFields>;
}

interface CountBooking {
  actionId: string;
  count: number;
  note: string;
}

type Edited = Promise<Outcome<unknown>>;

/** A sentence that names the orders that counted on these rows, if any did. */
export function lostReservations(rows: readonly StockRow[]): string[] {
  const orders = rows.flatMap(({ reservations }) => reservations.flatMap((share) => share.orders));
  return orders.length > 0 ? [t('toBuy.wasReserved', namedOrders(orders))] : [];
}

/** Every edit of stock rows, each as one step of undo. */
export const useRack = defineStore('rack', () => {
  const undo = useUndo();
  // A new length may give a row another id. Its key stays, for the tables and for the steps of undo.
  const keys = new Map<number, symbol>();
  const ids = new Map<symbol, number>();
  /** Rises when a new row gets its key. After a lost answer, a query may have shown it under another. */
  const additions = shallowRef(0);
  const idOf = (key: symbol): number => ids.get(key) ?? 0;

  function bind(key: symbol, id: number): symbol {
    keys.set(id, key);
    ids.set(key, id);
    return key;
  }

  function keyOf({ id }: StockRow): symbol {
    void additions.value;
    return keys.get(id) ?? bind(Symbol(), id);
  }

  const removeRows = (rows: symbol[]): Promise<Outcome<Removal[]>> => send('stock/removeMany', { ids: rows.map(idOf) });
  const restoreRows = (rows: symbol[]): Edited => send('stock/restoreMany', { ids: rows.map(idOf) });

  async function saveRows(rows: symbol[], edits: Omit<CallInput<'stock/saveMany'>['edits'][number], 'id'>[]): Edited {
    const input = { edits: edits.map((edit, position) => ({ ...edit, id: idOf(rows[position]) })) };
    const outcome = await send('stock/saveMany', input, (saved) => saved.forEach(({ id }, at) => bind(rows[at], id)));
    // Only now have the former ids left the screen.
    for (const [id, key] of keys) if (idOf(key) !== id) keys.delete(id);
    return outcome;
  }

  /** A ledger entry is taken back by reversing it, and that reversal in turn, for as long as the row keeps its id. */
  function entryStep(entryId: number, row: StockRow, change: number, doneText: string): UndoStep {
    const key = keyOf(row);
    let hasOtherId = false;
    const move = (countBy: number) => (): Edited => {
      hasOtherId ||= idOf(key) !== row.id;
      if (hasOtherId) return saveRows([key], [{ changes: {}, countBy }]);
      return send('ledger/reverse', { entryId }, (reversal) => (entryId = reversal.entryId));
    };
    return { undo: move(-change), redo: move(change), doneText };
  }

  /** All of them or none. An undo moves a count by the difference, since a cut may have come between. */
  function save(edits: readonly StockEdit[], doneText?: (rows: number) => string): Edited {
    const changed = edits.flatMap(({ row, changes: { onHand = row.onHand, ...changes } }) => {
      const fields = (Object.keys(changes) as (keyof typeof changes)[]).filter(
        (field) => changes[field] !== row[field],
      );
      if (fields.length === 0 && onHand === row.onHand) return [];
      const pick = (source: typeof changes): typeof changes =>
        Object.fromEntries(fields.map((field) => [field, source[field]]));
      const redo = { changes: pick(changes), countBy: onHand - row.onHand };
      return [{ key: keyOf(row), revision: row.revision, redo, undo: { changes: pick(row), countBy: -redo.countBy } }];
    });
    const apply = (direction: UndoDirection, asSeen = false): Edited =>
      saveRows(
        changed.map(({ key }) => key),
        changed.map((edit) => ({ ...edit[direction], revision: asSeen ? edit.revision : undefined })),
      );
    if (changed.length === 0) return Promise.resolve(succeed(null));
    return undo.history.perform(
      () => apply('redo', true),
      () => ({ undo: () => apply('undo'), redo: () => apply('redo'), doneText: doneText?.(changed.length) }),
    );
  }

  /** `key` is the one that the row has had while it was typed. */
  function add(key: symbol, stock: CallInput<'stock/add'>): Edited {
    const { unit } = useSettings().settings;
    return undo.history.perform(
      () => send('stock/add', stock, ({ id }) => (bind(key, id), additions.value++)),
      ({ offcutNumber: number, ...size }) => ({
        undo: () => removeRows([key]),
        redo: () => restoreRows([key]),
        doneText: number === null ? undefined : t('rack.offcutAdded', { number, length: sizeWithUnit(size, unit) }),
      }),
    );
  }

  /** The bars go to `orderId` first. */
  function delivery(row: StockRow, booking: CountBooking & { price?: QuotedPrice }, orderId?: number): Edited {
    return undo.history.perform(
      () => send('stock/deliver', { id: row.id, revision: row.revision, ...booking, orderId }),
      ({ entryId, stock: { onHand }, heldFor }) => {
        const held = heldFor.map(({ orders, quantity: count }) =>
          t('toBuy.heldFor', { count, ...namedOrders(orders) }),
        );
        const delivered = t('rack.delivered', { row: stockName(row), count: booking.count, onHand });
        return entryStep(entryId, row, booking.count, [delivered, ...held].join(' '));
      },
    );
  }

  /** Gives an order the bars that it lacks, from the orders that hold them. */
  function takeReserved(orderId: number, stockId: number, doneText: string): Promise<boolean> {
    let actionId = '';
    return performStep({
      redo: () => send('reservation/take', { actionId: (actionId = crypto.randomUUID()), orderId, stockId }),
      undo: () => send('reservation/giveBack', { actionId }),
      doneText,
    });
  }

  /** Turns rows of the surplus shelf into offcuts. */
  function useAsOffcuts(ids: number[], onSuccess?: () => void): Promise<boolean> {
    const convert = (to: 'offcut' | 'surplus') => (): Edited =>
      send('stock/convert', { ids, to }, (rows) => {
        ids = rows.map(({ id }) => id);
        onSuccess?.();
      });
    return performStep({ redo: convert('offcut'), undo: convert('surplus'), doneText: t('cutting.nowOffcuts') });
  }

  function correction(row: StockRow, { count: onHand, ...booking }: CountBooking): Edited {
    const doneText = t('rack.corrected', { row: stockName(row), before: row.onHand, onHand });
    return undo.history.perform(
      () => send('stock/correct', { id: row.id, revision: row.revision, onHand, ...booking }),
      ({ entryId }) => (entryId === null ? null : entryStep(entryId, row, onHand - row.onHand, doneText)),
    );
  }

  async function remove(rows: readonly StockRow[]): Promise<void> {
    const removed = rows.map(keyOf);
    const redo = (): Promise<Outcome<Removal[]>> => removeRows(removed);
    const outcome = await undo.history.perform(redo, ([removal]) => ({
      undo: () => restoreRows(removed),
      redo,
      doneText: [
        rows.length > 1
          ? t('rack.rowsRemoved', { count: rows.length })
          : t(removal === 'archived' ? 'rack.rowArchived' : 'rack.rowDeleted', { row: stockName(rows[0]) }),
        ...lostReservations(rows),
      ].join(' '),
    }));
    succeeded(outcome);
  }

  function restore(row: StockRow): Promise<boolean> {
    const restored = [keyOf(row)];
    return performStep({ redo: () => restoreRows(restored), undo: () => removeRows(restored) });
  }

  async function reverse({ id: entryId, change }: LedgerEntry): Promise<void> {
    const outcome = await undo.history.perform(
      () => send('ledger/reverse', { entryId }),
      (reversal) => entryStep(reversal.entryId, reversal.stock, -change, t('book.reversed')),
    );
    succeeded(outcome);
  }

  return { keyOf, save, add, delivery, takeReserved, useAsOffcuts, correction, remove, restore, reverse };
});
