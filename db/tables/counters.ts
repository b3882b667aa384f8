// What has been numbered so far. A restore carries it over, since old ids and numbers are still on screens and on paper.
import { randomInt } from 'node:crypto';
import { inTransaction, type Database } from '../database.ts';
import { all, column, idCounter, run, tablesWithIds } from '../sql.ts';

const DATA_ID = 'data id';

/** The highest id or number that each counter has given, by the counter's name. */
export type HighWaterMarks = Map<string, number>;

function readCounter(db: Database, name: string): number {
  return column<number>(db, 'SELECT value FROM counters WHERE name = ?', name)[0] ?? 0;
}

/** The highest n of the order numbers `year`-n that a restore has taken away, or 0. */
export function lostOrderNumber(db: Database, year: string): number {
  return readCounter(db, `order number ${year}`);
}

/** The highest number of an order's plans that a restore has taken away, or 0. */
export function lostPlanNumber(db: Database, orderId: number): number {
  return readCounter(db, `plan number ${orderId}`);
}

/** Changes when, and only when, a restore or an empty start replaces the data. */
export function readDataId(db: Database): number {
  return readCounter(db, DATA_ID);
}

/** A damaged database gives as much as can still be read. */
export function readHighWaterMarks(db: Database, { isDamaged = false } = {}): HighWaterMarks {
  const marks: HighWaterMarks = new Map();
  const queries = [
    `SELECT name, value FROM counters WHERE name <> '${DATA_ID}'`,
    ...tablesWithIds(db).map((table) => `SELECT '${idCounter(table)}' AS name, max(id) AS value FROM ${table}`),
    `SELECT 'order number ' || substr(number, 1, 4) AS name, max(CAST(substr(number, 6) AS INTEGER)) AS value
      FROM orders WHERE number GLOB '[0-9][0-9][0-9][0-9]-[0-9]*' AND substr(number, 6) NOT GLOB '*[^0-9]*'
      AND length(number) < 15 GROUP BY 1`,
    `SELECT 'plan number ' || orderId AS name, max(number) AS value FROM planOrders JOIN plans ON id = planId
      GROUP BY orderId`,
  ];
  for (const sql of queries) {
    try {
      for (const { name, value } of all<{ name: string; value: number | null }>(db, sql)) {
        marks.set(name, Math.max(marks.get(name) ?? 0, value ?? 0));
      }
    } catch (error) {
      if (!isDamaged) throw error;
    }
  }
  return marks;
}

/** Makes `db` the successor of the data that `earlier` was read from: it numbers on from there, under a new data id. */
export function succeedData(db: Database, earlier: readonly HighWaterMarks[]): void {
  inTransaction(db, () => {
    const own = readHighWaterMarks(db);
    for (const [name, value] of earlier.flatMap((marks) => [...marks])) {
      if (value <= (own.get(name) ?? 0)) continue;
      own.set(name, value);
      run(db, 'REPLACE INTO counters VALUES (?, ?)', name, value);
    }
    run(db, 'REPLACE INTO counters VALUES (?, ?)', DATA_ID, randomInt(1, 2 ** 48));
  });
}
