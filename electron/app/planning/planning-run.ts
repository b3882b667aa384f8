import { setTimeout } from 'node:timers/promises';
import type { PlannedMaterial, PlanningProgress } from '../../../shared/api/planning.ts';
import { oneBarCost, pricingOf } from '../../../shared/bars/cutting-rules.ts';
import { planFigures } from '../../../shared/bars/plan-figures.ts';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { SolverPool } from '../workers/solver-pool.ts';
import { MaterialSearch } from './material-search.ts';
import type { PlanRequest } from './request.ts';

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
    const materials = this.request.materials.map(({ name, job }, position) => {
      const { done, progress } = this.#searches[position];
      return { name, priced: pricingOf(job.stock) === 'priced', barCost: oneBarCost(job), done, progress };
    });
    return { done: this.#done, materials };
  }

  async results(): Promise<PlannedMaterial[]> {
    const materials = await Promise.all(this.#searches.map((search) => search.result));
    const barLength = materials.reduce(
      (sum, { job, solution }) => sum + planFigures(job, solution.plans.best.layouts).stockLength,
      0,
    );
    if (barLength > LIMITS.totalLength) throw new Refusal('limit.totalLength');
    return materials;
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
