// Notes which records a transaction has changed, so that no use case has to remember what follows from its writes.
import type { Database } from '../database.ts';
import { column, get, run } from '../sql.ts';

/**
 * What can change, by the id of an order, a part list, a plan, a material or a stock type.
 * `orderPlans`: the order's plans may have
 * begun or ceased to hold. `books`: what the plan's cuts left was corrected. `rows`: the material has other stock rows.
 */
const KINDS = ['order', 'partList', 'orderPlans', 'plan', 'books', 'saw', 'rows', 'price'] as const;
export type ChangedIds = Record<(typeof KINDS)[number], Set<number>>;

const SAW_SETTINGS = `kerf, trimStart, trimEnd, minOffcut, maxLengthsPerBar, depth, turning, grip, thickness, sheetTrim,
  stages, firstCut, minOffcutWidth, deductEdging, preMilling, overlength, allowance`;

const planOfCut = (cutId: string): string => `(SELECT planId FROM cuts WHERE id = ${cutId})`;

/** Each write that derived state depends on, and the id to note for it. */
const SOURCES: [write: string, kind: keyof ChangedIds, id: string][] = [
  ['INSERT ON orders', 'order', 'new.id'],
  ['UPDATE OF number, name, customer, dueDate, note, unit, rackFirst, useShelf ON orders', 'order', 'new.id'],
  ['INSERT ON orderProducts', 'order', 'new.orderId'],
  ['UPDATE ON orderProducts', 'order', 'new.orderId'],
  ['INSERT ON parts', 'partList', 'new.listId'],
  ['UPDATE ON parts', 'partList', 'new.listId'],
  ['DELETE ON parts', 'partList', 'old.listId'],
  ['UPDATE OF planId, deleted ON orders', 'orderPlans', 'new.id'],
  [`UPDATE OF state ON orders WHEN 'cancelled' IN (old.state, new.state)`, 'orderPlans', 'new.id'],
  ['INSERT ON plans', 'plan', 'new.id'],
  [`UPDATE OF state ON plans WHEN (old.state = 'withdrawn') <> (new.state = 'withdrawn')`, 'plan', 'new.id'],
  ['INSERT ON cuts', 'plan', 'new.planId'],
  ['UPDATE ON cuts', 'plan', 'new.planId'],
  ['INSERT ON transfers', 'plan', 'new.planId'],
  ['UPDATE OF shelved ON cutPieces', 'books', planOfCut('new.cutId')],
  ['INSERT ON ledger WHEN new.cutId ISNULL', 'books', planOfCut('(SELECT cutId FROM stock WHERE id = new.stockId)')],
  [`INSERT ON stock WHEN new.kind = 'bar'`, 'rows', 'new.materialId'],
  ['UPDATE OF status ON stock', 'rows', 'new.materialId'],
  [`INSERT ON stock WHEN new.kind = 'bar' AND new.price NOTNULL`, 'price', 'new.id'],
  [`UPDATE OF price ON stock WHEN new.kind = 'bar' AND new.price IS NOT old.price`, 'price', 'new.id'],
  [`UPDATE OF ${SAW_SETTINGS} ON materials`, 'saw', 'new.id'],
];

/**
 * Gives a function that hands over the changes since its last call, or null. The triggers are temporary, so they
 * belong to this code and not to the file. After a rollback the ids may be of records that do not exist.
 */
export function trackChanges(db: Database): () => ChangedIds | null {
  let changed: ChangedIds | null = null;
  db.function('noteChange', (kind: keyof ChangedIds, id: number | null) => {
    if (id === null) return;
    changed ??= Object.fromEntries(KINDS.map((each) => [each, new Set()])) as ChangedIds;
    changed[kind].add(id);
  });
  SOURCES.forEach(([write, kind, id], number) => {
    db.exec(`CREATE TEMP TRIGGER change${number} AFTER ${write} BEGIN SELECT noteChange('${kind}', ${id}); END`);
  });
  return () => {
    const taken = changed;
    changed = null;
    return taken;
  };
}

/** A migration asks for all derived state to be worked out again by setting this counter. */
export function isRebuildDue(db: Database): boolean {
  return get(db, `SELECT 1 FROM counters WHERE name = 'rebuild'`) !== undefined;
}

/** Takes the request back, and gives the ids of everything. */
export function beginRebuild(db: Database): { planIds: number[]; orderIds: number[] } {
  run(db, `DELETE FROM counters WHERE name = 'rebuild'`);
  return { planIds: column(db, 'SELECT id FROM plans ORDER BY id'), orderIds: column(db, 'SELECT id FROM orders') };
}
