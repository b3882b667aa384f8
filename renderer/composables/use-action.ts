import { ref, type Ref } from 'vue';
import type { Outcome } from '../../shared/failure.ts';

export interface Action {
  busy: Ref<boolean>;
  /** Gives nothing while the last call is still under way. */
  run: <Value>(call: (actionId: string) => Promise<Outcome<Value>>) => Promise<Outcome<Value> | undefined>;
}

/** An action keeps its id until it has succeeded, so that trying again after a lost answer cannot book it twice. */
export function useAction(): Action {
  const busy = ref(false);
  let actionId = crypto.randomUUID();

  const run: Action['run'] = async (call) => {
    if (busy.value) return undefined;
    busy.value = true;
    const outcome = await call(actionId).finally(() => (busy.value = false));
    if (outcome.ok) actionId = crypto.randomUUID();
    return outcome;
  };
  return { busy, run };
}

/** For `@click.capture`. The first click of a double click may put another button under the second. */
export function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target as Element).closest('button')) return;
  event.stopPropagation();
  event.preventDefault();
}
