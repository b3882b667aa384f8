import type { Database } from '../database.ts';

/** Book values, bookings of some bars of a layout, and a lasting place in the queue for reservations. */
export function keepBooks(db: Database): void {
  db.exec(`
    -- The book value of an offcut or a surplus part, as money for each step of length.
    ALTER TABLE stock ADD COLUMN unitValue REAL;
    -- The first of the rows that have stood for the same pieces, through changes of their shape or kind.
    ALTER TABLE stock ADD COLUMN firstId INTEGER REFERENCES stock;
    -- The entry that booked removedCount out.
    ALTER TABLE stock ADD COLUMN removalId INTEGER REFERENCES ledger;
    WITH RECURSIVE line (id, firstId) AS (
      SELECT id, id FROM stock WHERE formerId IS NULL
      UNION ALL SELECT stock.id, line.firstId FROM stock JOIN line ON formerId = line.id
    ) UPDATE stock SET firstId = line.firstId FROM line WHERE line.id = stock.id AND formerId NOTNULL;
    CREATE INDEX stockByFirst ON stock (firstId) WHERE firstId IS NOT NULL;
    CREATE INDEX barsByMaterial ON stock (materialId) WHERE kind = 'bar';
    -- What a cut has left gets its value in the rebuild.
    UPDATE stock SET unitValue = (
      SELECT 1.0 * price / length FROM stock AS bar
      WHERE materialId = stock.materialId AND kind = 'bar' AND status = 'active' AND price NOTNULL ORDER BY length DESC
    ) WHERE kind <> 'bar' AND cutId IS NULL;

    -- JSON: the orders that an entry outside any cut concerns.
    ALTER TABLE ledger ADD COLUMN orderIds TEXT;

    -- Pieces that the order no longer wants, and the row of the shelf that they went to.
    ALTER TABLE cutPieces ADD COLUMN shelved INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE cutPieces ADD COLUMN shelfId INTEGER REFERENCES stock;

    -- A plan's place in the queue for stock, and its rank among those that were promised the same bars.
    ALTER TABLE plans ADD COLUMN place INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE plans ADD COLUMN rank REAL NOT NULL DEFAULT 0;
    -- The newest plan at the time when this one last ceased to hold.
    ALTER TABLE plans ADD COLUMN pausedAt INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE plans ADD COLUMN currency TEXT;
    UPDATE plans SET place = id, rank = id, currency = (
      SELECT snapshot ->> 'currency' FROM planSnapshots WHERE planId = plans.id AND json_valid(snapshot)
    );

    DROP TABLE reservations;
    CREATE TABLE reservations (
      planId INTEGER NOT NULL REFERENCES plans,
      stockId INTEGER NOT NULL REFERENCES stock,
      needed INTEGER NOT NULL CHECK (needed > 0),
      forUncut INTEGER NOT NULL,
      expected INTEGER NOT NULL,
      promised INTEGER NOT NULL,
      reshaped INTEGER NOT NULL,
      PRIMARY KEY (planId, stockId)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX reservationsByStock ON reservations (stockId);
    -- Bars that were promised to a plan, or taken from it, after it was made. stockId is the first row of its line.
    CREATE TABLE transfers (
      planId INTEGER NOT NULL REFERENCES plans,
      stockId INTEGER NOT NULL REFERENCES stock,
      quantity INTEGER NOT NULL,
      cause TEXT NOT NULL
    ) STRICT;
    CREATE INDEX transfersByPlan ON transfers (planId);
    CREATE INDEX transfersByCause ON transfers (cause);

    DELETE FROM usage;
    ALTER TABLE usage ADD COLUMN surplusCost REAL;
    REPLACE INTO counters SELECT 'rebuild', 1 FROM orders LIMIT 1;
  `);
  countBarsOfCuts(db);
}

interface Material {
  job: { stock: { length: number }[] };
  plan: { layouts: { stock: number; count: number }[] };
  fromShelf: { quantity: number; stockId?: number }[];
  newOffcutNumbers: (number | null)[];
}

/** A cut named whole layouts. Now it says how many bars of each it took, what they left, and what the shelf gave. */
function countBarsOfCuts(db: Database): void {
  const cutOf = db.prepare<[number], { portions: string; snapshot: string }>(
    `SELECT portions, snapshot FROM cuts JOIN planSnapshots USING (planId)
      WHERE id = ? AND checksum <> 0 AND json_valid(portions)`,
  );
  const entriesOf = db.prepare<[number], { stockId: number; change: number; length: number; number: number | null }>(
    `SELECT stockId, change, ledger.length, offcutNumber AS number FROM ledger JOIN stock ON stock.id = stockId
      WHERE ledger.cutId = ? AND ledger.kind = 'cut' AND stock.kind <> 'bar'`,
  );
  const save = db.prepare('UPDATE cuts SET portions = ? WHERE id = ?');
  for (const id of db.prepare<[], number>('SELECT id FROM cuts').pluck().all()) {
    const cut = cutOf.get(id);
    if (!cut) continue;
    const { materials, links }: { materials: Material[]; links?: { shelfIds: number[] }[] } = JSON.parse(cut.snapshot);
    const entries = entriesOf.all(id);
    const portions: { material: number; layouts: number[]; shelf: boolean; ordered: unknown }[] = JSON.parse(
      cut.portions,
    );
    const counted = portions.map(({ material, layouts, shelf, ordered }) => {
      const { job, plan, fromShelf, newOffcutNumbers } = materials[material];
      const bars = layouts.map((layout) => {
        const { stock, count } = plan.layouts[layout];
        const offcutNumber = newOffcutNumbers[layout];
        const left = entries.find(({ number, change }) => number !== null && number === offcutNumber && change > 0);
        return { layout, count, length: job.stock[stock].length, offcut: left?.length ?? 0, offcutNumber };
      });
      const taken = (shelf ? fromShelf : []).map(({ quantity, stockId }, at) => {
        const entry = entries.find((each) => each.stockId === (stockId ?? links?.[material].shelfIds[at]));
        const pieces = Math.min(quantity, -(entry?.change ?? 0));
        if (entry) entry.change += pieces;
        return pieces;
      });
      return { material, bars, shelf: taken, ordered };
    });
    save.run(JSON.stringify(counted), id);
  }
}
