// Going up and down a virtual list by keyboard.
const STEPS: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/** Null for any other key. The position may lie beyond the list's ends. */
export function rowAfterKey(key: string, position: number): number | null {
  const step = STEPS[key];
  return step === undefined ? null : position + step;
}

/** Of the list's item in which the event happened. */
export function positionOf({ target }: Event): number | null {
  const item = (target as HTMLElement).closest<HTMLElement>('[data-index]');
  return item && Number(item.dataset.index);
}
