// Which length should we buy? Past orders are planned again, one after the other, from a supplier's lengths alone.
import type { Database } from '../../../db/database.ts';
import { barsOfMaterial } from '../../../db/tables/stock.ts';
import { usageOfOrders } from '../../../db/tables/usage.ts';
import type { LengthComparison, LengthTrial } from '../../../shared/api/reports.ts';
import { pricingOf } from '../../../shared/bars/cutting-rules.ts';
import type { Job, Part, Stock } from '../../../shared/bars/job.ts';
import { piecesIn, planFigures } from '../../../shared/bars/plan-figures.ts';
import { Refusal } from '../../../shared/failure.ts';
import { sawOf } from '../../../shared/kinds/material-settings.ts';
import { orderLimitPassed } from '../../../shared/part-lists/list-reading.ts';
import type { Length } from '../../../shared/values/length.ts';
import type { Context } from '../context.ts';
import { explainError } from '../explain-error.ts';
import { totalUsage } from '../model/costs.ts';
import { demandOf, orderRows } from '../model/demand.ts';
import { requireMaterial, requireOrder } from '../records/required.ts';
import type { SolverPool, SolverRun } from '../workers/solver-pool.ts';

const SECONDS_PER_PLAN = 1;

type Offer = Pick<Stock, 'length' | 'price'>;

export interface ComparisonQuery {
  materialId: number;
  offers: readonly Offer[];
  orderIds: readonly number[];
}

export class LengthComparisonRun {
  readonly standing: LengthComparison;
  readonly asked: { material: string; lengths: Length[] };
  #running: SolverRun<unknown> | null = null;
  #stopped = false;

  constructor({ db, solver }: Context, { materialId, offers, orderIds }: ComparisonQuery) {
    const material = requireMaterial(db, materialId);
    if (material.kind !== 'bars') throw new Refusal('supplier.onlyBars');
    this.asked = { material: material.name, lengths: offers.map(({ length }) => length) };
    const saw = sawOf(material);
    const orders = [...new Set(orderIds)].map((id) => partsOf(db, id, materialId)).filter((parts) => parts.length > 0);
    const asStock = ({ length, price }: Offer): Stock => ({ length, price, onHand: 0, canBuy: true, offcut: false });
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
    this.standing = { done: false, failure: null, orders: orders.length, trials, current, actual: totalUsage(sums) };
    const jobs = orders.map((parts): Job => ({ unit: 'mm', saw, stock: [], parts, rackFirst: false }));
    void this.#compare(solver, jobs, stockByTrial)
      .catch((error) => (this.standing.failure = explainError(error)))
      .finally(() => (this.standing.done = true));
  }

  stop(): void {
    this.#stopped = true;
    this.#running?.stop();
  }

  /** One plan at a time leaves a core to the office's real work, and keeps the trials comparable all along. */
  async #compare(solver: SolverPool, jobs: readonly Job[], stockByTrial: Map<LengthTrial, Stock[]>): Promise<void> {
    const tallies = [...stockByTrial].map(([trial, stock]) => ({ trial, stock, cutLength: 0, stockLength: 0 }));
    for (const whole of jobs) {
      for (const tally of tallies) {
        if (this.#stopped) return;
        const { trial, stock } = tally;
        const job = { ...whole, stock };
        const run = solver.solveFor('best', job, { timeLimit: SECONDS_PER_PLAN, priceOnly: true });
        this.#running = run;
        const { plan } = await run.solution;
        const { bars, cost, yield: share, stockLength } = planFigures(job, plan.layouts);
        tally.cutLength += Math.round(share * stockLength);
        tally.stockLength += stockLength;
        trial.ordersDone += 1;
        trial.bars += bars;
        trial.price += cost;
        trial.yield = tally.stockLength && tally.cutLength / tally.stockLength;
        trial.uncutPieces += piecesIn(plan.uncut);
        trial.optimal &&= plan.optimal;
      }
    }
  }
}

function partsOf(db: Database, orderId: number, materialId: number): Part[] {
  const parts = demandOf(orderRows(db, requireOrder(db, orderId))).filter((part) => part.materialId === materialId);
  const fault = orderLimitPassed(parts);
  if (fault) throw new Refusal(fault.code);
  return parts;
}
