// F_j(r) = max over q of q·value_j + F_{j+1}(r − q·size_j): the most that items j, j+1, … are worth in room r.
// Sizes are rounded down to a grid, so F is an upper bound whose cost does not depend on the unit of length.
import { CELL, Workspace } from '../../kernels/workspace.ts';

// A table is read only until the next is filled, so all can share one workspace.
const workspace = new Workspace();
const { keepBetter } = workspace.kernels;

/** The items that pricing may use, the largest first. */
export interface Candidates {
  count: number;
  item: Int32Array;
  size: Float64Array;
  value: Float64Array;
  /** The most pieces in one pattern. */
  most: Float64Array;
}

export class ValueTable {
  private cells = workspace.reserve(0);
  private readonly offsets: Int32Array;
  /** The best value per length from each item on: a second bound, which is the better one for tiny items. */
  private readonly densities: Float64Array;
  /** The most that all pieces of one item are worth, from each item on: a third, where a bar may hold few items. */
  private readonly dearest: Float64Array;
  private cellsPerLength = 1;

  constructor(items: number) {
    this.offsets = new Int32Array(items + 1);
    this.densities = new Float64Array(items + 1);
    this.dearest = new Float64Array(items + 1);
  }

  /** Valid only for room left beside a piece of an earlier item. */
  bound(from: number, room: number): number {
    const byGrid = this.cells[this.offsets[from] + ((room * this.cellsPerLength) | 0)];
    const byDensity = room * this.densities[from];
    return byGrid < byDensity ? byGrid : byDensity;
  }

  /** The same, with at most so many different items. */
  boundWithin(from: number, room: number, items: number): number {
    const byRoom = this.bound(from, room);
    const byItems = items * this.dearest[from];
    return byRoom < byItems ? byRoom : byItems;
  }

  /** One pass for the longest bar answers for all shorter ones. Returns the work done. */
  fill({ count, size, value, most }: Candidates, capacity: number, step: number): number {
    const { offsets, densities, dearest } = this;
    // A hair over 1/step, so that rounding never lands in too low a cell.
    this.cellsPerLength = (1 + 1e-14) / step;
    const fullWidth = Math.floor(capacity * this.cellsPerLength) + 1;
    const cells = (this.cells = workspace.reserve((count + 1) * fullWidth));
    cells.fill(0, 0, fullWidth);
    offsets[count] = densities[count] = dearest[count] = 0;
    let end = fullWidth;
    let work = fullWidth;
    for (let j = count - 1; j >= 1; j--) {
      const room = capacity - size[j - 1];
      offsets[j] = offsets[j + 1];
      densities[j] = densities[j + 1];
      dearest[j] = dearest[j + 1];
      if (size[j] > room || value[j] === 0) continue;
      densities[j] = Math.max(densities[j], value[j] / size[j]);
      const fitting = Math.min(most[j], Math.floor(room / size[j]));
      dearest[j] = Math.max(dearest[j], fitting * value[j]);
      const width = Math.floor(room * this.cellsPerLength) + 1;
      let source = offsets[j];
      // Lots of 1, 2, 4, … pieces add up to every quantity.
      for (let lot = 1, left = fitting; left > 0; left -= lot, lot *= 2) {
        const pieces = Math.min(lot, left);
        const shift = Math.floor((pieces * size[j]) / step);
        const gain = pieces * value[j];
        keepBetter((end + shift) * CELL, (source + shift) * CELL, source * CELL, (width - shift) * CELL, gain);
        if (source !== end) cells.copyWithin(end, source, source + shift);
        source = end;
        work += 30 + (width >> 2);
      }
      offsets[j] = end;
      end += width;
    }
    return work;
  }
}
