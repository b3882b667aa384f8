// Ten years of orders, entered through the app's own use cases. All but the last few are planned and cut.
import { inTransaction } from '../../db/database.ts';
import type { Context } from '../../electron/app/context.ts';
import { markCut } from '../../electron/app/cutting/mark-cut.ts';
import { addStock } from '../../electron/app/inventory/edit-stock.ts';
import { createMaterial } from '../../electron/app/inventory/materials.ts';
import { createOrder } from '../../electron/app/orders/edit-order.ts';
import { saveParts } from '../../electron/app/orders/save-parts.ts';
import { requestForOrders } from '../../electron/app/planning/request.ts';
import { storePlan } from '../../electron/app/planning/store-plan.ts';
import { anyOrder } from '../../electron/app/records/required.ts';
import { recordMaterial } from '../../shared/snapshot/record-material.ts';
import { UNIT_LENGTH } from '../../shared/values/length.ts';
import { MONEY_SCALE } from '../../shared/values/money.ts';

export const PART_ROWS_PER_ORDER = 25;
const OPEN_ORDERS = 40;
const [FIRST_DAY, LAST_DAY] = [Date.UTC(2017, 0, 1), Date.UTC(2026, 11, 1)];
const DAY = 86_400_000;

const STUFFS = ['Čelik', 'Aluminium', 'Buche', 'Hrast', 'Inox'];
const SECTIONS = ['20×20', '25×25', '30×20', '40×40', '50×30', '60×40'];
const FAMILIES = ['Đurđević', 'Weiß', 'Müller', 'Horvat', 'Kovačić', 'Smith', 'Šimić', 'Bäcker', 'Novak', 'Taylor'];
const TRADES = ['Hotel', 'Škola', 'Gasthof', 'Interiors', 'Café', 'Büro', 'Vrtić', 'Studio'];
const TOWNS = ['Zagreb', 'Graz', 'Split', 'Köln', 'Leeds', 'Osijek'];
const THINGS = ['Chairs', 'Tables', 'Regale', 'Klupe', 'Beds', 'Stools'];
const LABELS = ['Leg', 'Rail', 'Fußleiste', 'Prečka', 'Naslon', 'Strebe', 'Brace', 'Zarge', 'Okvir', 'Slat', 'Pfosten'];

export function fillHistory(context: Context, clock: { now: Date }, orders: number) {
  const { db } = context;
  let seed = 1983;
  const roll = (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
  const pick = (items) => items[roll(items.length)];

  inTransaction(db, () => {
    const materials = STUFFS.flatMap((stuff) =>
      SECTIONS.map((section) => createMaterial(db, { name: `${stuff} ${section}` })),
    );
    for (const id of materials) addStock(context, id, 'bar', { length: 6 * UNIT_LENGTH.m, price: 20 * MONEY_SCALE });

    for (let n = 0; n < orders; n++) {
      clock.now = new Date(FIRST_DAY + ((LAST_DAY - FIRST_DAY) * n) / orders);
      const dueDate = new Date(clock.now.getTime() + roll(60) * DAY).toISOString().slice(0, 10);
      const id = createOrder(context, {
        name: pick(THINGS),
        customer: [FAMILIES, TRADES, TOWNS].map(pick).join(' '),
        dueDate,
      });
      const used = [pick(materials), pick(materials)];
      const put = Array.from({ length: PART_ROWS_PER_ORDER }, (_, row) => ({
        id: crypto.randomUUID(),
        label: row === 0 ? `Z-${100_000 + n} drawing` : `${pick(LABELS)} ${roll(500)}`,
        materialId: pick(used),
        length: (200 + roll(1000)) * UNIT_LENGTH.mm,
        quantity: 1 + roll(5),
        angleStart: 0,
        angleEnd: 0,
        unread: {},
      }));
      saveParts(db, { listId: anyOrder(db, id).listId, put });
      const planId = storeSimplePlan(context, id);
      if (n < orders - OPEN_ORDERS) markCut(context, planId);
    }
  });
}

/** One bar for each row: sound, and far quicker than solving thousands of orders. */
function storeSimplePlan(context: Context, orderId: number) {
  const request = requestForOrders(context.db, [orderId]).request!;
  const materials = request.materials.map((material) => {
    const layouts = material.job.parts.map(({ quantity }, part) => ({
      stock: 0,
      count: 1,
      leftover: false,
      cuts: [{ part, quantity }],
    }));
    const plan = { rounding: 'best' as const, layouts, uncut: [], lowerBound: 0, optimal: false, edited: true };
    return recordMaterial(material, { plan, relaxation: null, shortage: null });
  });
  return storePlan(context, { ...request, materials, isRevision: false });
}
