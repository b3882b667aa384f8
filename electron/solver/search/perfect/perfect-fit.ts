// Where the bound leaves no waste at all, only patterns that fill a bar exactly can meet it. Those with few pieces
// are few enough to list, and choosing among them is an exact cover.
import type { Pattern } from '../../problem.ts';
import type { Effort } from '../effort.ts';
import { listPatterns } from '../pricing/list-patterns.ts';
import type { Stage } from '../stage.ts';
import { ExactCover } from './exact-cover.ts';

const MOST_PATTERNS = 20_000;
const MOST_BARS = 500;
const MOST_PIECES_PER_BAR = 6;
const WORK_PER_ROUND = 2_000_000;
const MOST_SURPRISE = 6;
const NOISE = 0.2;

/** Each step is a longer try than the one before. Ends at once where the job is not of this sort. */
export function* searchPerfectFit(stage: Stage, effort: Effort): Generator<void> {
  const { model } = stage;
  const { sizes, demands, kinds } = model;
  if (kinds.length > 1) return;
  const { capacity, cost } = kinds[0];
  const bars = sizes.reduce((sum, size, item) => sum + size * demands[item], 0) / capacity;
  if (!Number.isInteger(bars) || bars > MOST_BARS) return;
  const covers: { patterns: Pattern[]; cover: ExactCover }[] = [];
  let pieces = Math.ceil(demands.reduce((sum, demand) => sum + demand, 0) / bars);
  for (let round = 0; stage.lower <= bars * cost && !stage.finished; round++) {
    // Patterns with one more piece join in when the search has gone on for a while.
    if (pieces <= MOST_PIECES_PER_BAR && (covers.length === 0 || round % 4 === 3)) {
      const limits = { pieces: pieces++, patterns: MOST_PATTERNS, steps: 5_000_000 };
      const { patterns, complete } = listPatterns(model, sizes, [capacity], limits, effort);
      if (!complete) pieces = Infinity;
      else if (patterns.length > (covers.at(-1)?.patterns.length ?? 0)) {
        covers.push({ patterns, cover: new ExactCover(demands, patterns.map(piecesOf), effort) });
      }
    }
    if (covers.length === 0 && pieces > MOST_PIECES_PER_BAR) return;
    for (const [n, { patterns, cover }] of covers.entries()) {
      const surprise = Math.min(2 + round / 2, MOST_SURPRISE);
      // Covers with fewer pieces to a bar are searched far faster, so they get most of the work.
      const work = (WORK_PER_ROUND * (1 + round)) / (1 + 3 * n);
      const found = cover.search(surprise, work, round === 0 ? 0 : NOISE);
      if (found) return stage.offer(found.map((pattern) => ({ pattern: patterns[pattern], count: 1 })));
    }
    if (covers[0]?.cover.exhausted) covers.shift();
    yield;
  }
}

function piecesOf({ items, quantities }: Pattern): number[] {
  return items.flatMap((item, n) => Array<number>(quantities[n]).fill(item));
}
