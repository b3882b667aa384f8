import { setTimeout } from 'node:timers/promises';
import type { PlannedMaterial, PlanningProgress } from '../../../shared/api/planning.ts';
import { pricingOf } from '../../../shared/bars/cutting-rules.ts';
import { Refusal } from '../../../shared/failure.ts';
import { isSheetLayout, oneStockCost } from '../../../shared/kinds/any-job.ts';
import { stockTaken } from '../../../shared/kinds/stock-taken.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { SolverPool } from '../workers/solver-pool.ts';
import { MaterialSearch } from './material-search.ts';
import type { PlanRequest } from './request.ts';
import { urgentFirst } from './urgent-first.ts';

const PREVIEWED_LAYOUTS = 12;

/** The searches for all materials of one request, side by side. */
export class PlanningRun {
  request: PlanRequest;
  /** The choices that were last stored, and the plan that they became. */
  chosen: { choices: string; planId: number } | null = null;
  readonly #solver: SolverPool;
  #searches: MaterialSearch[];

  constructor(solver: SolverPool, request: PlanRequest, timeLimit: number) {
    this.#solver = solver;
    this.request = request;
    this.#searches = this.#search(timeLimit, []);
  }

  get #done(): boolean {
    return this.#searches.every((search) => search.done);
  }

  async progress(waitMs: number): Promise<PlanningProgress> {
    if (!this.#done && waitMs > 0) {
      const ends = this.#searches.map((search) => search.result);
      await Promise.race([Promise.allSettled(ends), setTimeout(waitMs, null, { ref: false })]);
    }
    const materials = this.request.materials.map((material, position) => {
      const [{ name, kind, job }, search] = [material, this.#searches[position]];
      const { done, progress } = search;
      const layouts = search.layoutsSoFar.filter(isSheetLayout).slice(0, PREVIEWED_LAYOUTS);
      const preview = material.kind === 'panels' &&
        layouts.length > 0 && { preview: { job: material.job, grain: material.grain, layouts } };
      return {
        name,
        kind,
        priced: pricingOf(job.stock) === 'priced',
        barCost: oneStockCost(job),
        done,
        progress,
        ...preview,
      };
    });
    return { done: this.#done, materials };
  }

  async results(): Promise<PlannedMaterial[]> {
    const materials = await Promise.all(this.#searches.map((search) => search.result));
    const barLength = materials.reduce(
      (sum, { job, solution }) => sum + stockTaken(job, solution.plans.best.layouts, []).stockLength,
      0,
    );
    if (barLength > LIMITS.totalLength) throw new Refusal('limit.totalLength');
    const { dueDates = [] } = this.request;
    return materials.map((material) => ({ ...material, solution: urgentFirst(material, material.solution, dueDates) }));
  }

  stop(): void {
    for (const search of this.#searches) search.stop();
  }

  /** Does nothing while it is still running. A material whose search has failed starts afresh. */
  async searchLonger(timeLimit: number): Promise<void> {
    if (!this.#done) return;
    const ended = this.#searches;
    const earlier = await Promise.all(ended.map((search) => search.result.catch(() => undefined)));
    if (this.#searches !== ended) return;
    this.#searches = this.#search(timeLimit, earlier);
    this.chosen = null;
  }

  #search(timeLimit: number, earlier: readonly (PlannedMaterial | undefined)[]): MaterialSearch[] {
    const together = this.request.orders.length > 1 && !this.request.recut;
    return this.request.materials.map(
      (material, position) =>
        new MaterialSearch(this.#solver, material, { timeLimit, together, earlier: earlier[position] }),
    );
  }
}
