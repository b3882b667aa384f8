// For nested mitres: the most that further pieces are worth in room r after an end that is cut at a given slope.
//   after_a(r) = max(0, max over slopes b of starting_b(r − gap from a to b))
//   starting_b(r) = max over pieces that can start at b of value + after_(its end)(r − size)
// Quantities are not limited and lengths are rounded down to a grid, so the table gives upper bounds.
import { CELL, Workspace } from '../../kernels/workspace.ts';
import type { Nesting } from '../../problem/nesting.ts';

// A table is read only until the next is filled, so all can share one workspace.
const workspace = new Workspace();
const { keepBetter } = workspace.kernels;

/** One piece of an item, laid from one slope to another. */
export interface ChainLink {
  item: number;
  size: number;
  value: number;
  from: number;
  to: number;
}

/** Stands for the bar's start among the slopes. */
export const BAR_START = -1;

export class ChainTable {
  private cells = workspace.reserve(0);
  private width = 0;
  private cellsPerLength = 1;
  private readonly nesting: Nesting;
  private readonly gaps: Float64Array[] = [];

  constructor(nesting: Nesting) {
    this.nesting = nesting;
  }

  /** −Infinity where not even the bar's end may follow. */
  after(node: number, room: number): number {
    return room < 0 ? -Infinity : this.cells[node * this.width + ((room * this.cellsPerLength) | 0)];
  }

  /** By start: what lies between this end and that start beyond their shares, which are in the sizes. */
  gapsAfter(end: number): Float64Array {
    const { graph, endShares, startShares, outerShares, mostEndShare } = this.nesting;
    return (this.gaps[end - BAR_START] ??= Float64Array.from(startShares, (share, start) =>
      end === BAR_START ? outerShares - mostEndShare - share : graph.gap(end, start) - endShares[end] - share,
    ));
  }

  /** The same between the last end and the end of the bar. */
  closing(end: number): number {
    return this.nesting.mostEndShare - this.nesting.endShares[end];
  }

  /** No link may be shorter than `step`. Returns the work done. */
  fill(links: readonly ChainLink[], capacity: number, step: number): number {
    const nodes = this.nesting.graph.slopes.length;
    // A hair over 1/step, so that rounding never lands in too low a cell.
    this.cellsPerLength = (1 + 1e-14) / step;
    const width = (this.width = Math.floor(capacity * this.cellsPerLength) + 1);
    const cells = (this.cells = workspace.reserve(2 * nodes * width));
    cells.fill(-Infinity, 0, 2 * nodes * width);
    const [starts, ends] = (['from', 'to'] as const).map((side) => [...new Set(links.map((link) => link[side]))]);
    for (const end of ends) cells.fill(0, end * width + Math.floor(this.closing(end) / step), (end + 1) * width);

    // Within a block no longer than the shortest link, no cell depends on another of its row.
    const block = Math.floor(links.reduce((least, { size }) => Math.min(least, size), capacity) / step);
    let work = nodes * width;
    for (let low = 0; low < width; low += block) {
      const high = Math.min(width, low + block);
      const raise = (row: number, source: number, length: number, gain: number): void => {
        const shift = Math.floor(length / step);
        const from = Math.max(low, shift);
        if (from >= high) return;
        const target = (row * width + from) * CELL;
        keepBetter(target, target, (source * width + from - shift) * CELL, (high - from) * CELL, gain);
        work += 30 + ((high - from) >> 1);
      };
      for (const { from, to, size, value } of links) raise(nodes + from, to, size, value);
      for (const end of ends) for (const start of starts) raise(end, nodes + start, this.gapsAfter(end)[start], 0);
    }
    return work;
  }
}
