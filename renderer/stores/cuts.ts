import type { CallInput, CallResult } from '../../shared/api/contract.ts';
import type { TakenStock } from '../../shared/api/cutting.ts';
import { succeed, type Outcome } from '../../shared/failure.ts';
import type { Unit } from '../../shared/values/length.ts';
import { namedOrders } from '../composables/named-orders.ts';
import { succeeded } from '../composables/outcome.ts';
import { ask } from '../composables/question.ts';
import { sizeWithUnit, stockWordOf } from '../composables/stock-words.ts';
import { t } from '../composables/text.ts';
import { notify } from '../composables/toasts.ts';
import { send } from './queries.ts';
import { useUndo } from './undo.ts';

export type Booking = Pick<CallInput<'plan/markCut'>, 'id' | 'only' | 'day'>;

/** Books a plan, or a part of it, as cut. It is one step of undo. Gives null where the user thinks better of it. */
export async function markCut(booking: Booking, unit: Unit): Promise<Outcome<CallResult<'plan/markCut'> | null>> {
  const taken = await send('plan/previewCut', { id: booking.id, only: booking.only });
  if (!taken.ok) return taken;
  const keepReserved = taken.value.length > 0 ? await askAboutReserved(taken.value, unit) : false;
  if (keepReserved === undefined) return succeed(null);

  let cutId = 0;
  const book = (): Promise<Outcome<CallResult<'plan/markCut'>>> =>
    send('plan/markCut', { ...booking, keepReserved }, (booked) => (cutId = booked.cutId ?? cutId));
  return useUndo().history.perform(book, ({ plan }) => {
    const cut = plan.cuts.find((each) => each.id === cutId);
    if (!cut) notify(t('cutting.already'));
    const counts = cut ?? { bars: 0, sheets: 0 };
    const doneText = t('cutting.marked', { bars: counts.bars + counts.sheets, stock: stockWordOf(counts) });
    const texts = { doneText, undoneText: t('cutting.undone') };
    return cut ? { undo: () => send('plan/undoCut', { cutId }), redo: book, ...texts } : null;
  });
}

/** Whether the saw had other bars than those that other orders hold. */
function askAboutReserved(taken: readonly TakenStock[], unit: Unit): Promise<boolean | undefined> {
  const lines = taken.flatMap(({ material, materialKind, kind, from, ...size }) =>
    from.map(({ orders, quantity: count }) =>
      t('cutting.reserved', {
        material,
        kind,
        count,
        length: sizeWithUnit(size, materialKind === 'edging' ? 'm' : unit),
        ...namedOrders(orders),
      }),
    ),
  );
  const hasBars = taken.some(({ kind }) => kind === 'bar');
  return ask({
    title: t('cutting.reservedTitle'),
    paragraphs: [...lines, t(hasBars ? 'cutting.reservedBars' : 'cutting.reservedPieces')],
    answers: [
      ...(hasBars
        ? [
            {
              label: t('cutting.keepReserved', {
                stock: taken.every(({ materialKind }) => materialKind === 'bars') ? 'bars' : 'both',
              }),
              value: true,
            },
          ]
        : []),
      { label: t('cutting.takeReserved'), value: false },
    ],
  });
}

/** Takes back any booking, however old. The screen's steps may build on it, so they end here. */
export async function undoCut(cutId: number): Promise<void> {
  const { history } = useUndo();
  if (!succeeded(await send('plan/undoCut', { cutId }))) return;
  history.clear();
  notify(t('cutting.undone'));
}
