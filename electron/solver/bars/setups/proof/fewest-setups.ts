// The exact search for the fewest patterns, among the plans that cut the whole order at the least price.
import { Effort, untilStopped } from '../../../problem/effort.ts';
import type { PatternUsage, Problem, SearchControl } from '../../../problem/problem.ts';
import { shuffle } from '../../../problem/random.ts';
import { costOf, mergeUsages, purchaseOf } from '../../../problem/usages.ts';
import type { PiecePrices } from '../piece-prices.ts';
import { ProfileSearch } from './profile-search.ts';
import { addProfiles, barSets, fewestProfiles, type Run } from './profiles.ts';
import { searchSupports } from './support-search.ts';

const MAX_PATTERNS = 24;
const MAX_DEMAND = 2000;
const MAX_ITEMS_BY_SUPPORT = 10;
/** Listing the profiles and the search by patterns cannot tell how far they are, and count as this far. */
const SHARE_UNKNOWN = 0.08;
const MAX_PROFILES = 2_000_000;
/** Hardly any profile is ruled out with less. */
const WORK_PER_PROFILE = 5000;
/** Neighbouring profiles share their tables, so they are searched in blocks. */
const BLOCKS = 500;
/** The share of the work that is spent before the pace counts. With many items, a slow start seldom picks up. */
const TRIAL_SHARE = { fewItems: 0.25, manyItems: 0.04 };
const FEW_ITEMS = 20;

/** Makes the plan one of fewer patterns while it can. `proved` tells that no plan at its price has fewer. */
export function fewestSetups(
  problem: Problem,
  usages: PatternUsage[],
  prices: PiecePrices,
  work: number,
  control: SearchControl,
): { usages: PatternUsage[]; proved: boolean } {
  const result = { usages, proved: false };
  if (problem.nesting || usages.length > MAX_PATTERNS) return result;
  const budget = { cost: costOf(problem, usages), purchase: purchaseOf(problem, usages) };
  const limit = Math.min(MAX_PROFILES, work / WORK_PER_PROFILE);
  const trial = problem.items.length <= FEW_ITEMS ? TRIAL_SHARE.fewItems : TRIAL_SHARE.manyItems;
  let [began, share] = [0, 0];
  // The profiles come in a random order, so the share that is done tells early whether the work will suffice.
  const isHopeless = (): boolean => effort.work > work || effort.work - began > work * (trial + 1.2 * share);
  const effort: Effort = new Effort({
    seconds: () => control.seconds(),
    mustStop: () => isHopeless() || control.mustStop(),
  });

  const planIn = (patterns: number): PatternUsage[] | 'none' | 'unknown' => {
    [began, share] = [effort.work, SHARE_UNKNOWN];
    const sets = barSets(problem, prices, budget, patterns, limit, effort);
    if (!sets) return 'unknown';
    const profiles: Run[] = [];
    const mayList =
      problem.items.every(({ demand }) => demand <= MAX_DEMAND) &&
      sets.reduce((sum, bars) => sum + fewestProfiles(bars, patterns), 0) <= limit;
    if (mayList && sets.every((bars) => addProfiles(bars, patterns, profiles, limit, effort)))
      return byProfiles(profiles, patterns);
    if (problem.items.length > MAX_ITEMS_BY_SUPPORT) return 'unknown';
    for (const bars of sets) {
      const found = searchSupports(problem, prices, bars, patterns, effort);
      if (found !== 'none') return found === 'unknown' ? found : mergeUsages(found);
    }
    return 'none';
  };
  const byProfiles = (profiles: Run[], patterns: number): PatternUsage[] | 'none' => {
    [began, share] = [effort.work, 0];
    const search = new ProfileSearch(problem, prices, patterns, effort);
    const blocks = [...Map.groupBy(profiles, (_, n) => Math.floor((n * BLOCKS) / profiles.length)).values()];
    for (const profile of shuffle(blocks, effort).flat()) {
      const found = search.search(profile);
      if (found) return mergeUsages(found);
      share += 1 / profiles.length;
    }
    return 'none';
  };
  untilStopped(() => {
    let found = planIn(usages.length - 1);
    for (; typeof found !== 'string'; found = planIn(found.length - 1)) result.usages = found;
    result.proved = found === 'none';
  });
  return result;
}
