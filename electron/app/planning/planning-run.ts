import { setTimeout } from 'node:timers/promises';
import type { PlanningProgress } from '../../../shared/api/planning.ts';
import { oneBarCost, pricingOf } from '../../../shared/bars/cutting-rules.ts';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { planFigures } from '../../../shared/bars/plan-figures.ts';
import type { SolverPool } from '../workers/solver-pool.ts';
import { MaterialSearch, type SearchResult } from './material-search.ts';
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
      const ends = this.#searches.map((search) => search.findings);
      await Promise.race([Promise.allSettled(ends), setTimeout(waitMs, null, { ref: false })]);
    }
    const materials = this.request.materials.map(({ name, job }, position) => {
      const { done, progress } = this.#searches[position];
      return { name, priced: pricingOf(job.stock) === 'priced', barCost: oneBarCost(job), done, progress };
    });
    return { done: this.#done, materials };
  }

  /** By material. */
  async findings(): Promise<SearchResult[]> {
    const findings = await Promise.all(this.#searches.map((search) => search.findings));
    const barLength = findings.reduce(
      (sum, { solution }, position) =>
        sum + planFigures(this.request.materials[position].job, solution.plans.best.layouts).stockLength,
      0,
    );
    if (barLength > LIMITS.totalLength) throw new Refusal('limit.totalLength');
    return findings;
  }

  stop(): void {
    for (const search of this.#searches) search.stop();
  }

  /** Does nothing while it is still running. A material whose search has failed starts afresh. */
  async goOn(timeLimit: number): Promise<void> {
    if (!this.#done) return;
    const ended = this.#searches;
    const earlier = await Promise.all(ended.map((search) => search.findings.catch(() => undefined)));
    if (this.#searches !== ended) return;
    this.#searches = this.#search(timeLimit, earlier);
    this.chosen = null;
  }

  #search(timeLimit: number, earlier: readonly (SearchResult | undefined)[]): MaterialSearch[] {
    const together = this.request.orders.length > 1 && !this.request.recut;
    return this.request.materials.map(
      ({ job }, position) => new MaterialSearch(this.#solver, job, { timeLimit, together, earlier: earlier[position] }),
    );
  }
}
