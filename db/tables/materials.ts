import type { MaterialFields } from '../../shared/api/stock.ts';
import type { MaterialKind } from '../../shared/kinds/material-settings.ts';
import type { Section } from '../../shared/prices/section.ts';
import { materialKey } from '../../shared/values/material-key.ts';
import type { Database } from '../database.ts';
import { all, asJsonColumn, get, insert, parseStored, run, update, withBooleans } from '../sql.ts';

export type Status = 'active' | 'archived' | 'deleted';

export interface MaterialRecord extends MaterialFields {
  id: number;
  revision: number;
  status: Status;
  kind: MaterialKind;
}

const COLUMNS = `id, revision, status, kind, name, kerf, trimStart, trimEnd, minOffcut, maxLengthsPerBar, bundleSize,
  kgPerMetre, depth, turning, grip, thickness, grain, sheetTrim, stages, firstCut, minOffcutWidth, deductEdging,
  preMilling, overlength, section, density, allowance`;

type StoredMaterial = Omit<MaterialRecord, 'section'> & { section: string | null };

function select(db: Database, condition: string, ...values: unknown[]): MaterialRecord[] {
  return all<StoredMaterial>(db, `SELECT ${COLUMNS} FROM materials WHERE ${condition}`, ...values).map((row) =>
    withBooleans({ ...row, section: parseStored<Section | null>(row.section ?? 'null') }, 'grain', 'deductEdging'),
  );
}

export function findMaterial(db: Database, id: number): MaterialRecord | undefined {
  return select(db, 'id = ?', id)[0];
}

export function findMaterialNamed(db: Database, name: string): MaterialRecord | undefined {
  return select(db, `nameKey = ? AND status <> 'deleted'`, materialKey(name))[0];
}

export function allMaterials(db: Database): MaterialRecord[] {
  return select(db, `status <> 'deleted'`);
}

/** The few that are bought in, or have an allowance. */
export function specialMaterials(db: Database): Pick<MaterialRecord, 'id' | 'kind' | 'allowance'>[] {
  return all(db, `SELECT id, kind, allowance FROM materials WHERE kind = 'item' OR allowance > 0`);
}

export type NewMaterial = Partial<MaterialFields> & { name: string; kind?: MaterialKind };

export function insertMaterial(db: Database, fields: NewMaterial): number {
  return insert(db, 'materials', {
    ...fields,
    section: asJsonColumn(fields.section),
    nameKey: materialKey(fields.name),
  });
}

export function updateMaterial(db: Database, id: number, changes: Partial<MaterialFields & { status: Status }>): void {
  update(db, 'materials', id, {
    ...changes,
    section: asJsonColumn(changes.section),
    nameKey: changes.name && materialKey(changes.name),
  });
  run(db, 'UPDATE materials SET revision = revision + 1 WHERE id = ?', id);
}

/** By an order, a plan or a product. */
export function isMaterialUsed(db: Database, id: number): boolean {
  const uses = `
    SELECT 1 FROM orderMaterials JOIN orders ON orders.id = orderId WHERE materialId = @id AND NOT deleted
    UNION ALL SELECT 1 FROM products CROSS JOIN parts USING (listId)
      WHERE (materialId = @id OR @id IN (SELECT value FROM json_each(edging))) AND NOT deleted
    UNION ALL SELECT 1 FROM stock JOIN planStock ON stockId = stock.id WHERE materialId = @id`;
  return get(db, uses, { id }) !== undefined;
}
