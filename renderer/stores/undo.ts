import { defineStore } from 'pinia';
import { shallowRef, onScopeDispose } from 'vue';
import type { Outcome } from '../../shared/failure.ts';
import { openDialogs } from '../composables/open-dialogs.ts';
import { succeeded } from '../composables/outcome.ts';
import { type UndoStep, type UndoLocation, createUndoHistory, type UndoHistory } from '../composables/undo-history.ts';

/** One undo history for each screen. It outlasts a visit to another screen. */
export const useUndo = defineStore('undo', () => {
  const histories = new Map<string, UndoHistory>();
  const history = shallowRef(createUndoHistory());
  /** How many dialogs are open where the history is in use. Under any more, the keys do not reach it. */
  const dialogDepth = shallowRef(0);
  let shownAddress: (() => string | undefined) | undefined;

  function enter(screen: string, { current, open }: UndoLocation): void {
    history.value = histories.get(screen) ?? createUndoHistory({ current: () => shownAddress?.() ?? current(), open });
    histories.set(screen, history.value);
    dialogDepth.value = 0;
  }

  /** For a screen that picks what to show where its address does not say. Ends with the calling component. */
  function useAddress(address: () => string | undefined): void {
    shownAddress = address;
    onScopeDispose(() => shownAddress === address && (shownAddress = undefined));
  }

  /** For steps that mean nothing once the calling component has gone. */
  function useTemporaryHistory(): UndoHistory {
    const [own, outer, outerDepth] = [createUndoHistory(), history.value, dialogDepth.value];
    [history.value, dialogDepth.value] = [own, openDialogs.length];
    onScopeDispose(() => {
      own.clear();
      if (history.value === own) [history.value, dialogDepth.value] = [outer, outerDepth];
    });
    return own;
  }

  return { history, dialogDepth, enter, useAddress, useTemporaryHistory };
});

/** Makes a change that `undo` takes back and that can simply be made again, and shows a failure. */
export async function performStep(
  step: Omit<UndoStep, 'redo'> & { redo(): Promise<Outcome<unknown>> },
): Promise<boolean> {
  return succeeded(await useUndo().history.perform(step.redo, () => step));
}
