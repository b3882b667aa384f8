import { expect, test } from 'vitest';
import { BranchAndCut } from '../../../electron/solver/ip/branch-and-cut.ts';
import { SparseColumns } from '../../../electron/solver/lp/columns.ts';
import { VACANT } from '../../../electron/solver/lp/inverse.ts';
import { SparseInverse } from '../../../electron/solver/lp/sparse-inverse.ts';
import { Effort } from '../../../electron/solver/problem/effort.ts';
import { fakeClock, seededNumbers } from '../../support/jobs.ts';

const many = (length, make) => Array.from({ length }, (_, n) => make(n));
const dot = (a, b) => a.reduce((sum, value, n) => sum + value * b[n], 0);

test('the sparse factors solve with the basis from both sides, through hundreds of pivots and from a singular start', () => {
  for (let seed = 0; seed < 8; seed++) {
    const between = seededNumbers(seed);
    const size = between(5, 60);
    const matrix = many(4 * size, () => many(size, () => (between(1, size) <= 4 ? between(1, 5) : 0)));
    const columns = new SparseColumns();
    for (const column of matrix) {
      column.forEach((value, row) => value && columns.put(row, value));
      columns.finish(0);
    }
    const [inverse, basic] = [new SparseInverse(new Effort(fakeClock())), new Int32Array(size)];
    inverse.factor(columns, [...many(size - 2, (n) => n), 0], [], basic);
    expect(basic).toContain(VACANT);
    for (let pivots = 0; pivots < 400; pivots++) {
      const entering = between(0, matrix.length - 1);
      const position = between(0, size - 1);
      inverse.transform(columns, entering);
      if (Math.abs(inverse.direction[position]) > 0.05) {
        inverse.readRow(position);
        basic[position] = entering;
        inverse.pivot(position);
      }
      if (pivots % 20 > 0) continue;
      const basis = many(size, (n) => matrix[basic[n]] ?? many(size, (row) => Number(row === n)));
      const vector = Float64Array.from(basis, () => between(-9, 9));
      const [right, left] = [new Float64Array(size), new Float64Array(size)];
      inverse.solve(vector, right);
      inverse.solveLeft(vector, left);
      const errors = basis.flatMap((column, n) => [
        dot(
          basis.map((other) => other[n]),
          right,
        ) - vector[n],
        dot(column, left) - vector[n],
      ]);
      // Random pivots make bases that are nearly singular, so the error counts beside the size of the solution.
      const largest = Math.max(...[...right, ...left].map(Math.abs));
      expect(Math.max(...errors.map(Math.abs)) / largest, `seed ${seed}`).toBeLessThan(1e-8);
    }
  }
});

test('branch and cut finds and proves the optimum of an exhaustive search, and its bound never passes it', () => {
  let infeasible = 0;
  for (let seed = 0; seed < 300; seed++) {
    const between = seededNumbers(seed);
    const most = many(between(3, 6), () => between(1, 4));
    const costs = most.map(() => between(0, seed % 2 ? 9 : 5000));
    const rows = many(between(1, 4), () => {
      const least = between(0, 25);
      return {
        variables: [...most.keys()],
        values: most.map(() => between(-2, 9) || 1),
        least,
        most: least + between(0, 30),
      };
    });
    const points = most.reduce((list, top) => list.flatMap((head) => many(top + 1, (n) => [...head, n])), [[]]);
    const isFeasible = (x) => rows.every((row) => dot(row.values, x) >= row.least && dot(row.values, x) <= row.most);
    const least = Math.min(1e6, ...points.filter(isFeasible).map((x) => dot(costs, x)));
    const sink = {
      upper: 1e6,
      offer(x) {
        expect(isFeasible(x), `seed ${seed}`).toBe(true);
        this.upper = Math.min(this.upper, dot(costs, x));
      },
    };
    const tree = new BranchAndCut({ costs, most, rows, priorities: [] }, sink, new Effort(fakeClock()));
    for (const steps = tree.search(); !steps.next().done;)
      expect(tree.bound, `seed ${seed}`).toBeLessThanOrEqual(least);
    expect([sink.upper, tree.bound], `seed ${seed}`).toEqual([least, least]);
    infeasible += Number(least === 1e6);
  }
  expect(infeasible).toBeGreaterThan(5);
});
