// One material's job: the pieces that the shelf cannot give, and the stock that is free for them.
import type { Database } from '../../../db/database.ts';
import type { OrderRecord } from '../../../db/tables/orders.ts';
import { barsOfMaterial, type StockRecord } from '../../../db/tables/stock.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { bandingOf, edgesOf, panelSawOf, sawOf } from '../../../shared/kinds/material-settings.ts';
import { cutSize } from '../../../shared/panels/cutting-rules.ts';
import { NO_EDGING } from '../../../shared/panels/edging.ts';
import type { Edgebanding } from '../../../shared/panels/job.ts';
import { massPerMetre } from '../../../shared/prices/rate.ts';
import type {
  LabelledPanel,
  LabelledPart,
  LabelledStock,
  MaterialJob,
  SnapshotEdging,
} from '../../../shared/snapshot/plan-snapshot.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { activeStock, availableTo, takeFromShelf } from '../model/availability.ts';
import type { Demand } from '../model/demand.ts';
import { anyMaterial, required } from '../records/required.ts';

/** `order` is a position in the request's orders. */
export type WantedPieces = Demand & { order: number };

interface JobOptions {
  /** The plans whose reserved stock is free for this job. */
  replaces: readonly number[];
  unit: Unit;
  cutBefore: readonly WantedPieces[];
  /** For a caller that brings its own stock. */
  withoutStock?: boolean;
}

export function materialJob(
  db: Database,
  wanted: readonly WantedPieces[],
  orders: readonly Pick<OrderRecord, 'useShelf' | 'rackFirst'>[],
  { replaces, unit, cutBefore, withoutStock }: JobOptions,
): MaterialJob {
  const material = anyMaterial(db, wanted[0].materialId);
  const { id: materialId, name, bundleSize } = material;
  const kgPerMetre = massPerMetre(material);
  const { served, unserved } = takeFromShelf(
    db,
    wanted.filter((part) => orders[part.order].useShelf),
    replaces,
  );
  const toCut = [...unserved, ...wanted.filter((part) => !orders[part.order].useShelf)].sort((a, b) => a.mark - b.mark);
  const rack = (withoutStock ? [] : activeStock(db, materialId))
    .map((row) => ({ ...row, onHand: availableTo(db, row, replaces) }))
    .filter(({ kind, onHand }) => kind === 'bar' || (kind === 'offcut' && onHand > 0));
  const { rows, hasMoreOffcuts } = forOneSearch(rack, toCut);
  const head = { materialId, name, kgPerMetre, bundleSize, hasMoreOffcuts };
  const job = { unit, rackFirst: orders.some((order) => order.rackFirst) };
  const piecesAs = <Labelled>(label: (part: WantedPieces) => Labelled): PiecesOfMaterial<Labelled> => ({
    fromShelf: served.map(({ wanted, supply, quantity }) => ({ ...label(wanted), quantity, stockId: supply.id })),
    cutBefore: cutBefore.filter((part) => part.materialId === materialId).map(label),
  });

  if (material.kind !== 'panels') {
    const [stock, parts] = [rows.map(asLabelledStock), toCut.map(asLabelledPart)];
    return { kind: 'bars', ...head, job: { ...job, saw: sawOf(material), stock, parts }, ...piecesAs(asLabelledPart) };
  }
  const edgings = edgingsFor(db, [...wanted, ...cutBefore.filter((part) => part.materialId === materialId)], replaces);
  const banding = bandingOf(material);
  const asPanel = (part: WantedPieces): LabelledPanel => asLabelledPanel(part, banding, edgings);
  const stock = rows.map((row) => ({ ...asLabelledStock(row), width: row.width ?? 0 }));
  return {
    kind: 'panels',
    ...head,
    thickness: material.thickness,
    grain: material.grain,
    edgings,
    job: { ...job, saw: panelSawOf(material), banding, stock, parts: toCut.map(asPanel) },
    ...piecesAs(asPanel),
  };
}

interface PiecesOfMaterial<Labelled> {
  fromShelf: (Labelled & { stockId: number })[];
  cutBefore: Labelled[];
}

/**
 * A rack past the limit keeps its bars and its longest offcuts; `rack` lists them in that order. Nothing is lost by
 * that if the other offcuts hold no part, or if there is a longer and free one for every piece. A sheet's offcut can
 * be of use however short it is.
 */
function forOneSearch(
  rack: readonly StockRecord[],
  parts: readonly WantedPieces[],
): { rows: StockRecord[]; hasMoreOffcuts: boolean } {
  const rows = rack.filter(({ kind }, row) => kind === 'bar' || row < LIMITS.stockRows);
  const leftOut = rack.at(rows.length);
  if (!leftOut || leftOut.width) return { rows, hasMoreOffcuts: leftOut !== undefined };
  const free = rows.reduce((sum, { kind, price, onHand }) => sum + (kind === 'offcut' && !price ? onHand : 0), 0);
  return { rows, hasMoreOffcuts: free < piecesIn(parts) && parts.some(({ length }) => length <= leftOut.length) };
}

function edgingsFor(db: Database, parts: readonly WantedPieces[], replaces: readonly number[]): SnapshotEdging[] {
  const materialIds = new Set(parts.flatMap(({ edging }) => edging ?? []).filter((id) => id !== null));
  return [...materialIds].map((materialId) => {
    const { name, thickness, overlength } = anyMaterial(db, materialId);
    const row = required(barsOfMaterial(db, materialId).at(0), 'missing.stock');
    const onHand = availableTo(db, row, replaces);
    return { materialId, name, thickness: thickness ?? 0, overlength, stockId: row.id, price: row.price, onHand };
  });
}

function asLabelledStock({
  id,
  length,
  price,
  onHand,
  canBuy,
  kind,
  offcutNumber,
  location,
}: StockRecord): LabelledStock {
  return { stockId: id, length, price, onHand, canBuy, offcut: kind === 'offcut', offcutNumber, location };
}

function asLabelledPart(part: LabelledPart): LabelledPart {
  const { length, quantity, angleStart, angleEnd, label, mark, order, allowance } = part;
  return { length, quantity, angleStart, angleEnd, label, mark, order, ...(allowance && { allowance }) };
}

function asLabelledPanel(part: WantedPieces, banding: Edgebanding, edgings: readonly SnapshotEdging[]): LabelledPanel {
  const { width, grain = false, group, sideBySide, perSet } = part;
  const edging = part.edging ?? NO_EDGING;
  const edges = edgesOf(edging, (id) => edgings.find(({ materialId }) => materialId === id)?.thickness);
  const panel = {
    ...asLabelledPart(part),
    width: width ?? 0,
    grain,
    edging,
    edges,
    ...(group && { group, sideBySide, perSet }),
  };
  return { ...panel, cut: cutSize(panel, banding) };
}
