import { onScopeDispose, reactive, shallowRef, type Ref } from 'vue';
import type { Order, OrderFields } from '../../shared/api/orders.ts';
import type { PartList } from '../../shared/api/parts.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { api } from '../transport/api.ts';
import { useAutosave, type Autosave } from '../composables/use-autosave.ts';

type Field = keyof OrderFields;

const FIELDS: Field[] = ['number', 'name', 'customer', 'dueDate', 'note', 'unit', 'rackFirst', 'useShelf'];
/** What follows from the parts, such as an out-of-date mark, is asked for once the typing pauses. */
const PAUSE_MILLISECONDS = 700;

export interface OpenOrder {
  /** As stored. */
  order: Readonly<Ref<Order>>;
  /** As on the screen; `autosave.save` stores them. */
  fields: OrderFields;
  autosave: Autosave;
  /** Set once another window's changes have been merged in: its values that ours have replaced. */
  replaced: Ref<Partial<OrderFields> | null>;
  /** Takes a newer state of the order. What is typed and not yet saved stays. */
  accept(order: Order): void;
  acceptParts(parts: PartList): void;
  reload(): Promise<Message | null>;
}

function pick(source: OrderFields, fields: Field[]): Partial<OrderFields> {
  return Object.fromEntries(fields.map((field) => [field, source[field]]));
}

export function useOpenOrder(first: Order): OpenOrder {
  const order = shallowRef(first);
  const fields = reactive(pick(first, FIELDS) as OrderFields);
  const replaced = shallowRef<Partial<OrderFields> | null>(null);
  const edited = (): Field[] => FIELDS.filter((field) => fields[field] !== order.value[field]);
  const autosave = useAutosave(() => edited().length > 0, send);
  let pause: number | undefined;

  function merge(stored: Order): void {
    const before = order.value;
    const unsaved = edited();
    const theirs = FIELDS.filter((field) => stored[field] !== before[field] && stored[field] !== fields[field]);
    const clashing = theirs.filter((field) => unsaved.includes(field));
    const taken = theirs.filter((field) => !unsaved.includes(field));
    if (clashing.length > 0) replaced.value = pick(stored, clashing);
    Object.assign(fields, pick(stored, taken));
    order.value = { ...stored, parts: stored.parts.revision > before.parts.revision ? stored.parts : before.parts };
  }

  function accept(stored: Order): void {
    if (stored.revision >= order.value.revision) merge(stored);
  }

  async function reload(): Promise<Message | null> {
    clearTimeout(pause);
    const asked = order.value;
    const outcome = await api['order/get']({ id: first.id });
    if (!outcome.ok) return outcome.failure;
    // A lower revision is an overtaken answer only if the order has changed meanwhile: a backup may have been restored.
    if (order.value === asked) merge(outcome.value);
    else accept(outcome.value);
    return null;
  }

  function reloadAfterPause(): void {
    clearTimeout(pause);
    pause = setTimeout(reload, PAUSE_MILLISECONDS);
  }

  async function send(): Promise<Message | null> {
    const changes = pick(fields, edited());
    const outcome = await api['order/save']({ id: first.id, revision: order.value.revision, changes });
    if (outcome.ok) {
      const { revision, numberShared } = outcome.value;
      order.value = { ...order.value, ...changes, numberShared, revision: Math.max(revision, order.value.revision) };
      reloadAfterPause();
      return null;
    }
    if (outcome.failure.code !== 'edit.stale') return outcome.failure;
    replaced.value ??= {};
    return reload();
  }

  function acceptParts(parts: PartList): void {
    order.value = { ...order.value, parts };
    reloadAfterPause();
  }

  addEventListener('focus', reload);
  onScopeDispose(() => {
    clearTimeout(pause);
    removeEventListener('focus', reload);
  });
  return { order, fields, autosave, replaced, accept, acceptParts, reload };
}
