import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createSolverPool } from '../../../electron/app/workers/solver-pool.ts';
import { checkPlan } from '../../../shared/bars/check-plan.ts';
import { planFigures } from '../../../shared/bars/plan-figures.ts';
import { checkPanelPlan } from '../../../shared/panels/check-plan.ts';
import { awkwardJob } from '../../support/awkward-jobs.ts';
import { generatedJob, jobOf, order1983 } from '../../support/jobs.ts';
import { manySizesJob, panelJobOf } from '../../support/panel-jobs.ts';
import { testResources } from '../../support/resources.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

const LONG = { timeLimit: 3600 };
const easy = jobOf({ stock: [{ length: 1000 }], parts: [[300, 7]] });
const hard = generatedJob(2, { lengths: 1500, fine: true });

function openPool(cores, resources = testResources) {
  const pool = createSolverPool(resources, cores);
  onTestFinished(() => pool.close());
  return pool;
}

/** Resolves once the search is under way. */
function startHard(pool) {
  return new Promise((resolve) => {
    const run = pool.solve(hard, { ...LONG, onProgress: () => resolve(run) });
  });
}

test('more jobs than cores each get their own plans', async () => {
  const pool = openPool(2);
  const runs = [5, 1, 4, 2, 3].map((bars) =>
    pool.solve(jobOf({ stock: [{ length: 1000 }], parts: [[500, 2 * bars]] }), LONG),
  );
  const solutions = await Promise.all(runs.map((run) => run.solution));
  expect(solutions.map(({ plans }) => plans.best.layouts[0].count)).toEqual([5, 1, 4, 2, 3]);
  expect(Object.entries(solutions[0].plans).map(([name, plan]) => name === plan.rounding)).toEqual([true, true, true]);
});

test('jobs of bars and of panels share the pool', async () => {
  const pool = openPool(1);
  const panels = panelJobOf({ sheets: [{ length: 1000, width: 500, price: 2 }], panels: [[500, 500, 5]] });
  const [ofPanels, ofBars] = await Promise.all([pool.solve(panels, LONG).solution, pool.solve(easy, LONG).solution]);
  expect(ofPanels).toMatchObject({
    plans: { best: { lowerBound: 60_000, optimal: true } },
    relaxation: { bars: 2.5 },
  });
  expect(checkPlan(easy, ofBars.plans.best)).toEqual([]);
});

test('a search for panels reports its progress, and gives a whole plan when it is stopped', async () => {
  const job = manySizesJob(600, 3);
  const { promise: reported, resolve: onProgress } = Promise.withResolvers();
  const run = openPool(1).solve(job, { ...LONG, onProgress });
  expect(await reported).toMatchObject({ stage: 'price', bars: expect.any(Number), optimal: false });
  run.stop();
  const { plans } = await run.solution;
  for (const plan of Object.values(plans)) expect([plan.uncut, checkPanelPlan(job, plan)]).toEqual([[], []]);
});

test('the final price is reported before the search for set-ups', async () => {
  const reports = [];
  await openPool(1).solveFor('best', order1983(), { ...LONG, onProgress: (progress) => reports.push(progress) })
    .solution;
  expect(reports[0].stage).toBe('price');
  expect(reports.at(-1)).toMatchObject({ stage: 'setups', bars: 4556, optimal: true });
});

test('a stop gives the plans so far, also to a job that queues behind one that runs on', async () => {
  const pool = openPool(1);
  const running = await startHard(pool);
  const queued = pool.solve(easy, LONG);
  queued.stop();
  expect(checkPlan(easy, (await queued.solution).plans.down)).toEqual([]);
  running.stop();
  const { plans } = await running.solution;
  expect(plans.best).toMatchObject({ optimal: false, uncut: [] });

  // The stop is not left standing for the next job, and more time never ends with a dearer plan.
  expect((await pool.solveFor('best', order1983(), { ...LONG, priceOnly: true }).solution).plan.optimal).toBe(true);
  const { plan } = await pool.solveFor('best', hard, { timeLimit: 0, start: plans.best }).solution;
  expect(planFigures(hard, plan.layouts).cost).toBeLessThanOrEqual(planFigures(hard, plans.best.layouts).cost);
});

test('hard jobs that share a core and a time limit all end with a plan', async () => {
  const pool = openPool(1);
  const solutions = await Promise.all(
    [hard, easy, hard].map((job) => pool.solveFor('best', job, { timeLimit: 0.5 }).solution),
  );
  expect(solutions.map(({ plan }) => plan.uncut)).toEqual([[], [], []]);
  expect(solutions[1].plan.optimal).toBe(true);
});

test('a short job does not wait for a long one that holds the only core', async () => {
  const pool = openPool(1);
  const running = await startHard(pool);
  expect((await pool.solveFor('best', order1983(), { timeLimit: 600, priceOnly: true }).solution).plan.optimal).toBe(
    true,
  );
  running.stop();
  await running.solution;
});

test('a crash is refused, and the next job gets a new worker', async () => {
  const broken = join(temporaryFolder(), 'broken.cjs');
  writeFileSync(broken, 'require("node:worker_threads").parentPort.on("message", () => { throw new Error("boom"); });');
  const paths = [broken, testResources.worker('solver')];
  const pool = openPool(1, { ...testResources, worker: () => paths.shift() });
  await expect(pool.solve(easy, LONG).solution).rejects.toMatchObject({
    failure: { code: 'solver.crashed', values: { cause: 'boom' } },
  });
  expect((await pool.solve(easy, LONG).solution).plans.best.optimal).toBe(true);
});

test('closing refuses what runs and what waits', async () => {
  const pool = openPool(1);
  const outcomes = Promise.allSettled([(await startHard(pool)).solution, pool.solve(easy, LONG).solution]);
  await pool.close();
  expect((await outcomes).map(({ reason }) => reason.failure.code)).toEqual(['solver.closed', 'solver.closed']);
});

test(
  'a hard job gets the same plans with a second core, and the next job finds both cores free',
  { timeout: 60_000 },
  async () => {
    const job = awkwardJob('timber', 1);
    const [one, two] = [openPool(1), openPool(2)];
    const options = { ...LONG, priceOnly: true };
    const [alone, helped] = await Promise.all([one.solve(job, options).solution, two.solve(job, options).solution]);
    expect(helped.plans).toEqual(alone.plans);
    const next = await Promise.all([easy, easy].map((each) => two.solve(each, LONG).solution));
    expect(next.map(({ plans }) => plans.best.optimal)).toEqual([true, true]);
  },
);
