// One task of the benchmark, in a warm process. The solver is called as its worker calls it.
import { Faults } from '../../../electron/hosts/command/faults.ts';
import { jobEntries, readJobText } from '../../../electron/hosts/command/solve/job-file.ts';
import { readOrder } from '../../../electron/hosts/command/solve/job-json.ts';
import { readSettings } from '../../../electron/hosts/command/solve/options.ts';
import { materialsOf } from '../../../electron/hosts/command/solve/order.ts';
import { sheetMaterialsOf } from '../../../electron/hosts/command/solve/panel-order.ts';
import { solve } from '../../../electron/solver/solve.ts';
import { pricingOf } from '../../../shared/bars/cutting-rules.ts';
import { figuresOf } from '../../../shared/kinds/any-job.ts';
import { costsPerUnit } from '../../../shared/panels/cutting-rules.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import { MONEY_SCALE } from '../../../shared/values/money.ts';
import { generatedJob, order1983 } from '../../support/jobs.ts';
import { generatedPanelJob, manySizesJob, PANEL_FAMILIES } from '../../support/panel-jobs.ts';
import { median, sum } from '../statistics.ts';
import { firstFitDecreasing } from './first-fit.ts';
import { runPanelPeer } from './panel-peer.ts';
import { runPeer } from './peer.ts';

const { task, file, timeLimit, only, priceOnly, peer, panelPeer } = JSON.parse(process.argv[2]);
const WARM_UP_JOBS = 300;

function measure(job, request = {}) {
  const trace = [];
  const start = performance.now();
  const clock = { seconds: () => (performance.now() - start) / 1000, mustStop: () => false };
  const answer = solve(job, clock, { roundings: ['best'], timeLimit, priceOnly, ...request }, ({ cost }, best) => {
    if (cost !== trace.at(-1)?.cost && best.uncut.every((pieces) => pieces === 0))
      trace.push({ cost, seconds: best.secondsToPlan });
  });
  const { plans, relaxation, seconds, secondsToPlan, secondsToProof } = answer;
  const [{ layouts, lowerBound, optimal, uncut }] = plans;
  const { cost, setups, bars: sheets } = figuresOf(job, layouts);
  const complete = uncut.length === 0;
  if (complete && cost !== trace.at(-1)?.cost) trace.push({ cost, seconds: secondsToPlan });
  return {
    cost,
    complete,
    lowerBound,
    optimal,
    setups,
    fewestSetups: setups === plans[0].setupsBound,
    sheets,
    relaxation,
    secondsToPlan,
    secondsToProof,
    seconds,
    trace,
  };
}

/** The materials of one job, one after another, as one measurement. */
function measureInTurn(jobs) {
  const each = jobs.map((job) => measure(job));
  const totals = ['cost', 'lowerBound', 'setups', 'seconds', 'secondsToPlan', 'secondsToProof'];
  const claims = ['complete', 'optimal', 'fewestSetups'];
  return Object.fromEntries([
    ...totals.map((key) => [key, each.some((one) => one[key] === null) ? null : sum(each.map((one) => one[key]))]),
    ...claims.map((key) => [key, each.every((one) => one[key])]),
  ]);
}

/** As a worker is that has planned for a while: on generated jobs, never on those that are measured. */
function warmUp() {
  for (let n = 0; n < WARM_UP_JOBS; n++) {
    const job = generatedJob(1000 + n, { lengths: 4 + (n % 25), mostEach: [1, 4, 40, 900][n % 4], fine: n % 7 === 0 });
    if (n % 5 === 0)
      job.stock.push({
        ...job.stock[0],
        length: job.stock[0].length / 3,
        price: null,
        onHand: 2,
        canBuy: false,
        offcut: true,
      });
    measure(job, { timeLimit: 0.05, priceOnly: n % 30 !== 0 });
  }
}

let warmedUpPanels = false;

function warmUpPanels() {
  for (let n = 0; n < 5 && !warmedUpPanels; n++) {
    for (const family of PANEL_FAMILIES) measure(generatedPanelJob(family, 1000 + n), { timeLimit: 0.15 });
  }
  warmedUpPanels = true;
}

