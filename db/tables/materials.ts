import type { MaterialFields } from '../../shared/api/stock.ts';
import { materialKey } from '../../shared/values/material-key.ts';
import type { Database } from '../database.ts';
import { all, get, insert, run, update } from '../sql.ts';

export type Status = 'active' | 'archived' | 'deleted';

export interface MaterialRecord extends MaterialFields {
  id: number;
  revision: number;
  status: Status;
}

const SELECT = `SELECT id, revision, status, name, kerf, trimStart, trimEnd, minOffcut, maxLengthsPerBar, bundleSize,
  kgPerMetre FROM materials`;

export function findMaterial(db: Database, id: number): MaterialRecord | undefined {
  return get(db, `${SELECT} WHERE id = ?`, id);
}

export function findMaterialNamed(db: Database, name: string): MaterialRecord | undefined {
  return get(db, `${SELECT} WHERE nameKey = ? AND status <> 'deleted'`, materialKey(name));
}

export function allMaterials(db: Database): MaterialRecord[] {
  return all(db, `${SELECT} WHERE status <> 'deleted'`);
}

export function insertMaterial(db: Database, fields: Partial<MaterialFields> & { name: string }): number {
  return insert(db, 'materials', { ...fields, nameKey: materialKey(fields.name) });
}

export function updateMaterial(db: Database, id: number, changes: Partial<MaterialFields & { status: Status }>): void {
  update(db, 'materials', id, { ...changes, nameKey: changes.name && materialKey(changes.name) });
  run(db, 'UPDATE materials SET revision = revision + 1 WHERE id = ?', id);
}

/** By an order, a plan or a product. */
export function isMaterialUsed(db: Database, id: number): boolean {
  const uses = `
    SELECT 1 FROM orderMaterials JOIN orders ON orders.id = orderId WHERE materialId = @id AND NOT deleted
    UNION ALL SELECT 1 FROM products CROSS JOIN parts USING (listId) WHERE materialId = @id AND NOT deleted
    UNION ALL SELECT 1 FROM stock JOIN planStock ON stockId = stock.id WHERE materialId = @id`;
  return get(db, uses, { id }) !== undefined;
}
