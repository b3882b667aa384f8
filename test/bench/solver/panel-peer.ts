// Runs PackingSolver's guillotine program on a job of panels. Its plan is counted, but its geometry is not checked.
import { gcd } from '../../../electron/solver/problem/gcd.ts';
import { stockLimit } from '../../../shared/bars/cutting-rules.ts';
import { costsPerUnit, cutSize, sheetCosts, usableSize } from '../../../shared/panels/cutting-rules.ts';
import { sum } from '../statistics.ts';
import { FREE, inPeerFolder } from './peer.ts';

export function runPanelPeer(binary, job, timeLimit) {
  const { kerf, stages, firstCut } = job.saw;
  const sides = ({ length, width }) => [length + kerf, width + kerf];
  const [costs, scale] = [sheetCosts(job), costsPerUnit(job)];
  const pieces = sum(job.parts.map(({ quantity }) => quantity));
  const items = job.parts.map((panel) => ({ ...panel, sides: sides(cutSize(panel, job.banding)) }));
  const bins = job.stock
    .map((sheet, row) => ({
      sides: sides(usableSize(sheet, job.saw)),
      cost: costs[row] / scale,
      copies: Math.min(pieces, stockLimit(sheet)),
    }))
    .filter(({ copies }) => copies > 0);
  const step = [...items, ...bins].flatMap((row) => row.sides).reduce(gcd);
  const inSteps = (row) => row.sides.map((side) => side / step);
  const oneSize = bins.length === 1 && bins[0].copies === pieces;
  const files = {
    'items.csv': [
      'ID,WIDTH,HEIGHT,COPIES,ORIENTED',
      ...items.map((item, i) => [i, ...inSteps(item), item.quantity, Number(item.grain)]),
    ],
    'bins.csv': [
      'ID,WIDTH,HEIGHT,COST,COPIES',
      ...bins.map((bin, k) => [k, ...inSteps(bin), bin.cost || FREE, bin.copies]),
    ],
  };
  const args = [
    ...['--objective', oneSize ? 'bin-packing' : 'variable-sized-bin-packing', '--number-of-stages', String(stages)],
    ...[
      '--cut-type',
      'non-exact',
      '--first-stage-orientation',
      { rip: 'horizontal', cross: 'vertical', any: 'any' }[firstCut],
    ],
  ];
  return inPeerFolder(binary, files, args, timeLimit, (read) => {
    const { IntermediaryOutputs: trace, Output: last } = JSON.parse(read('output.json'));
    if (last.Solution.NumberOfItems !== pieces) return { cost: null, fault: 'no plan' };
    // Its price holds a little for each free offcut, and the time that it spends saving those is not held against it.
    const forOffcuts = FREE * sum(bins.map((bin) => (bin.cost > 0 ? 0 : bin.copies)));
    const price = last.Solution.BinCost;
    const first =
      trace.find(
        ({ Solution }) => Solution.NumberOfItems === pieces && Solution.BinCost <= (price + forOffcuts) * (1 + 1e-9),
      ) ?? last;
    const bound = oneSize ? last.BinPackingBound * bins[0].cost : last.VariableSizedBinPackingBound;
    const priceStep = costs.reduce(gcd) || 1;
    const cost = priceStep * Math.floor((price * scale * (1 + 1e-9)) / priceStep);
    const lowerBound = Math.min(cost, Math.max(0, bound - forOffcuts) * scale);
    // Its certificate has a row for each node of a cut tree, which begins with the number of the layout.
    const nodes = read('solution.csv').trim().split('\n').slice(1);
    return {
      cost,
      lowerBound,
      optimal: bound * scale >= cost * (1 - 1e-6),
      setups: new Set(nodes.map((node) => node.split(',')[0])).size,
      secondsToPlan: first.Time,
      seconds: last.Time,
    };
  });
}
