// Records that a call names, and that must be there.
import type { Database } from '../../../db/database.ts';
import { findMaterial, type MaterialRecord } from '../../../db/tables/materials.ts';
import { findOrder, type OrderRecord } from '../../../db/tables/orders.ts';
import { findPlan, type PlanRecord } from '../../../db/tables/plans.ts';
import { findProduct, type ProductRecord } from '../../../db/tables/products.ts';
import { findStock, type StockRecord } from '../../../db/tables/stock.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { MessageCode } from '../../../shared/messages/catalogue.ts';

export function required<Found>(found: Found | undefined, missing: MessageCode): Found {
  if (found === undefined) throw new Refusal(missing);
  return found;
}

/** Finds a deleted one too, as do the next three. */
export const anyMaterial = (db: Database, id: number): MaterialRecord =>
  required(findMaterial(db, id), 'missing.material');
export const anyStock = (db: Database, id: number): StockRecord => required(findStock(db, id), 'missing.stock');
export const anyOrder = (db: Database, id: number): OrderRecord => required(findOrder(db, id), 'missing.order');
export const anyProduct = (db: Database, id: number): ProductRecord => required(findProduct(db, id), 'missing.product');

export function requireMaterial(db: Database, id: number): MaterialRecord {
  const material = anyMaterial(db, id);
  if (material.status === 'deleted') throw new Refusal('missing.material');
  return material;
}

export function requireActiveStock(db: Database, id: number): StockRecord {
  const stock = anyStock(db, id);
  if (stock.status !== 'active') throw new Refusal('missing.stock');
  return stock;
}

export function requireOrder(db: Database, id: number): OrderRecord {
  const order = anyOrder(db, id);
  if (order.deleted) throw new Refusal('missing.order');
  return order;
}

export function requireProduct(db: Database, id: number): ProductRecord {
  const product = anyProduct(db, id);
  if (product.deleted) throw new Refusal('missing.product');
  return product;
}

export function requirePlan(db: Database, id: number): PlanRecord {
  return required(findPlan(db, id), 'missing.plan');
}
