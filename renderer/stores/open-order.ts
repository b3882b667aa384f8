import { defineStore } from 'pinia';
import { markRaw, shallowRef, reactive, watch } from 'vue';
import type { OrderFields, OrderHead, Order } from '../../shared/api/orders.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { createAutosave } from '../composables/use-autosave.ts';
import { useQuery, send, latestRevision } from './queries.ts';
import { useUndo } from './undo.ts';

type OrderField = keyof OrderFields;
const FIELDS: OrderField[] = ['number', 'name', 'customer', 'dueDate', 'note', 'unit', 'rackFirst', 'useShelf'];

function pick(source: OrderFields, fields: OrderField[]): Partial<OrderFields> {
  return Object.fromEntries(fields.map((field) => [field, source[field]]));
}

/** The order on the screen. Its details save themselves, and are merged with another window's field by field. */
export const useOpenOrder = defineStore('open-order', () => {
  const id = shallowRef<number | null>(null);
  const { data, failure, refetch } = useQuery('order/get', () => (id.value === null ? null : { id: id.value }));
  /** As stored. Undefined until it is read. */
  const order = shallowRef<Order>();
  /** As on the screen; `autosave.save` stores them. */
  const fields = reactive({} as OrderFields);
  /** Set once another window's changes have been merged in: its values that ours have replaced. */
  const replaced = shallowRef<Partial<OrderFields> | null>(null);

  const edited = (): OrderField[] => FIELDS.filter((field) => order.value && fields[field] !== order.value[field]);
  const autosave = markRaw(createAutosave(() => edited().length > 0, saveFields));

  /** Null closes it. What is still unsaved is dropped. */
  function open(orderId: number | null): void {
    [id.value, order.value, replaced.value] = [orderId, undefined, null];
    void autosave.retry();
  }

  function merge(stored: Order | undefined): void {
    if (stored?.id !== id.value) return;
    const [before, unsaved] = [order.value, edited()];
    const theirs = FIELDS.filter((field) => stored[field] !== before?.[field] && stored[field] !== fields[field]);
    const clashing = theirs.filter((field) => unsaved.includes(field));
    const taken = theirs.filter((field) => !unsaved.includes(field));
    if (clashing.length > 0) replaced.value = pick(stored, clashing);
    Object.assign(fields, pick(stored, taken));
    order.value = stored;
  }

  async function saveFields(): Promise<Message | null> {
    const before = order.value;
    if (!before) return null;
    const { id, revision } = before;
    const [changes, former] = [pick(fields, edited()), pick(before, edited())];
    const markSaved = (head: OrderHead): unknown =>
      order.value?.id === id && (order.value = { ...order.value, ...head });
    const replay = (values: Partial<OrderFields>) => async () =>
      send('order/save', { id, revision: await latestRevision('order/get', id), changes: values });
    const outcome = await useUndo().history.perform(
      () => send('order/save', { id, revision, changes }, markSaved),
      () => ({ undo: replay(former), redo: replay(changes) }),
    );
    if (outcome.ok) return null;
    if (outcome.failure.code !== 'edit.stale') return outcome.failure;
    // The refusal has fetched the order again and merged it, so the next try has its revision.
    replaced.value ??= {};
    return failure.value;
  }

  watch(data, merge, { flush: 'sync' });

  return { order, failure, fields, replaced, autosave, open, refetch };
});
