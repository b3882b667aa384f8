// From the text of a QR code on a label or a cut sheet to the record that it stands for.
import { inOneView, type Database } from '../../../db/database.ts';
import { orderNumbers } from '../../../db/tables/orders.ts';
import { orderIdsOfPlan, plansOfOrder, readSnapshot } from '../../../db/tables/plans.ts';
import { offcutsNumbered } from '../../../db/tables/stock.ts';
import type { ScanTarget } from '../../../shared/api/cutting.ts';
import { Refusal } from '../../../shared/failure.ts';
import { orderInQrText, readQrText, type QrSubject } from '../../../shared/printing/qr-text.ts';

export function findScanned(db: Database, text: string): ScanTarget {
  const subject = readQrText(text);
  if (!subject) throw new Refusal('scan.unknown');
  return inOneView(db, () => {
    if (subject.kind === 'offcut') return offcutOf(db, subject.number);
    const orderIds = ordersCalled(db, subject.order);
    return subject.kind === 'layout' ? layoutOf(db, orderIds, subject) : { kind: 'order', orderId: orderIds[0] };
  });
}

/** Several orders may have one number. The text may have been typed in small letters. */
function ordersCalled(db: Database, number: string): number[] {
  const orderIds = orderNumbers(db)
    .filter((order) => orderInQrText(order.number).toLowerCase() === number.toLowerCase())
    .map(({ id }) => id);
  if (orderIds.length === 0) throw new Refusal('scan.noOrder', { order: number });
  return orderIds;
}

function offcutOf(db: Database, number: number | null): ScanTarget {
  const rows = number === null ? [] : offcutsNumbered(db, number);
  const onRack = rows.find(({ status, onHand }) => status === 'active' && onHand > 0);
  if (onRack) return { kind: 'stock', materialId: onRack.materialId, stockId: onRack.id };
  throw new Refusal(rows.length > 0 ? 'scan.offcutGone' : 'scan.offcutNotBooked', { number: String(number ?? '–') });
}

function layoutOf(db: Database, orderIds: readonly number[], subject: QrSubject & { kind: 'layout' }): ScanTarget {
  const { material, layout } = subject;
  const plans = orderIds
    .flatMap((orderId) => plansOfOrder(db, orderId).filter(({ id }) => orderIdsOfPlan(db, id)[0] === orderId))
    .filter(
      ({ id, number }) =>
        number === subject.plan &&
        readSnapshot(db, id)
          .materials.at(material)
          ?.setups.at(layout - 1),
    );
  // Booking the wrong one of two namesakes would be worse than asking.
  const open = plans.filter(({ state }) => state === 'open');
  if (open.length > 1) throw new Refusal('scan.ambiguous', { order: subject.order });
  const plan = open.at(0) ?? plans.at(0);
  if (!plan)
    throw new Refusal('scan.noLayout', { order: subject.order, plan: String(subject.plan), layout: String(layout) });
  const [orderId] = orderIdsOfPlan(db, plan.id);
  return { kind: 'layout', orderId, planId: plan.id, open: plan.state === 'open', material, layout };
}
