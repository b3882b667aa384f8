// How good a plan is, in plain words that never claim more than was proved.
import { oneBarCost, pricingOf } from '../../../shared/bars/cutting-rules.ts';
import type { Job } from '../../../shared/bars/job.ts';
import type { Plan, Relaxation } from '../../../shared/bars/plan.ts';
import { format, t } from '../../composables/text.ts';
import { sum, type JobPlan } from './plan-totals.ts';

export interface ProofText {
  proved: boolean;
  text: string;
}

type Claimed = { job: Job; plan: Plan };

const isPriced = ({ job }: Claimed): boolean => pricingOf(job.stock) === 'priced';

const hasOffcuts = ({ job }: { job: Job }): boolean => job.stock.some((row) => row.offcut);

/** Whether the least cost is the fewest new bars. Not so with the rack first, which takes two short bars before one long one. */
function cheapestIsFewest({ job, plan }: Claimed): boolean {
  const lengths = new Set(job.stock.filter((row) => !row.offcut).map((row) => row.length));
  return oneBarCost(job) !== null && (lengths.size === 1 || !plan.rackFirst);
}

/** What it means that these plans are `optimal`. */
export function provedText(plans: readonly Claimed[]): string {
  if (plans.every(cheapestIsFewest)) return t(plans.some(hasOffcuts) ? 'claim.fewestNewBars' : 'claim.fewestBars');
  const rack = String(plans.some(({ plan }) => plan.rackFirst));
  if (plans.some(isPriced)) return t('claim.lowestPrice', { rack });
  // Where bars have no price, that of an offcut counts as so much length.
  const weighsOffcuts = plans.some(({ job }) => job.stock.some((row) => row.price));
  return t(weighsOffcuts ? 'claim.best' : 'claim.leastMaterial', { rack });
}

/** The fractional optimum as a number of new bars. Null where it would be no bound on a plan's new bars. */
export function theoryText(materials: readonly (Claimed & { relaxation: Relaxation | null })[]): string | null {
  const plans = materials.filter(({ job }) => job.parts.length > 0);
  if (!plans.every((each) => each.relaxation && each.plan.uncut.length === 0 && cheapestIsFewest(each))) return null;
  const bars = sum(plans, ({ job, relaxation }) => (relaxation?.cost ?? 0) / (oneBarCost(job) ?? 1));
  if (bars < 0.005) return null;
  return t(plans.some(hasOffcuts) ? 'rounding.inTheoryNew' : 'rounding.inTheory', { bars: format.number(bars, 2) });
}

/** Where the search for one material stands. */
interface Gap {
  cost: number;
  lowerBound: number;
  priced: boolean;
  /** See `oneBarCost`. */
  barCost: number | null;
  /** As in a plan. */
  rackFirst: boolean;
}

/** In bars, else in money, else in per cent; rounded up, so that "at most" stays true. */
export function gapText(gaps: readonly Gap[], currency: string | null): string {
  const sizeOf = ({ cost, lowerBound }: Gap): number => cost - lowerBound;
  if (gaps.some((gap) => sizeOf(gap) <= 0 || gap.lowerBound <= 0)) return t('claim.bestFound');
  const rack = String(gaps.some(({ rackFirst }) => rackFirst));
  if (gaps.every(({ barCost }) => barCost)) {
    return t('claim.atMostBars', { rack, count: sum(gaps, (gap) => Math.ceil(sizeOf(gap) / (gap.barCost ?? 1))) });
  }
  if (gaps.every(({ priced }) => priced))
    return t('claim.atMost', { rack, amount: format.money(sum(gaps, sizeOf), currency) });
  const worst = Math.max(...gaps.map((gap) => Math.ceil((10_000 * sizeOf(gap)) / gap.lowerBound)));
  return t('claim.atMost', { rack, amount: format.percent(worst / 10_000) });
}

function gapOf(each: JobPlan): Gap {
  const { job, plan } = each;
  return { ...plan, cost: each.figures.cost, priced: isPriced(each), barCost: oneBarCost(job) };
}

/** Null where a hand edit has lost the proof. */
export function proofTextOf(materials: readonly JobPlan[], currency: string | null): ProofText | null {
  const plans = materials.filter(({ job }) => job.parts.length > 0);
  const unproved = plans.filter(({ plan }) => !plan.optimal);
  if (unproved.some(({ plan }) => plan.edited)) return null;
  return unproved.length === 0
    ? { proved: true, text: provedText(plans) }
    : { proved: false, text: gapText(unproved.map(gapOf), currency) };
}

/** What `plans` take beyond `others`, as "2 more bars" or a price. Null where they take nothing more. */
export function excessText(
  plans: readonly JobPlan[],
  others: readonly JobPlan[],
  currency: string | null,
): string | null {
  const dearer = plans.flatMap((each, material) => {
    const [own, other] = [each.figures, others[material].figures];
    return own.cost === other.cost ? [] : [{ ...each, extra: own.cost - other.cost }];
  });
  if (dearer.length === 0 || dearer.some(({ extra }) => extra < 0)) return null;
  if (dearer.every(({ job }) => oneBarCost(job))) {
    const code = plans.some(hasOffcuts) ? 'claim.moreNew' : 'claim.moreBars';
    return t(code, { count: sum(dearer, ({ job, extra }) => extra / (oneBarCost(job) ?? 1)) });
  }
  const extraCost = sum(dearer, ({ extra }) => extra);
  if (dearer.every(isPriced)) return t('claim.morePrice', { amount: format.money(extraCost, currency) });
  const lengthOf = (all: readonly JobPlan[]): number => sum(all, (each) => each.figures.stockLength);
  const share = lengthOf(plans) / lengthOf(others) - 1;
  return share > 0 ? t('claim.moreMaterial', { amount: format.percent(share) }) : t('claim.moreNewBars');
}
