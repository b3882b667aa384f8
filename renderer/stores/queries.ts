// The page's only way to the main process: `useQuery` reads, and `send` makes any other call.
import { QueryClient, useQuery as useCachedQuery, type Query } from '@tanstack/vue-query';
import { computed, type ComputedRef } from 'vue';
import type { CallInput, CallName, CallResult } from '../../shared/api/contract.ts';
import { Refusal, type Outcome } from '../../shared/failure.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { api } from '../transport/api.ts';
import { DEBOUNCED, INVALIDATES, QUERIES, type QueryName } from './invalidation.ts';

const DEBOUNCE_MILLISECONDS = 700;

// No call uses the network, and a refusal is final. Another window may change the data, so an answer is kept only
// while something shows it.
const client = new QueryClient({
  defaultOptions: { queries: { networkMode: 'always', retry: false, gcTime: 0, shallow: true } },
});
const calls = api as { [Name in CallName]: (input: CallInput<Name>) => Promise<Outcome<CallResult<Name>>> };
const invalidates: Partial<Record<CallName, readonly QueryName[]>> = INVALIDATES;
let debounce: ReturnType<typeof setTimeout> | undefined;

export interface QueryState<Value> {
  /** Undefined until the first answer. The last answer stays while the next is on its way, or fails. */
  data: ComputedRef<Value | undefined>;
  failure: ComputedRef<Message | null>;
  refetch(): Promise<unknown>;
}

/** Fetches again when `input` changes, or the query is invalidated. It waits while `input` gives null. */
export function useQuery<Name extends QueryName>(
  name: Name,
  input: () => CallInput<Name> | null,
): QueryState<CallResult<Name>> {
  const query = useCachedQuery<unknown, Refusal>(() => {
    const asked = input();
    async function queryFn(): Promise<unknown> {
      const outcome = await calls[name](asked as CallInput<Name>);
      if (outcome.ok) return outcome.value;
      throw new Refusal(outcome.failure.code, outcome.failure.values);
    }
    return { queryKey: [name, JSON.stringify(asked)], queryFn, enabled: asked !== null };
  }, client);
  return {
    data: computed((last) => (query.data.value as CallResult<Name> | undefined) ?? last),
    failure: computed(() => query.error.value?.failure ?? null),
    refetch: query.refetch,
  };
}

/** Resolves once those of the queries that are in use have their new answers. */
export async function invalidate(names: readonly QueryName[] = QUERIES): Promise<void> {
  const predicate = ({ queryKey }: Query): boolean => names.includes(queryKey[0] as QueryName);
  // The library would let a query's first fetch stand, though it began before the change.
  await client.cancelQueries({ predicate: (query) => predicate(query) && query.state.data === undefined });
  await client.invalidateQueries({ predicate });
}

/**
 * Makes a call, and resolves once the queries show its effect. They are fetched after a refusal too, which often
 * means that the window shows an old state. `onSuccess` runs before they are.
 */
export async function send<Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
  onSuccess?: (value: CallResult<Name>) => unknown,
): Promise<Outcome<CallResult<Name>>> {
  const outcome = await calls[name](input);
  if (outcome.ok) await onSuccess?.(outcome.value);
  const stale = invalidates[name] ?? [];
  if (DEBOUNCED.includes(name)) {
    clearTimeout(debounce);
    debounce = setTimeout(() => invalidate(stale), DEBOUNCE_MILLISECONDS);
  } else if (stale.length > 0) await invalidate(stale);
  return outcome;
}

/** For an undo, which applies to the record however it stands by then. */
export async function latestRevision(name: 'order/get' | 'product/get', id: number): Promise<number> {
  const outcome = await send(name, { id });
  return outcome.ok ? outcome.value.revision : 0;
}
