// Notes which records a transaction has changed, so that no use case has to remember what follows from its writes.
import type { Database } from '../database.ts';
import { all, get, run } from '../sql.ts';

/** The ids of what has changed. `orderPlans` are orders whose plans may have begun or ceased to hold. */
export type ChangedIds = Record<'order' | 'partList' | 'orderPlans' | 'plan' | 'saw', Set<number>>;

/** Each write that derived state depends on, and the id to note for it. */
const SOURCES: [write: string, kind: keyof ChangedIds, id: string][] = [
  ['INSERT ON orders', 'order', 'new.id'],
  ['UPDATE OF number, name, customer, dueDate, note, unit ON orders', 'order', 'new.id'],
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
  ['UPDATE OF kerf, trimStart, trimEnd, minOffcut, maxLengthsPerBar ON materials', 'saw', 'new.id'],
];

/**
 * Gives a function that hands over the changes since its last call, or null. The triggers are temporary, so they
 * belong to this code and not to the file. After a rollback the ids may be of records that do not exist.
 */
export function trackChanges(db: Database): () => ChangedIds | null {
  let changed: ChangedIds | null = null;
  db.function('noteChange', (kind: keyof ChangedIds, id: number) => {
    changed ??= { order: new Set(), partList: new Set(), orderPlans: new Set(), plan: new Set(), saw: new Set() };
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

/** Notes every order and plan as changed, and takes the request back. */
export function beginRebuild(db: Database): void {
  run(db, `DELETE FROM counters WHERE name = 'rebuild'`);
  all(db, `SELECT noteChange('order', id) FROM orders UNION ALL SELECT noteChange('plan', id) FROM plans`);
}
