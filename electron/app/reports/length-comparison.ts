// Which size should we buy? Past orders are planned again, one after the other, from a supplier's bars or sheets alone.
import { inOneView, type Database } from '../../../db/database.ts';
import { barsOfMaterial } from '../../../db/tables/stock.ts';
import { usageOfOrders } from '../../../db/tables/usage.ts';
import type { LengthComparison, LengthTrial } from '../../../shared/api/reports.ts';
import { pricingOf } from '../../../shared/bars/cutting-rules.ts';
import type { Stock } from '../../../shared/bars/job.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { Refusal } from '../../../shared/failure.ts';
import { figuresOf, type AnyJob } from '../../../shared/kinds/any-job.ts';
import { measureOf, sizeOf, type Size } from '../../../shared/kinds/shape.ts';
import { orderLimitPassed } from '../../../shared/part-lists/list-reading.ts';
import type { Context } from '../context.ts';
import { explainError } from '../explain-error.ts';
import { totalUsage } from '../model/costs.ts';
import { demandOf, orderRows } from '../model/demand.ts';
import { materialJob } from '../planning/material-job.ts';
import { requireMaterial, requireOrder } from '../records/required.ts';
import type { SolverPool, SolverRun } from '../workers/solver-pool.ts';

const SECONDS_PER_PLAN = 1;

type Offer = Size & Pick<Stock, 'price'>;

export interface ComparisonQuery {
  materialId: number;
  offers: readonly Offer[];
  orderIds: readonly number[];
}

export class LengthComparisonRun {
  readonly standing: LengthComparison;
  readonly asked: { material: string; sizes: Size[] };
  #running: SolverRun<unknown> | null = null;
  #stopped = false;

  constructor({ db, solver }: Context, { materialId, offers, orderIds }: ComparisonQuery) {
    const material = requireMaterial(db, materialId);
    if (material.kind !== 'bars' && material.kind !== 'panels') throw new Refusal('supplier.notCut');
    const misfit = offers.findIndex(({ width }) => Boolean(width) !== (material.kind === 'panels'));
    if (misfit >= 0) throw new Refusal('supplier.wrongKind', { kind: material.kind, number: misfit + 1 });
    this.asked = { material: material.name, sizes: offers.map(sizeOf) };
    const jobs = inOneView(db, () => [...new Set(orderIds)].flatMap((id) => jobOf(db, id, materialId) ?? []));
    const trialOf = (positions: number[]): LengthTrial => {
      return { offers: positions, ordersDone: 0, bars: 0, price: 0, yield: 0, uncutPieces: 0, optimal: true };
    };
    const singly = offers.map((_, position) => [position]);
    const trials = (offers.length > 1 ? [...singly, singly.flat()] : singly).map(trialOf);
    const stockByTrial = new Map(trials.map((trial) => [trial, trial.offers.map((at) => asStock(offers[at]))]));
    // The orders' own plans had offcuts, the shelf and old prices, so only a replanning compares like with like.
    const ownBars = barsOfMaterial(db, materialId).map(asStock);
    const current = pricingOf(ownBars) === 'priced' ? trialOf([]) : null;
    if (current) stockByTrial.set(current, ownBars);

    const sums = usageOfOrders(db, orderIds, { withRecuts: false }).filter((sum) => sum.materialId === materialId);
    this.standing = { done: false, failure: null, orders: jobs.length, trials, current, actual: totalUsage(sums) };
    void this.#compare(solver, jobs, stockByTrial)
      .catch((error) => (this.standing.failure = explainError(error)))
      .finally(() => (this.standing.done = true));
  }

  stop(): void {
    this.#stopped = true;
    this.#running?.stop();
  }

  /** One plan at a time leaves a core to the office's real work, and keeps the trials comparable all along. */
  async #compare(solver: SolverPool, jobs: readonly AnyJob[], stockByTrial: Map<LengthTrial, Stock[]>): Promise<void> {
    const tallies = [...stockByTrial].map(([trial, stock]) => ({ trial, stock, cut: 0, used: 0 }));
    for (const whole of jobs) {
      for (const tally of tallies) {
        if (this.#stopped) return;
        const { trial, stock } = tally;
        const job = { ...whole, stock } as AnyJob;
        const run = solver.solveFor('best', job, { timeLimit: SECONDS_PER_PLAN, priceOnly: true });
        this.#running = run;
        const { plan } = await run.solution;
        const { bars, barsUsed, cost, yield: share } = figuresOf(job, plan.layouts);
        const used = barsUsed.reduce((sum, count, row) => sum + count * measureOf(stock[row]), 0);
        tally.cut += Math.round(share * used);
        tally.used += used;
        trial.ordersDone += 1;
        trial.bars += bars;
        trial.price += cost;
        trial.yield = tally.used && tally.cut / tally.used;
        trial.uncutPieces += piecesIn(plan.uncut);
        trial.optimal &&= plan.optimal;
      }
    }
  }
}

function asStock(offer: Offer): Stock {
  return { ...sizeOf(offer), price: offer.price, onHand: 0, canBuy: true, offcut: false };
}

/** All of an order's parts of the material, without any stock. Null if it has none. */
function jobOf(db: Database, orderId: number, materialId: number): AnyJob | null {
  const order = requireOrder(db, orderId);
  const parts = demandOf(orderRows(db, order)).filter((part) => part.materialId === materialId);
  const fault = orderLimitPassed(parts);
  if (fault) throw new Refusal(fault.code);
  if (parts.length === 0) return null;
  const wanted = parts.map((part) => ({ ...part, order: 0 }));
  const options = { replaces: [], unit: order.unit, cutBefore: [], withoutStock: true };
  return materialJob(db, wanted, [{ useShelf: false, rackFirst: false }], options).job;
}
