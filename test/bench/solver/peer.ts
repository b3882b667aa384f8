// Runs PackingSolver's one-dimensional solver on a job, and checks its plan.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gcd } from '../../../electron/solver/problem/gcd.ts';
import { checkPlan } from '../../../shared/bars/check-plan.ts';
import { barCosts, roomOffered, roomTaken, stockLimit } from '../../../shared/bars/cutting-rules.ts';
import { planFigures } from '../../../shared/bars/plan-figures.ts';
import { sum } from '../statistics.ts';

/** It takes no price of 0. */
export const FREE = 0.001;

/** `costScale` is how many steps of `barCosts` make 1 in the job's file. */
export function runPeer(binary, job, costScale, timeLimit) {
  const sizes = job.parts.map((part) => roomTaken(part, job.saw));
  const costs = barCosts(job);
  const bins = job.stock
    .map((row, stock) => ({
      stock,
      room: roomOffered(row, job.saw),
      cost: costs[stock] / costScale,
      copies: stockLimit(row),
    }))
    .filter(({ room, copies }) => room > 0 && copies > 0);
  const step = [...sizes, ...bins.map(({ room }) => room)].reduce(gcd);
  const oneLength = bins.length === 1 && bins[0].copies === Infinity;

  const files = {
    'items.csv': ['ID,X,COPIES', ...job.parts.map((part, i) => [i, sizes[i] / step, part.quantity])],
    'bins.csv': [
      'ID,X,COST,COPIES',
      ...bins.map((bin, k) => [k, bin.room / step, bin.cost || FREE, bin.copies === Infinity ? -1 : bin.copies]),
    ],
  };
  const args = ['--objective', oneLength ? 'bin-packing' : 'variable-sized-bin-packing'];
  return inPeerFolder(binary, files, args, timeLimit, (read) => {
    const layouts = layoutsOf(read('solution.csv'), bins);
    const [fault] = checkPlan(job, {
      rounding: 'best',
      layouts,
      uncut: [],
      lowerBound: 0,
      optimal: false,
      edited: false,
    });
    if (fault) return { cost: null, fault: layouts.length > 0 ? fault.code : 'no plan' };

    const { cost, setups } = planFigures(job, layouts);
    const { IntermediaryOutputs: trace, Output: last } = JSON.parse(read('output.json'));
    // It goes on saving free offcuts at the same true price, and that time is not held against it.
    const pieces = sum(job.parts.map((part) => part.quantity));
    const samePrice =
      (cost / costScale + FREE * sum(bins.map((bin) => (bin.cost > 0 ? 0 : Math.min(bin.copies, pieces))))) *
      (1 + 1e-9);
    const first =
      trace.find(({ Solution }) => Solution.NumberOfItems === pieces && Solution.BinCost <= samePrice) ?? last;
    const optimal = oneLength
      ? last.BinPackingBound === last.Solution.NumberOfBins
      : last.VariableSizedBinPackingBound >= last.Solution.BinCost * (1 - 1e-6);
    return { cost, optimal, setups, secondsToPlan: first.Time, seconds: last.Time };
  });
}

/** Runs one of the peer's programs on these rows of files, and lets `resultOf` read what it wrote. */
export function inPeerFolder(binary, files, options, timeLimit, resultOf) {
  const folder = mkdtempSync(join(tmpdir(), 'kroj-peer-'));
  try {
    for (const name of Object.keys(files))
      writeFileSync(join(folder, name), files[name].map((row) => `${row}\n`).join(''));
    const args = [
      ...['--items', 'items.csv', '--bins', 'bins.csv', '--time-limit', String(timeLimit), ...options],
      ...['--certificate', 'solution.csv', '--output', 'output.json', '--only-write-at-the-end'],
    ];
    const run = spawnSync(binary, args, {
      cwd: folder,
      stdio: 'ignore',
      timeout: 1000 * (3 * timeLimit + 30),
      killSignal: 'SIGKILL',
    });
    if (run.error && run.error.code !== 'ETIMEDOUT') throw run.error;
    if (run.status !== 0 || !existsSync(join(folder, 'solution.csv')))
      return { cost: null, fault: `ended with ${run.status ?? run.signal}` };
    return resultOf((name) => readFileSync(join(folder, name), 'utf8'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A BIN row opens a layout, and each ITEM row after it is one piece. */
function layoutsOf(certificate, bins) {
  const layouts = [];
  for (const [type, id, copies] of certificate.split('\n').map((line) => line.split(','))) {
    if (type === 'BIN') layouts.push({ stock: bins[id].stock, count: Number(copies), cuts: [], leftover: false });
    if (type === 'ITEM') layouts.at(-1).cuts.push({ part: Number(id), quantity: 1 });
  }
  return layouts;
}
