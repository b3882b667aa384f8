import type { Database } from '../database.ts';

/** Sheet materials and edging beside bars, and what a saw needs to know to nest mitres and to hold a bar. */
export function addPanels(db: Database): void {
  db.exec(`
    ALTER TABLE materials ADD COLUMN kind TEXT NOT NULL DEFAULT 'bars' CHECK (kind IN ('bars', 'panels', 'edging'));
    ALTER TABLE materials ADD COLUMN depth INTEGER;
    ALTER TABLE materials ADD COLUMN turning TEXT NOT NULL DEFAULT 'any' CHECK (turning IN ('any', 'flat', 'none'));
    ALTER TABLE materials ADD COLUMN grip INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE materials ADD COLUMN thickness INTEGER;
    ALTER TABLE materials ADD COLUMN grain INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE materials ADD COLUMN sheetTrim INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE materials ADD COLUMN stages INTEGER NOT NULL DEFAULT 3 CHECK (stages IN (2, 3));
    ALTER TABLE materials ADD COLUMN firstCut TEXT NOT NULL DEFAULT 'any' CHECK (firstCut IN ('rip', 'cross', 'any'));
    ALTER TABLE materials ADD COLUMN minOffcutWidth INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE materials ADD COLUMN deductEdging INTEGER NOT NULL DEFAULT 1;
    ALTER TABLE materials ADD COLUMN preMilling INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE materials ADD COLUMN overlength INTEGER NOT NULL DEFAULT 0;

    -- A panel is stored at its finished size. edging is JSON: the material of each of its four edges, or null.
    ALTER TABLE parts ADD COLUMN width INTEGER;
    ALTER TABLE parts ADD COLUMN grain INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE parts ADD COLUMN edging TEXT;
    ALTER TABLE parts ADD COLUMN grainGroup TEXT;
    ALTER TABLE parts ADD COLUMN sideBySide INTEGER NOT NULL DEFAULT 0;

    -- cutArea is what a panel took of its sheet, where that is known.
    ALTER TABLE stock ADD COLUMN width INTEGER CHECK (width > 0);
    ALTER TABLE stock ADD COLUMN grain INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE stock ADD COLUMN edging TEXT;
    ALTER TABLE stock ADD COLUMN cutArea REAL;
    ALTER TABLE cutPieces ADD COLUMN width INTEGER;
    ALTER TABLE cutPieces ADD COLUMN grain INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE cutPieces ADD COLUMN edging TEXT;
    ALTER TABLE cutPieces ADD COLUMN cutArea REAL;
    ALTER TABLE ledger ADD COLUMN width INTEGER;
    ALTER TABLE ledger ADD COLUMN cutArea REAL;

    ALTER TABLE plans ADD COLUMN sheets INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE cuts ADD COLUMN sheets INTEGER NOT NULL DEFAULT 0;
  `);
  listOffcutsOfCuts(db);
}

interface BarsCut {
  offcut: number;
  offcutNumber: number | null;
}

/** A bar left one offcut or none. A sheet can leave several, so each booking now has a list. */
function listOffcutsOfCuts(db: Database): void {
  const cuts = db.prepare<[], { id: number; portions: string }>(
    'SELECT id, portions FROM cuts WHERE json_valid(portions)',
  );
  const save = db.prepare('UPDATE cuts SET portions = ? WHERE id = ?');
  for (const { id, portions } of cuts.all()) {
    const listed = JSON.parse(portions).map((portion: { bars?: BarsCut[] }) => ({
      ...portion,
      bars: portion.bars?.map(({ offcut, offcutNumber, ...bars }) => ({
        ...bars,
        offcuts: offcut > 0 ? [{ length: offcut, quantity: 1, number: offcutNumber }] : [],
      })),
    }));
    save.run(JSON.stringify(listed), id);
  }
}
