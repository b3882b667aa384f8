import { computed, type ComputedRef } from 'vue';

/** The item that the address names. Else the one shown last, even when a new name moves it down the list; else the first. */
export function useChosen<Item extends { id: number }>(
  items: ComputedRef<readonly Item[]>,
  namedId: () => number | undefined,
): ComputedRef<Item | undefined> {
  const withId = (wanted?: number): Item | undefined => items.value.find(({ id }) => id === wanted);
  return computed((last) => withId(namedId()) ?? withId(last?.id) ?? items.value.at(0));
}
