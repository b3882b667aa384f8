// Gaussian elimination on a sparse matrix, with the pivots chosen by Markowitz's rule to keep it sparse.
import type { Effort } from '../problem/effort.ts';
import { SparseColumns } from './columns.ts';
import { MIN_STARTING_PIVOT } from './inverse.ts';

export interface LuFactors {
  /** The pivot rows, in the order of elimination. It is shorter than the matrix where that is singular. */
  order: number[];
  /** By pivot row: the position of its column among those given, and the pivot. */
  columnOf: Int32Array;
  diagonal: Float64Array;
  /** Steps that subtract multiples of one row from others, and that row for each. */
  lower: SparseColumns;
  lowerRows: number[];
  /** U without its diagonal, and by pivot row the column of it. */
  upper: SparseColumns;
  upperOf: Int32Array;
}

export interface SparseVector {
  rows: number[];
  values: number[];
}

/** A pivot is at least this share of its column's largest entry, which limits the growth of rounding error. */
const THRESHOLD = 0.1;
const COLUMNS_SEARCHED = 4;
export const NEGLIGIBLE = 1e-13;

/** It uses the columns up. */
export function factorise(size: number, columns: SparseVector[], effort: Effort): LuFactors {
  return new Elimination(size, columns, effort).run();
}

class Elimination {
  private readonly factors: LuFactors;
  private readonly effort: Effort;
  /** By column: the entries in rows without a pivot yet, and those in the other rows. */
  private readonly active: SparseVector[];
  private readonly finished: SparseVector[];
  /** By column: its active entries, or −1 once it has a pivot or is dropped. */
  private readonly lengths: Int32Array;
  /** By row: the columns that have an entry in it or had one, and how many have. */
  private readonly holders: number[][];
  private readonly rowLengths: Int32Array;
  /** Columns and rows that had one entry left. A pivot there makes no new entry. */
  private readonly loneColumns: number[] = [];
  private readonly loneRows: number[] = [];
  /** By row, during one step. */
  private readonly multipliers: Float64Array;
  private readonly seen: Int32Array;
  private visits = 0;

  constructor(size: number, columns: SparseVector[], effort: Effort) {
    this.effort = effort;
    this.factors = {
      order: [],
      columnOf: new Int32Array(size).fill(-1),
      diagonal: new Float64Array(size),
      lower: new SparseColumns(),
      lowerRows: [],
      upper: new SparseColumns(),
      upperOf: new Int32Array(size),
    };
    this.active = columns;
    this.finished = columns.map(() => ({ rows: [], values: [] }));
    this.lengths = new Int32Array(columns.length);
    this.rowLengths = new Int32Array(size);
    this.multipliers = new Float64Array(size);
    this.seen = new Int32Array(size);
    this.holders = [];
    for (let row = 0; row < size; row++) this.holders.push([]);
    for (let j = columns.length - 1; j >= 0; j--) {
      for (const row of columns[j].rows) this.rowLengths[row] = this.holders[row].push(j);
      if ((this.lengths[j] = columns[j].rows.length) === 1) this.loneColumns.push(j);
    }
    for (let row = 0; row < size; row++) if (this.rowLengths[row] === 1) this.loneRows.push(row);
  }

  run(): LuFactors {
    for (let column = this.nextColumn(); column >= 0; column = this.nextColumn()) {
      const entry = this.bestEntry(column);
      if (entry >= 0) this.eliminate(column, entry);
      else this.retire(column);
    }
    return this.factors;
  }

