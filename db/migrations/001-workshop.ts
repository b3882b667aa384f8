import type { Database } from '../database.ts';

// Lengths and money are whole numbers, as in shared/. Rows that the user removes only change their status,
// which is what lets every removal be undone.
export function createWorkshop(db: Database): void {
  db.exec(`
    CREATE TABLE preferences (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
    CREATE TABLE counters (name TEXT PRIMARY KEY, value INTEGER NOT NULL) STRICT;
    -- Actions that are done, with the id of what each one made.
    CREATE TABLE actions (id TEXT PRIMARY KEY, result INTEGER) STRICT, WITHOUT ROWID;
    -- Imports, with what their undo takes back.
    CREATE TABLE additions (id INTEGER PRIMARY KEY, added TEXT NOT NULL, undone INTEGER NOT NULL DEFAULT 0) STRICT;

    CREATE TABLE materials (
      id INTEGER PRIMARY KEY,
      revision INTEGER NOT NULL DEFAULT 0,
      status TEXT NOT NULL DEFAULT 'active' CHECK (status IN ('active', 'archived', 'deleted')),
      name TEXT NOT NULL,
      nameKey TEXT NOT NULL,
      kerf INTEGER NOT NULL DEFAULT 0,
      trimStart INTEGER NOT NULL DEFAULT 0,
      trimEnd INTEGER NOT NULL DEFAULT 0,
      minOffcut INTEGER NOT NULL DEFAULT 0,
      maxLengthsPerBar INTEGER,
      bundleSize INTEGER NOT NULL DEFAULT 1,
      kgPerMetre REAL
    ) STRICT;
    CREATE UNIQUE INDEX materialsByName ON materials (nameKey) WHERE status <> 'deleted';

    CREATE TABLE stock (
      id INTEGER PRIMARY KEY,
      revision INTEGER NOT NULL DEFAULT 0,
      status TEXT NOT NULL DEFAULT 'active' CHECK (status IN ('active', 'archived', 'deleted')),
      materialId INTEGER NOT NULL REFERENCES materials,
      kind TEXT NOT NULL CHECK (kind IN ('bar', 'offcut', 'surplus')),
      length INTEGER NOT NULL CHECK (length > 0),
      price INTEGER,
      onHand INTEGER NOT NULL DEFAULT 0 CHECK (onHand >= 0),
      canBuy INTEGER NOT NULL DEFAULT 0,
      location TEXT NOT NULL DEFAULT '',
      offcutNumber INTEGER,
      label TEXT NOT NULL DEFAULT '',
      angleStart REAL NOT NULL DEFAULT 0,
      angleEnd REAL NOT NULL DEFAULT 0,
      -- Where an offcut or a surplus part came from.
      orderId INTEGER REFERENCES orders,
      cutId INTEGER REFERENCES cuts,
      -- The row that plans know it by, from before its length or its angles were changed.
      formerId INTEGER REFERENCES stock,
      -- What its removal booked out.
      removedCount INTEGER NOT NULL DEFAULT 0
    ) STRICT;
    CREATE INDEX stockInUse ON stock (materialId) WHERE kind = 'bar' OR onHand > 0;
    CREATE INDEX stockByCut ON stock (cutId) WHERE cutId IS NOT NULL;

    CREATE TABLE ledger (
      id INTEGER PRIMARY KEY,
      at TEXT NOT NULL,
      kind TEXT NOT NULL CHECK (kind IN ('delivery', 'cut', 'correction', 'reversal')),
      stockId INTEGER NOT NULL REFERENCES stock,
      length INTEGER NOT NULL,
      change INTEGER NOT NULL,
      balance INTEGER NOT NULL,
      note TEXT NOT NULL DEFAULT '',
      cutId INTEGER REFERENCES cuts,
      reversible INTEGER NOT NULL DEFAULT 0
    ) STRICT;
    CREATE INDEX ledgerByStock ON ledger (stockId);
    CREATE INDEX ledgerByCut ON ledger (cutId) WHERE cutId IS NOT NULL;

    CREATE TABLE partLists (id INTEGER PRIMARY KEY, revision INTEGER NOT NULL DEFAULT 0) STRICT;
    CREATE TABLE parts (
      listId INTEGER NOT NULL REFERENCES partLists,
      id TEXT NOT NULL,
      position INTEGER NOT NULL,
      label TEXT NOT NULL,
      materialId INTEGER REFERENCES materials,
      length INTEGER,
      quantity INTEGER,
      angleStart REAL NOT NULL,
      angleEnd REAL NOT NULL,
      -- JSON: the text of cells that could not be read.
      unread TEXT,
      PRIMARY KEY (listId, id)
    ) STRICT, WITHOUT ROWID;

    CREATE TABLE products (
      id INTEGER PRIMARY KEY,
      revision INTEGER NOT NULL DEFAULT 0,
      deleted INTEGER NOT NULL DEFAULT 0,
      name TEXT NOT NULL,
      note TEXT NOT NULL DEFAULT '',
      listId INTEGER NOT NULL UNIQUE REFERENCES partLists
    ) STRICT;

    CREATE TABLE orders (
      id INTEGER PRIMARY KEY,
      revision INTEGER NOT NULL DEFAULT 0,
      state TEXT NOT NULL DEFAULT 'draft' CHECK (state IN ('draft', 'planned', 'partly-cut', 'cut', 'cancelled')),
      archived INTEGER NOT NULL DEFAULT 0,
      deleted INTEGER NOT NULL DEFAULT 0,
      number TEXT NOT NULL,
      name TEXT NOT NULL,
      customer TEXT NOT NULL,
      dueDate TEXT,
      unit TEXT NOT NULL,
      rackFirst INTEGER NOT NULL,
      useShelf INTEGER NOT NULL,
      createdAt TEXT NOT NULL,
      -- The local day of createdAt.
      createdOn TEXT NOT NULL,
      listId INTEGER NOT NULL UNIQUE REFERENCES partLists,
      planId INTEGER REFERENCES plans,
      pieces REAL NOT NULL DEFAULT 0,
      numberKey TEXT NOT NULL,
      nameKey TEXT NOT NULL,
      customerKey TEXT NOT NULL,
      stateKey INTEGER AS (
        CASE state WHEN 'draft' THEN 0 WHEN 'planned' THEN 1 WHEN 'partly-cut' THEN 2 WHEN 'cut' THEN 3 ELSE 4 END
      ),
      note TEXT NOT NULL
    ) STRICT;
    CREATE INDEX ordersByNumber ON orders (numberKey);
    CREATE INDEX ordersByName ON orders (nameKey);
    CREATE INDEX ordersByCustomer ON orders (customerKey);
    CREATE INDEX ordersByDueDate ON orders (dueDate);
    CREATE INDEX ordersByCreation ON orders (createdOn);
    CREATE INDEX ordersByState ON orders (state);
    CREATE INDEX ordersByProgress ON orders (stateKey);
    CREATE INDEX ordersByArchive ON orders (archived);

    -- listId is the order's own copy of the product's parts.
    CREATE TABLE orderProducts (
      id INTEGER PRIMARY KEY,
      orderId INTEGER NOT NULL REFERENCES orders,
      productId INTEGER NOT NULL REFERENCES products,
      name TEXT NOT NULL,
      count INTEGER NOT NULL,
      listId INTEGER NOT NULL UNIQUE REFERENCES partLists,
      -- The copy that its last renewal replaced.
      formerName TEXT,
      formerListId INTEGER REFERENCES partLists,
      UNIQUE (orderId, productId)
    ) STRICT;

    -- These three follow from the orders, and serve the search.
    CREATE TABLE orderMaterials (
      orderId INTEGER NOT NULL REFERENCES orders,
      materialId INTEGER NOT NULL REFERENCES materials,
      PRIMARY KEY (orderId, materialId)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX ordersByMaterial ON orderMaterials (materialId);
    CREATE TABLE orderTexts (orderId INTEGER PRIMARY KEY REFERENCES orders, text TEXT NOT NULL) STRICT;
    -- Each run of one to three letters in an order's text is a token: unlike trigrams alone, that finds short words too.
    CREATE VIRTUAL TABLE orderSearch USING fts5 (
      grams, content = '', contentless_delete = 1, detail = none, tokenize = 'ascii'
    );

    CREATE TABLE plans (
      id INTEGER PRIMARY KEY,
      number INTEGER NOT NULL,
      recut INTEGER NOT NULL,
      madeAt TEXT NOT NULL,
      bars INTEGER NOT NULL,
      price REAL,
      withdrawn INTEGER NOT NULL DEFAULT 0,
      replaced INTEGER NOT NULL DEFAULT 0,
      finished INTEGER NOT NULL DEFAULT 0,
      sawChanged INTEGER NOT NULL DEFAULT 0
    ) STRICT;
    -- JSON that never changes: the sheet, and the rows of this database that it stands for.
    CREATE TABLE planSheets (planId INTEGER PRIMARY KEY REFERENCES plans, links TEXT NOT NULL, sheet TEXT NOT NULL) STRICT;
    -- The digests are of the order as it was planned.
    CREATE TABLE planOrders (
      planId INTEGER NOT NULL REFERENCES plans,
      orderId INTEGER NOT NULL REFERENCES orders,
      position INTEGER NOT NULL,
      partsDigest TEXT NOT NULL,
      detailsDigest TEXT NOT NULL,
      partsChanged INTEGER NOT NULL DEFAULT 0,
      detailsChanged INTEGER NOT NULL DEFAULT 0,
      PRIMARY KEY (planId, orderId)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX plansByOrder ON planOrders (orderId);
    CREATE TABLE planStock (
      stockId INTEGER NOT NULL REFERENCES stock,
      planId INTEGER NOT NULL REFERENCES plans,
      PRIMARY KEY (stockId, planId)
    ) STRICT, WITHOUT ROWID;

    -- What an open plan still needs of a stock row, and how much of that it expects on the rack. Older claims go first.
    CREATE TABLE claims (
      id INTEGER PRIMARY KEY,
      planId INTEGER NOT NULL REFERENCES plans,
      stockId INTEGER NOT NULL REFERENCES stock,
      needed INTEGER NOT NULL CHECK (needed > 0),
      expected INTEGER NOT NULL CHECK (expected BETWEEN 0 AND needed),
      UNIQUE (planId, stockId)
    ) STRICT;
    CREATE INDEX claimsByStock ON claims (stockId);

    CREATE TABLE cuts (
      id INTEGER PRIMARY KEY,
      planId INTEGER NOT NULL REFERENCES plans,
      at TEXT NOT NULL,
      undone INTEGER NOT NULL DEFAULT 0,
      bars INTEGER NOT NULL,
      -- JSON: the layouts and pieces, by material.
      portions TEXT NOT NULL
    ) STRICT;
    CREATE INDEX cutsByPlan ON cuts (planId);
    -- The ordered pieces that a cut has made, or taken from the shelf.
    CREATE TABLE cutPieces (
      cutId INTEGER NOT NULL REFERENCES cuts,
      orderId INTEGER NOT NULL REFERENCES orders,
      materialId INTEGER NOT NULL REFERENCES materials,
      length INTEGER NOT NULL,
      angleStart REAL NOT NULL,
      angleEnd REAL NOT NULL,
      label TEXT NOT NULL,
      quantity INTEGER NOT NULL
    ) STRICT;
    CREATE INDEX cutPiecesByOrder ON cutPieces (orderId);
    CREATE INDEX cutPiecesByCut ON cutPieces (cutId);

    -- An order's share of the bars of a cut, or without a cutId, of what an open plan has yet to cut.
    CREATE TABLE usage (
      planId INTEGER NOT NULL REFERENCES plans,
      cutId INTEGER REFERENCES cuts,
      orderId INTEGER NOT NULL REFERENCES orders,
      materialId INTEGER NOT NULL REFERENCES materials,
      month TEXT NOT NULL,
      bars REAL NOT NULL,
      stockLength REAL NOT NULL,
      partsLength REAL NOT NULL,
      surplusLength REAL NOT NULL,
      offcutLength REAL NOT NULL,
      barsCost REAL,
      scrapCost REAL,
      offcutsCost REAL
    ) STRICT;
    CREATE INDEX usageByPlan ON usage (planId);
    CREATE INDEX usageByOrder ON usage (orderId);
    CREATE INDEX usageByMonth ON usage (month, materialId);
  `);
}
