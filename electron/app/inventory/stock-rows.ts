// Stock as the screens and the planner see it.
import { inOneView, type Database } from '../../../db/database.ts';
import { byName } from '../../../db/search/text-keys.ts';
import { allMaterials } from '../../../db/tables/materials.ts';
import { findOrderRef, orderRefs } from '../../../db/tables/orders.ts';
import { stockOfMaterial, type StockRecord } from '../../../db/tables/stock.ts';
import type { StockRow } from '../../../shared/api/stock.ts';
import { ITEM_LENGTH } from '../../../shared/kinds/material-settings.ts';
import { measureOf } from '../../../shared/kinds/shape.ts';
import { activeStock, asOrderShares, holdingsBesides } from '../model/availability.ts';
import { itemHoldings } from '../model/items.ts';
import { anyStock } from '../records/required.ts';

export function listStock(db: Database, query: { materialId?: number; withArchived?: boolean } = {}): StockRow[] {
  return inOneView(db, () => {
    const { materialId, withArchived } = query;
    const materials = allMaterials(db).filter(({ id, status }) =>
      materialId === undefined ? withArchived || status === 'active' : id === materialId,
    );
    return byName(materials, (material) => material.name)
      .flatMap(({ id }) => (withArchived ? stockOfMaterial(db, id) : activeStock(db, id)))
      .map((stock) => asStockRow(db, stock));
  });
}

export function readStockRow(db: Database, id: number): StockRow {
  return asStockRow(db, anyStock(db, id));
}

function asStockRow(db: Database, stock: StockRecord): StockRow {
  const reservations = holdingsBesides(db, stock, []);
  const ofItem = stock.length === ITEM_LENGTH ? itemHoldings(db, stock.id).filter(({ held }) => held > 0) : [];
  return {
    id: stock.id,
    revision: stock.revision,
    materialId: stock.materialId,
    kind: stock.kind,
    length: stock.length,
    width: stock.width,
    price: stock.price,
    rate: stock.rate,
    supplier: stock.supplier,
    article: stock.article,
    minStock: stock.minStock,
    onHand: stock.onHand,
    canBuy: stock.canBuy,
    location: stock.location,
    offcutNumber: stock.offcutNumber,
    label: stock.label,
    angleStart: stock.angleStart,
    angleEnd: stock.angleEnd,
    grain: stock.grain,
    edging: stock.edging,
    origin: stock.orderId === null ? null : (findOrderRef(db, stock.orderId) ?? null),
    archived: stock.status !== 'active',
    reserved: [...reservations, ...ofItem].reduce((sum, { held }) => sum + held, 0),
    reservations: [
      ...asOrderShares(
        db,
        reservations.map(({ planId, held }) => ({ planId, quantity: held })),
      ),
      ...ofItem.map(({ planId, orderId, held }) => ({ planId, orders: orderRefs(db, [orderId]), quantity: held })),
    ],
    bookValue: stock.unitValue === null ? null : Math.round(stock.unitValue * measureOf(stock)),
  };
}
