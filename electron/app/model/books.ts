// A plan's part of the books. They follow the material, so that over any period, in length, area and money:
// new bars = pieces made for orders + scrap + the growth of offcuts and shelf.
import type { Database } from '../../../db/database.ts';
import { cutsOfPlan, shelfRowsOfCut, type CutRecord } from '../../../db/tables/cuts.ts';
import { changesToLeftovers, type LaterChange } from '../../../db/tables/ledger.ts';
import type { PlanRecord } from '../../../db/tables/plans.ts';
import { lineOf, setUnitValue, stockLeftByCut, type StockRecord } from '../../../db/tables/stock.ts';
import type { UsageRecord } from '../../../db/tables/usage.ts';
import { measureOf, sizeKey } from '../../../shared/kinds/shape.ts';
import { localMonth } from '../records/local-day.ts';
import { anyStock } from '../records/required.ts';
import { plannedBars } from './planned-bars.ts';
import { openEdging, type MaterialProgress } from './progress.ts';
import { NO_FLOW, tally, type Flow, type SawnLot } from './tally.ts';

type DatedFlow = Flow & Pick<UsageRecord, 'cutId' | 'month'>;

/** What its cuts did, what has since become of what they left, and what it has yet to cut. */
export function usageOfPlan(
  db: Database,
  plan: PlanRecord,
  materials: readonly MaterialProgress[],
  orderIds: readonly number[],
): UsageRecord[] {
  const month = localMonth(new Date(plan.madeAt));
  const planned = (plan.state === 'open' ? materials : []).flatMap((material) => {
    const shelf = material.openShelf.map(({ quantity }) => quantity);
    const portion = { bars: plannedBars(material), shelf, edging: openEdging(material) };
    const { flows } = tally(db, material, portion, material.owed);
    return flows.map((flow) => ({ ...flow, cutId: null, month }));
  });
  const done = cutsOfPlan(db, plan.id).flatMap((cut) => flowsOfCut(db, cut, materials, orderIds));
  const groups = Map.groupBy([...done, ...planned], (flow) =>
    [flow.cutId, flow.materialId, flow.month, flow.order, flow.unitValue === null].join(),
  );
  return [...groups.values()].map((flows) => asRecord(flows, orderIds));
}

function flowsOfCut(
  db: Database,
  { id: cutId, at, portions }: CutRecord,
  materials: readonly MaterialProgress[],
  orderIds: readonly number[],
): DatedFlow[] {
  const rows = new Map(stockLeftByCut(db, cutId).map((row) => [row.id, row]));
  const changes = rows.size > 0 ? changesToLeftovers(db, cutId) : [];
  const needless = new Set(rows.size > 0 ? shelfRowsOfCut(db, cutId) : []);
  const lines = [...Map.groupBy(changes, ({ stockId }) => lineOf(rows.get(stockId) ?? anyStock(db, stockId)))];

  return portions.flatMap((portion) => {
    const material = materials[portion.material];
    const owed = material.job.parts.map(() => 0);
    for (const { part, quantity } of portion.ordered) owed[part] = quantity;
    const { flows, lots } = tally(db, material, portion, owed);

    const later = lines.flatMap(([firstId, ofLine]) => {
      const first = anyStock(db, firstId);
      const { materialId } = first;
      if (materialId !== material.materialId) return [];
      const kind = needless.has(firstId) ? 'part' : first.kind;
      const origin = lots.filter((lot) => lot.kind === kind && isOrigin(lot, first, ofLine[0], orderIds));
      const unitValue = first.unitValue ?? giveValue(db, [...rows.values()], firstId, origin);
      return laterFlows(ofLine, rows, kind === 'part').flatMap((flow) =>
        shareAmong(origin, { ...flow, materialId, unitValue }),
      );
    });
    const own = flows.map((flow) => ({ ...flow, month: localMonth(new Date(at)) }));
    return [...own, ...later].map((flow) => ({ ...flow, cutId }));
  });
}

