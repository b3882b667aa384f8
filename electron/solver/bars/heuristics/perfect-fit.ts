// Where the bound leaves no waste at all, only patterns that fill a bar exactly can meet it. Those with few pieces
// are few enough to list, and choosing among them is an exact cover.
import type { GoalProgram } from '../../column-generation/goal-program.ts';
import type { SupplyKind } from '../../column-generation/model.ts';
import type { Effort } from '../../problem/effort.ts';
import type { Pattern } from '../../problem/problem.ts';
import { listPatterns } from '../pricing/list-patterns.ts';
import { ExactCover } from './exact-cover.ts';

const MAX_BARS = 500;
const MAX_PIECES_PER_BAR = 6;
/** The search keeps a copy of the open patterns for each bar. */
const MAX_PATTERNS_TIMES_BARS = 5_000_000;
const MAX_PATTERNS = 60_000;
/** Below this entropy the search either dies out soon or has no chance, so a list gets little work. */
const HOPELESS = -25;
const HOPELESS_WORK = 50_000_000;

interface Listed {
  patterns: Pattern[];
  cover: ExactCover;
  work: number;
}

/** Each step is one turn. Ends at once where the job is not of this sort. */
export function* searchPerfectFit(program: GoalProgram, effort: Effort): Generator<void> {
  const { sizes, demands, kinds } = program.model;
  // One bar can be two kinds: those on the rack, and those to be bought.
  const real = kinds.filter(({ uncutItem }) => uncutItem < 0);
  if (real.length === 0 || real.some(({ stock: bar }) => bar !== real[0].stock)) return;
  const model = { ...program.model, kinds: [real[0]] };
  const { capacity } = real[0];
  const bars = sizes.reduce((sum, size, item) => sum + size * demands[item], 0) / capacity;
  const cost = costOfBars(real, bars);
  if (!Number.isInteger(bars) || bars > MAX_BARS || cost === Infinity) return;
  const meanPieces = demands.reduce((sum, demand) => sum + demand, 0) / bars;
  const limits = { patterns: Math.min(MAX_PATTERNS, MAX_PATTERNS_TIMES_BARS / bars), steps: 20_000_000 };
  let lists: Listed[] = [];
  let pieces = Math.ceil(meanPieces);
  for (let listed = 0, round = 0; program.lower <= cost && !program.finished; round++, yield) {
    // Patterns with one more piece join in when the search has gone on for a while.
    if (pieces <= MAX_PIECES_PER_BAR && (lists.length === 0 || round % 3 === 2)) {
      const { patterns: all, complete } = listPatterns(model, sizes, [capacity], { ...limits, pieces }, effort);
      // If no bar has more pieces than the mean, none has fewer.
      const patterns =
        pieces === meanPieces ? all.filter((pattern) => itemOfEachPiece(pattern).length === pieces) : all;
      pieces = complete ? pieces + 1 : Infinity;
      if (complete && patterns.length > listed) {
        const cover = new ExactCover(demands, patterns.map(itemOfEachPiece), effort);
        // A longer list is slower, so it must promise more covers.
        if (lists.every((list) => cover.entropy > list.cover.entropy + 1)) lists.push({ patterns, cover, work: 0 });
        listed = patterns.length;
      }
    }
    if (lists.length === 0 && pieces > MAX_PIECES_PER_BAR) return;
    if (lists.length === 0) continue;
    const list = lists.reduce((behind, other) => (other.work < behind.work ? other : behind));
    const began = effort.work;
    const found = list.cover.takeTurn();
    if (found) return program.offer(found.map((pattern) => ({ pattern: list.patterns[pattern], count: 1 })));
    list.work += effort.work - began + 1000;
    const hopeful = list.cover.entropy > HOPELESS || list.work < HOPELESS_WORK;
    if (list.cover.exhausted || !hopeful) lists = lists.filter((other) => other !== list);
  }
}

/** Taken from the kinds in order; Infinity if there are too few. */
function costOfBars(kinds: readonly SupplyKind[], bars: number): number {
  let total = 0;
  for (const { cost, limit } of kinds) {
    total += cost * Math.min(bars, limit);
    bars -= Math.min(bars, limit);
  }
  return bars > 0 ? Infinity : total;
}

function itemOfEachPiece({ items, quantities }: Pattern): number[] {
  return items.flatMap((item, n) => Array<number>(quantities[n]).fill(item));
}