  private nextColumn(): number {
    const { lengths, rowLengths, loneColumns, loneRows } = this;
    for (let column; (column = loneColumns.pop()) !== undefined;) if (lengths[column] === 1) return column;
    for (let row; (row = loneRows.pop()) !== undefined;) {
      const column = rowLengths[row] === 1 ? this.holders[row].find((j) => lengths[j] > 0) : undefined;
      if (column !== undefined && this.fillOf(column) === 0) return column;
    }
    let shortest = 1 << 30;
    for (let j = 0; j < lengths.length; j++) if (lengths[j] >= 0 && lengths[j] < shortest) shortest = lengths[j];
    let chosen = -1;
    let leastFill = Infinity;
    for (let j = 0, searched = 0; j < lengths.length && searched < COLUMNS_SEARCHED; j++) {
      if (lengths[j] !== shortest) continue;
      searched++;
      const fill = this.fillOf(j);
      if (fill < leastFill) [chosen, leastFill] = [j, fill];
    }
    this.effort.work += 2 * lengths.length;
    return chosen;
  }

  /** The other columns that the best pivot of this one would change. */
  private fillOf(column: number): number {
    const entry = this.bestEntry(column);
    return entry < 0 ? 0 : this.rowLengths[this.active[column].rows[entry]] - 1;
  }

  /** Of the entries that are large enough, the one in the shortest row; −1 if there is none. */
  private bestEntry(column: number): number {
    const { rows, values } = this.active[column];
    let least = MIN_STARTING_PIVOT;
    for (const value of values) least = Math.max(least, THRESHOLD * Math.abs(value));
    let best = -1;
    for (let e = 0; e < rows.length; e++) {
      if (Math.abs(values[e]) >= least && (best < 0 || this.rowLengths[rows[e]] < this.rowLengths[rows[best]]))
        best = e;
    }
    return best;
  }

  private retire(column: number): void {
    this.lengths[column] = -1;
    for (const row of this.active[column].rows) if (--this.rowLengths[row] === 1) this.loneRows.push(row);
  }

  private eliminate(column: number, entry: number): void {
    const { factors, multipliers, lengths } = this;
    const [below, above] = [this.active[column], this.finished[column]];
    const row = below.rows[entry];
    const pivot = takeEntry(below, entry);
    this.retire(column);
    this.rowLengths[row] = 0;
    factors.order.push(row);
    factors.columnOf[row] = column;
    factors.diagonal[row] = pivot;
    factors.upperOf[row] = factors.upper.count;
    for (let e = 0; e < above.rows.length; e++) factors.upper.put(above.rows[e], above.values[e]);
    factors.upper.finish(0);
    for (let e = 0; e < below.rows.length; e++) {
      factors.lower.put(below.rows[e], (multipliers[below.rows[e]] = below.values[e] / pivot));
    }
    if (below.rows.length > 0) {
      factors.lower.finish(0);
      factors.lowerRows.push(row);
    }
    let work = 300;
    for (const other of this.holders[row]) {
      if (lengths[other] < 0) continue;
      this.subtract(other, row, below.rows);
      work += 40 + 3 * lengths[other];
    }
    for (const changed of below.rows) multipliers[changed] = 0;
    this.effort.spend(work);
  }

  /** Within one column, takes the multiples of the pivot row from the `changed` rows. */
  private subtract(column: number, pivotRow: number, changed: number[]): void {
    const { multipliers, seen } = this;
    const { rows, values } = this.active[column];
    const value = takeEntry(this.active[column], rows.indexOf(pivotRow));
    if (Math.abs(value) > NEGLIGIBLE) {
      this.finished[column].rows.push(pivotRow);
      this.finished[column].values.push(value);
      const visit = ++this.visits;
      for (let e = 0, end = changed.length > 0 ? rows.length : 0; e < end; e++) {
        values[e] -= value * multipliers[rows[e]];
        seen[rows[e]] = visit;
      }
      for (const row of changed) {
        if (seen[row] === visit) continue;
        rows.push(row);
        values.push(-value * multipliers[row]);
        this.holders[row].push(column);
        this.rowLengths[row]++;
      }
    }
    if ((this.lengths[column] = rows.length) === 1) this.loneColumns.push(column);
  }
}

function takeEntry({ rows, values }: SparseVector, entry: number): number {
  const value = values[entry];
  rows[entry] = rows[rows.length - 1];
  values[entry] = values[values.length - 1];
  rows.pop();
  values.pop();
  return value;
}
