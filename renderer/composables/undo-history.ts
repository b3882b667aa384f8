import { shallowReactive } from 'vue';
import type { Outcome } from '../../shared/failure.ts';
import type { MessageCode } from '../../shared/messages/catalogue.ts';
import { succeeded } from './outcome.ts';
import { trackSave } from './pending-saves.ts';
import { t } from './text.ts';
import { notify, dismissToast, withdrawUndo } from './toasts.ts';

const MAX_STEPS = 500;
/** After these, the same step may well succeed. Any other refusal would block the steps below it for good. */
const PASSING_FAILURES: readonly MessageCode[] = ['data.locked', 'door.closed', 'disk.full', 'disk.unreachable'];

export type UndoDirection = 'undo' | 'redo';

/** Its functions give nothing where they change only what is on the screen. */
export interface UndoStep extends Record<UndoDirection, () => void | Promise<Outcome<unknown>>> {
  /** Shown in a toast, which offers the undo for as long as this is the last step. */
  doneText?: string;
  undoneText?: string;
}

export interface UndoHistory {
  record(step: UndoStep): void;
  /** Runs one edit at a time, so that each sends the revision that the last one left, and records it if it succeeds. */
  perform<Value>(
    edit: () => Promise<Outcome<Value>>,
    stepOf: (value: Value) => UndoStep | null,
  ): Promise<Outcome<Value>>;
  /** For edits that are made but not yet recorded: an undo waits for them. */
  waitFor(edits: Promise<unknown>): void;
  take(direction: UndoDirection): Promise<void>;
  canTake(direction: UndoDirection): boolean;
  clear(): void;
}

/** Where a screen shows one of several things, an undo first goes back to the one that its step changed. */
export interface UndoLocation {
  current(): string;
  /** False if the screen cannot be left. */
  open(address: string): Promise<boolean>;
}

export function createUndoHistory(location?: UndoLocation): UndoHistory {
  type Recorded = UndoStep & { address?: string };
  const steps = { undo: shallowReactive<Recorded[]>([]), redo: shallowReactive<Recorded[]>([]) };
  let edits: Promise<unknown> = Promise.resolve();
  let awaited: Promise<unknown> = edits;
  let taking = Promise.resolve();
  let toast = 0;

  function enqueue<Value>(task: () => Promise<Value>): Promise<Value> {
    const done = edits.then(task);
    edits = trackSave(done.catch(() => undefined));
    return done;
  }

  function record(step: UndoStep): void {
    steps.undo.push({ ...step, address: location?.current() });
    if (steps.undo.length > MAX_STEPS) steps.undo.shift();
    steps.redo.length = 0;
    withdrawUndo(toast);
    toast = step.doneText ? notify(step.doneText, { undo: () => take('undo') }) : 0;
  }

  async function apply(direction: UndoDirection, step: Recorded): Promise<void> {
    const [from, to] = direction === 'undo' ? [steps.undo, steps.redo] : [steps.redo, steps.undo];
    if (from.at(-1) !== step) return;
    dismissToast(toast);
    from.pop();
    const outcome = await step[direction]();
    if (outcome && !succeeded(outcome)) {
      if (PASSING_FAILURES.includes(outcome.failure.code)) from.push(step);
      return;
    }
    to.push(step);
    if (outcome) notify((direction === 'undo' && step.undoneText) || t(`ui.${direction}Done`));
  }

  function take(direction: UndoDirection): Promise<void> {
    const taken = taking.then(async () => {
      await Promise.all([edits, awaited]);
      const step = steps[direction].at(-1);
      if (!step) return;
      if (location && step.address && step.address !== location.current() && !(await location.open(step.address)))
        return;
      await enqueue(() => apply(direction, step));
    });
    taking = taken.catch(() => undefined);
    return taken;
  }

  return {
    record,
    take,
    perform: (edit, stepOf) =>
      enqueue(async () => {
        const outcome = await edit();
        const step = outcome.ok && stepOf(outcome.value);
        if (step) record(step);
        return outcome;
      }),
    waitFor: (more) => void (awaited = Promise.allSettled([awaited, more])),
    canTake: (direction) => steps[direction].length > 0,
    clear() {
      steps.undo.length = steps.redo.length = 0;
      dismissToast(toast);
    },
  };
}
