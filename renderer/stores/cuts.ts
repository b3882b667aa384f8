import type { CallInput, CallResult } from '../../shared/api/contract.ts';
import type { Outcome } from '../../shared/failure.ts';
import { succeeded } from '../composables/outcome.ts';
import { notify } from '../composables/toasts.ts';
import { t } from '../composables/text.ts';
import { useUndo } from './undo.ts';
import { send } from './queries.ts';

/** Books a plan, or a part of it, as cut. It is one step of undo. */
export function markCut(
  id: number,
  only: CallInput<'plan/markCut'>['only'],
): Promise<Outcome<CallResult<'plan/markCut'>>> {
  let cutId = 0;
  const book = (): ReturnType<typeof markCut> =>
    send('plan/markCut', { id, only }, (booked) => (cutId = booked.cutId ?? cutId));
  return useUndo().history.perform(book, ({ plan }) => {
    const cut = plan.cuts.find((each) => each.id === cutId);
    if (!cut) return null;
    const texts = { doneText: t('cutting.marked', { bars: cut.bars }), undoneText: t('cutting.undone') };
    return { undo: () => send('plan/undoCut', { cutId }), redo: book, ...texts };
  });
}

/** Takes back any booking, however old. The screen's steps may build on it, so they end here. */
export async function undoCut(cutId: number): Promise<void> {
  const { history } = useUndo();
  if (!succeeded(await send('plan/undoCut', { cutId }))) return;
  history.clear();
  notify(t('cutting.undone'));
}