/** By the row's first entry, since its length may have been corrected. */
function isOrigin(lot: SawnLot, row: StockRecord, entry: LaterChange, orderIds: readonly number[]): boolean {
  const isAlike =
    lot.kind === 'offcut' ? lot.offcutNumber === row.offcutNumber : orderIds[lot.part.order] === row.orderId;
  return isAlike && sizeKey(lot.size) === sizeKey(entry);
}

/** A row that was booked without a value has the mean value of the pieces that it came from. */
function giveValue(
  db: Database,
  rows: readonly StockRecord[],
  line: number,
  origin: readonly SawnLot[],
): number | null {
  if (origin.every(({ unitValue }) => unitValue === null)) return null;
  const unitValue = origin.reduce((sum, lot) => sum + lot.count * (lot.unitValue ?? 0), 0) / countOf(origin);
  for (const { id } of rows.filter((row) => lineOf(row) === line)) setUnitValue(db, id, unitValue);
  return unitValue;
}

type LaterFlow = Omit<Flow, 'order'> & { month: string };

/**
 * What is corrected away from a cut's leftovers is scrap. A correction upwards only takes that back: more than the cut
 * left is a find, which like any piece entered by hand has cost no order anything.
 */
function laterFlows(
  changes: readonly LaterChange[],
  rows: ReadonlyMap<number, StockRecord>,
  wereOrdered: boolean,
): Omit<LaterFlow, 'materialId' | 'unitValue'>[] {
  let corrected = 0;
  return changes.flatMap(({ stockId, at, change, isOfCut, ...size }) => {
    const flow = { ...NO_FLOW, month: localMonth(new Date(at)) };
    const moved = change * measureOf(size);
    if (isOfCut) return wereOrdered ? { ...flow, partsLength: -moved, surplusLength: moved } : [];
    const growth = Math.min(0, corrected + moved) - Math.min(0, corrected);
    corrected += moved;
    return { ...flow, [rows.get(stockId)?.kind === 'offcut' ? 'offcutLength' : 'surplusLength']: growth };
  });
}

/** Orders that shared a bar also share what becomes of its offcut. */
function shareAmong(origin: readonly SawnLot[], flow: LaterFlow): (LaterFlow & Flow)[] {
  return origin.map(({ part: { order }, count }) => {
    const [partsLength, surplusLength, offcutLength] = [flow.partsLength, flow.surplusLength, flow.offcutLength].map(
      (length) => (length * count) / countOf(origin),
    );
    return { ...flow, order, partsLength, surplusLength, offcutLength };
  });
}

function countOf(lots: readonly SawnLot[]): number {
  return lots.reduce((sum, { count }) => sum + count, 0);
}

function asRecord(flows: readonly DatedFlow[], orderIds: readonly number[]): UsageRecord {
  const [{ cutId, materialId, month, order, unitValue }] = flows;
  const total = (figure: (flow: Flow) => number): number => flows.reduce((sum, flow) => sum + figure(flow), 0);
  const value = (length: (flow: Flow) => number): number | null =>
    unitValue === null ? null : total((flow) => length(flow) * (flow.unitValue ?? 0));
  return {
    cutId,
    orderId: orderIds[order],
    materialId,
    month,
    bars: total((flow) => flow.bars),
    stockLength: total((flow) => flow.stockLength),
    partsLength: total((flow) => flow.partsLength),
    surplusLength: total((flow) => flow.surplusLength),
    offcutLength: total((flow) => flow.offcutLength),
    barsCost: value((flow) => flow.stockLength),
    scrapCost: value(scrapLengthOf),
    offcutsCost: value((flow) => flow.offcutLength),
    surplusCost: value((flow) => flow.surplusLength),
  };
}

export function scrapLengthOf({ stockLength, partsLength, surplusLength, offcutLength }: typeof NO_FLOW): number {
  return stockLength - partsLength - surplusLength - offcutLength;
}
