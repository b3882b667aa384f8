import type { Ref } from 'vue';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import { api } from '../../transport/api.ts';
import { succeeded } from '../../composables/outcome.ts';
import { dismissToast, notify } from '../../composables/toasts.ts';
import { useAction } from '../../composables/use-action.ts';
import { useText } from '../../composables/use-text.ts';

export interface CutActions {
  busy: Ref<boolean>;
  /** Positions in the sheet's materials and in their layouts; nothing for the whole plan. */
  mark: (only?: { material: number; layouts?: number[] }) => Promise<void>;
  undo: (cutId: number) => Promise<void>;
}

/** `changed` follows a refusal too, which often means that the window shows an old state. */
export function useCutActions(plan: () => StoredPlan, changed: () => unknown): CutActions {
  const { t } = useText();
  const { busy, run } = useAction();
  let lastToast = 0;

  function announce(text: string, undo?: () => unknown): void {
    dismissToast(lastToast);
    lastToast = notify(text, { undo });
  }

  async function undo(cutId: number): Promise<void> {
    const outcome = await api['plan/undoCut']({ cutId });
    changed();
    if (succeeded(outcome)) announce(t('cutting.undone'));
  }

  const mark: CutActions['mark'] = async (only) => {
    const outcome = await run(() => api['plan/markCut']({ id: plan().id, only }));
    if (!outcome) return;
    changed();
    if (!succeeded(outcome)) return;
    const cut = outcome.value.plan.cuts.find(({ id }) => id === outcome.value.cutId);
    if (cut) announce(t('cutting.marked', { bars: cut.bars }), () => undo(cut.id));
    else announce(t('cutting.already'));
  };

  return { busy, mark, undo };
}
