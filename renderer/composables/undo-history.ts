import { shallowReactive } from 'vue';
import { succeed, type Outcome } from '../../shared/failure.ts';
import { succeeded } from './outcome.ts';
import { registerPendingSave } from './pending-saves.ts';
import { notify } from './toasts.ts';
import { useText } from './use-text.ts';

type Edit<Value = unknown> = () => Promise<Outcome<Value>>;

export interface Step {
  undo: Edit;
  redo: Edit;
}

export interface EditHistory {
  /** One edit at a time, each followed by a reload, so that the next one sends the revision that the last one left. */
  apply: <Value>(edit: Edit<Value>) => Promise<Outcome<Value>>;
  /** With `announcement`, a toast offers the undo too. */
  remember: (step: Step, announcement?: string) => void;
  takeLast: (way: keyof Step) => Promise<void>;
  canTake: (way: keyof Step) => boolean;
}

/** Undo and redo for edits that are saved at once. */
export function useEditHistory(reload: () => Promise<unknown>): EditHistory {
  const steps = { undo: shallowReactive<Step[]>([]), redo: shallowReactive<Step[]>([]) };
  let queue: Promise<unknown> = Promise.resolve();

  function apply<Value>(edit: Edit<Value>): Promise<Outcome<Value>> {
    const applied = queue.then(edit).finally(reload);
    queue = applied.catch(() => undefined);
    return applied;
  }

  /** The step is picked when its turn comes, since the toast and the button may both ask for the same one. */
  async function take(way: keyof Step, pick: (waiting: Step[]) => number): Promise<boolean> {
    const taken = await apply(async () => {
      const position = pick(steps[way]);
      if (position < 0) return succeed(false);
      const [step] = steps[way].splice(position, 1);
      const outcome = await step[way]();
      if (!outcome.ok) return outcome;
      steps[way === 'undo' ? 'redo' : 'undo'].push(step);
      return succeed(true);
    });
    return succeeded(taken) && taken.value;
  }

  function remember(step: Step, announcement?: string): void {
    steps.undo.push(step);
    steps.redo.length = 0;
    if (announcement) notify(announcement, { undo: () => take('undo', (waiting) => waiting.indexOf(step)) });
  }

  async function takeLast(way: keyof Step): Promise<void> {
    if (await take(way, (waiting) => waiting.length - 1))
      notify(useText().t(way === 'undo' ? 'rack.undone' : 'rack.redone'));
  }

  registerPendingSave(() => queue);
  return { apply, remember, takeLast, canTake: (way) => steps[way].length > 0 };
}