/** Without a peer to run, the result that the job's file holds stands in. */
function panelRow(order, { best, peer: stored }) {
  const [{ job }, ...others] = sheetMaterialsOf(order.sheetGoods, order.unit);
  if (others.length + order.parts.length > 0) throw new Error(`${order.name}: the benchmark takes one material a job.`);
  warmUpPanels();
  const costScale = costsPerUnit(job);
  const scaled = (cost) => (typeof cost === 'number' ? Math.round(cost * costScale) : null);
  const recorded = {
    cost: scaled(stored?.cost),
    lowerBound: scaled(stored?.bound),
    optimal: stored?.proved,
    setups: stored?.layouts ?? 0,
    secondsToPlan: stored?.secondsToPlan,
  };
  const row = { name: order.name, costScale, known: scaled(best), proven: false, kroj: measure(job), firstFit: null };
  return { ...row, kind: 'panels', peer: panelPeer ? runPanelPeer(panelPeer, job, timeLimit) : recorded };
}

const TASKS = {
  async set() {
    const faults = new Faults();
    const rows = [];
    for (const entry of jobEntries(file, await readJobText(file), faults)) {
      const order = readOrder(entry, readSettings([], faults), faults);
      if (!order?.name.includes(only)) continue;
      if (order.sheetGoods.panels.length > 0) {
        rows.push(panelRow(order, entry.value));
        continue;
      }
      const jobs = materialsOf(order).map((material) => material.job);
      const [job] = jobs;
      const costScale = pricingOf(job.stock) === 'priced' ? MONEY_SCALE : UNIT_LENGTH[job.unit];
      const known = entry.value.best === undefined ? null : Math.round(entry.value.best * costScale);
      const row = { name: order.name, costScale, known, proven: entry.value.proven ?? false };
      if (jobs.length > 1) {
        rows.push({ ...row, kroj: measureInTurn(jobs), firstFit: null });
        continue;
      }
      // The peer knows no limit on the lengths of a bar, and cannot leave pieces uncut.
      const kroj = measure(job);
      const suitsPeer = peer && job.saw.maxLengthsPerBar === null && !job.saw.depth && kroj.complete;
      rows.push({
        ...row,
        kroj,
        firstFit: firstFitDecreasing(job),
        peer: suitsPeer ? runPeer(peer, job, costScale, timeLimit) : undefined,
      });
    }
    if (faults.count > 0) throw new Error(`${file} has faults.`);
    return { rows };
  },

  growth() {
    // Five jobs of each shape: a job takes a millisecond or so, and one slow proof sways a small sample.
    const shapes = Array(5)
      .fill([10, 15, 20, 25, 30, 40])
      .flat()
      .flatMap((lengths) => [1, 2, 3].map((stocks) => ({ lengths, stocks })));
    const variants = { plain: {}, pieces: { times: 1000 }, finer: { fine: true } };
    const rows = shapes.map((shape, seed) =>
      Object.fromEntries(
        Object.entries(variants).map(([name, variant]) => [
          name,
          measure(generatedJob(seed, { ...shape, ...variant })),
        ]),
      ),
    );
    const often = (job, request, figure) =>
      median(Array.from({ length: 21 }, () => figure(measure(job, { priceOnly: true, ...request }))));
    return {
      rows,
      // All of the round-up is timed, of which the fractional optimum is one part.
      fractional1983: often(order1983(), { roundings: ['up'] }, ({ relaxation, seconds }) =>
        relaxation ? seconds : timeLimit,
      ),
      proof1983Times500: often(order1983(500), {}, ({ secondsToProof }) => secondsToProof ?? timeLimit),
    };
  },

  panelSize() {
    const rows = [3, 1000].map((mostEach) => {
      const job = manySizesJob(2000, mostEach);
      const { cost, lowerBound, sheets, seconds, trace } = measure(job);
      return {
        pieces: job.parts.reduce((total, { quantity }) => total + quantity, 0),
        sheets,
        gap: 1 - lowerBound / cost,
        first: trace[0].seconds,
        seconds,
      };
    });
    return { rows };
  },

  size() {
    const shapes = [
      { mostEach: 1, stocks: 1 },
      { mostEach: 20, stocks: 3 },
      { mostEach: 3900, stocks: 1 },
    ];
    const rows = shapes.map((shape, seed) => {
      const job = generatedJob(seed, { lengths: 5200, fine: true, ...shape });
      const parts = [...new Map(job.parts.map((part) => [part.length, part])).values()].slice(0, 5000);
      const pieces = parts.reduce((total, part) => total + part.quantity, 0);
      return { lengths: parts.length, pieces, stocks: shape.stocks, ...measure({ ...job, parts }), trace: undefined };
    });
    return { rows };
  },
};

warmUp();
const result = await TASKS[task]();
process.send({ ...result, peakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024) }, () =>
  process.disconnect(),
);
