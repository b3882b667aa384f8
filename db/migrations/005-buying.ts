import type { Database } from '../database.ts';

/** Prices by a unit, suppliers and purchases, bought-in items, allowances, and products in sizes. */
export function addBuying(db: Database): void {
  db.exec(`
    ALTER TABLE materials RENAME COLUMN kind TO formerKind;
    ALTER TABLE materials ADD COLUMN kind TEXT NOT NULL DEFAULT 'bars'
      CHECK (kind IN ('bars', 'panels', 'edging', 'item'));
    UPDATE materials SET kind = formerKind;
    ALTER TABLE materials DROP COLUMN formerKind;
    -- JSON: a shape and its sizes.
    ALTER TABLE materials ADD COLUMN section TEXT;
    ALTER TABLE materials ADD COLUMN density REAL;
    ALTER TABLE materials ADD COLUMN allowance INTEGER NOT NULL DEFAULT 0;
    -- What the length and width include of that.
    ALTER TABLE cutPieces ADD COLUMN allowance INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE cutPieces ADD COLUMN grainGroup TEXT NOT NULL DEFAULT '';

    -- JSON: the amount for one metre, kilogram and so on, from which the price follows.
    ALTER TABLE stock ADD COLUMN rate TEXT;
    ALTER TABLE stock ADD COLUMN supplier TEXT NOT NULL DEFAULT '';
    ALTER TABLE stock ADD COLUMN article TEXT NOT NULL DEFAULT '';
    ALTER TABLE stock ADD COLUMN minStock INTEGER NOT NULL DEFAULT 0;
    -- Each price that a stock type has had, from the moment at which it got it.
    CREATE TABLE prices (
      id INTEGER PRIMARY KEY,
      stockId INTEGER NOT NULL REFERENCES stock,
      at TEXT NOT NULL,
      price INTEGER
    ) STRICT;
    CREATE INDEX pricesByStock ON prices (stockId);
    INSERT INTO prices (stockId, at, price) SELECT id, '', price FROM stock WHERE kind = 'bar' AND price NOTNULL;
    -- JSON: the prices that a delivery changed, before and after.
    ALTER TABLE ledger ADD COLUMN repriced TEXT;

    -- What was ordered from a supplier. stockId is the first row of its line.
    CREATE TABLE purchases (
      id INTEGER PRIMARY KEY,
      actionId TEXT NOT NULL,
      stockId INTEGER NOT NULL REFERENCES stock,
      orderId INTEGER REFERENCES orders,
      at TEXT NOT NULL,
      quantity INTEGER NOT NULL CHECK (quantity > 0),
      received INTEGER NOT NULL DEFAULT 0,
      cancelled INTEGER NOT NULL DEFAULT 0
    ) STRICT;
    CREATE INDEX openPurchases ON purchases (stockId) WHERE received < quantity AND NOT cancelled;
    -- What each delivery, or its reversal, added to received.
    CREATE TABLE receipts (
      entryId INTEGER NOT NULL REFERENCES ledger,
      purchaseId INTEGER NOT NULL REFERENCES purchases,
      quantity INTEGER NOT NULL,
      PRIMARY KEY (entryId, purchaseId)
    ) STRICT, WITHOUT ROWID;

    -- The bought-in items of an order that is planned or cut, at the price that they had when planId was chosen.
    CREATE TABLE orderItems (
      orderId INTEGER NOT NULL REFERENCES orders,
      stockId INTEGER NOT NULL REFERENCES stock,
      planId INTEGER REFERENCES plans,
      quantity INTEGER NOT NULL,
      taken INTEGER NOT NULL,
      price INTEGER,
      -- JSON: the entries that booked what was taken but had never been entered.
      deliveryIds TEXT NOT NULL,
      PRIMARY KEY (orderId, stockId)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX itemsWanted ON orderItems (stockId) WHERE taken < quantity;

    -- JSON: a product's variables, and the unit of its formulas.
    ALTER TABLE partLists ADD COLUMN sizing TEXT;
    -- An order may now hold one product several times. sizes is JSON: the values of its variables.
    CREATE TABLE sizedProducts (
      id INTEGER PRIMARY KEY,
      orderId INTEGER NOT NULL REFERENCES orders,
      productId INTEGER NOT NULL REFERENCES products,
      name TEXT NOT NULL,
      count INTEGER NOT NULL,
      listId INTEGER NOT NULL UNIQUE REFERENCES partLists,
      formerName TEXT,
      formerListId INTEGER REFERENCES partLists,
      sizes TEXT NOT NULL DEFAULT '[]'
    ) STRICT;
    INSERT INTO sizedProducts SELECT *, '[]' FROM orderProducts;
    DROP TABLE orderProducts;
    ALTER TABLE sizedProducts RENAME TO orderProducts;
    CREATE INDEX productsByOrder ON orderProducts (orderId);
  `);
}
