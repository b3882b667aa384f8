// One material's job: the pieces that the shelf cannot give, and the stock that is free for them.
import type { Database } from '../../../db/database.ts';
import type { OrderRecord } from '../../../db/tables/orders.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import type { LabelledPart, LabelledStock, MaterialJob } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { activeStock, availableTo, takeFromShelf } from '../model/availability.ts';
import type { Demand } from '../model/demand.ts';
import { sawOf } from '../model/saw.ts';
import { anyMaterial } from '../records/required.ts';

/** `order` is a position in the request's orders. */
export type WantedPieces = Demand & { order: number };

export function materialJob(
  db: Database,
  wanted: readonly WantedPieces[],
  orders: readonly OrderRecord[],
  { replaces, unit, cutBefore }: { replaces: readonly number[]; unit: Unit; cutBefore: readonly WantedPieces[] },
): MaterialJob {
  const material = anyMaterial(db, wanted[0].materialId);
  const { id: materialId, name, kgPerMetre, bundleSize } = material;
  const { served, unserved } = takeFromShelf(
    db,
    wanted.filter((part) => orders[part.order].useShelf),
    replaces,
  );
  const parts = [...unserved, ...wanted.filter((part) => !orders[part.order].useShelf)]
    .sort((a, b) => a.mark - b.mark)
    .map(asLabelledPart);
  const rack = activeStock(db, materialId)
    .map((row) => ({ ...row, onHand: availableTo(db, row, replaces) }))
    .filter(({ kind, onHand }) => kind === 'bar' || (kind === 'offcut' && onHand > 0))
    .map(({ id, length, price, onHand, canBuy, kind, offcutNumber, location }) => {
      return { stockId: id, length, price, onHand, canBuy, offcut: kind === 'offcut', offcutNumber, location };
    });
  const { stock, hasMoreOffcuts } = forOneSearch(rack, parts);
  return {
    kind: 'bars',
    materialId,
    name,
    kgPerMetre,
    bundleSize,
    job: { unit, saw: sawOf(material), rackFirst: orders.some((order) => order.rackFirst), stock, parts },
    fromShelf: served.map(({ wanted, supply, quantity }) => ({
      ...asLabelledPart(wanted),
      quantity,
      stockId: supply.id,
    })),
    cutBefore: cutBefore.filter((part) => part.materialId === materialId).map(asLabelledPart),
    hasMoreOffcuts,
  };
}

/**
 * A rack past the limit keeps its bars and its longest offcuts; `rack` lists them in that order. Nothing is lost by
 * that if the other offcuts hold no part, or if there is a longer and free one for every piece.
 */
function forOneSearch(
  rack: readonly LabelledStock[],
  parts: readonly LabelledPart[],
): { stock: LabelledStock[]; hasMoreOffcuts: boolean } {
  const stock = rack.filter(({ offcut }, row) => !offcut || row < LIMITS.stockRows);
  const longestLeftOut = rack[stock.length]?.length ?? 0;
  const free = stock.reduce((sum, { offcut, price, onHand }) => sum + (offcut && !price ? onHand : 0), 0);
  return { stock, hasMoreOffcuts: free < piecesIn(parts) && parts.some(({ length }) => length <= longestLeftOut) };
}

function asLabelledPart({ length, quantity, angleStart, angleEnd, label, mark, order }: LabelledPart): LabelledPart {
  return { length, quantity, angleStart, angleEnd, label, mark, order };
}
