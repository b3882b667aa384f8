// How good a plan is, in plain words that never claim more than was proved.
import { barCosts, pricingOf } from '../../shared/cutting-rules.ts';
import type { Job } from '../../shared/job.ts';
import { useText } from '../ui/use-text.ts';
import { figuresOf, sum, type JobPlan } from './plan-totals.ts';

export interface Claim {
  proved: boolean;
  text: string;
}

const { t, format } = useText();

const isPriced = ({ job }: JobPlan): boolean => pricingOf(job.stock) === 'priced';

/** The cost of a bar where all new bars cost the same and offcuts nothing, so that cost counts bars. */
function oneBarCost(job: Job): number | null {
  const costs = barCosts(job);
  const first = costs.find((_, row) => !job.stock[row].offcut);
  return first && costs.every((cost, row) => cost === (job.stock[row].offcut ? 0 : first)) ? first : null;
}

/** Taking the rack first can cost more than another plan would, so the claim must name it. */
function rackMatters(job: Job): boolean {
  return job.rackFirst && job.stock.some((row) => row.onHand > 0 && !row.offcut) && job.stock.some((row) => row.canBuy);
}

/** With the rack first, two short bars on it go before one long one of the same price. */
function cheapestIsFewest(job: Job): boolean {
  const lengths = new Set(job.stock.filter((row) => !row.offcut).map((row) => row.length));
  return oneBarCost(job) !== null && (lengths.size === 1 || !rackMatters(job));
}

function provedText(plans: readonly JobPlan[]): string {
  if (plans.every(({ job }) => cheapestIsFewest(job))) {
    return t(plans.some(({ job }) => job.stock.some((row) => row.offcut)) ? 'claim.fewestNewBars' : 'claim.fewestBars');
  }
  const rack = String(plans.some(({ job }) => rackMatters(job)));
  return t(plans.some(isPriced) ? 'claim.lowestPrice' : 'claim.leastMaterial', { rack });
}

/** Rounded up, so that "at most" stays true. */
export function gapPercent(cost: number, lowerBound: number): string {
  return format.percent(Math.ceil((10_000 * (cost - lowerBound)) / lowerBound) / 10_000);
}

function gapText(unproved: readonly JobPlan[], currency: string | null): string {
  const gapOf = (each: JobPlan): number => figuresOf(each).cost - each.plan.lowerBound;
  if (unproved.some((each) => gapOf(each) <= 0 || each.plan.lowerBound <= 0)) return t('claim.bestFound');
  if (unproved.every(({ job }) => oneBarCost(job))) {
    return t('claim.atMostBars', {
      count: sum(unproved, (each) => Math.ceil(gapOf(each) / (oneBarCost(each.job) ?? 1))),
    });
  }
  if (unproved.every(isPriced)) return t('claim.atMost', { amount: format.money(sum(unproved, gapOf), currency) });
  const shareOf = (each: JobPlan): number => gapOf(each) / each.plan.lowerBound;
  const worst = unproved.reduce((one, other) => (shareOf(other) > shareOf(one) ? other : one));
  return t('claim.atMost', { amount: gapPercent(figuresOf(worst).cost, worst.plan.lowerBound) });
}

/** Null where a hand edit has lost the proof. */
export function claimOf(materials: readonly JobPlan[], currency: string | null): Claim | null {
  const plans = materials.filter(({ job }) => job.parts.length > 0);
  const unproved = plans.filter(({ plan }) => !plan.optimal);
  if (unproved.some(({ plan }) => plan.edited)) return null;
  return unproved.length === 0
    ? { proved: true, text: provedText(plans) }
    : { proved: false, text: gapText(unproved, currency) };
}

/** What `plans` take beyond `others`, as "2 more bars" or a price. Null where they take nothing more. */
export function excessText(
  plans: readonly JobPlan[],
  others: readonly JobPlan[],
  currency: string | null,
): string | null {
  const dearer = plans.flatMap((each, material) => {
    const [own, other] = [figuresOf(each), figuresOf(others[material])];
    return own.cost === other.cost ? [] : [{ ...each, extra: own.cost - other.cost }];
  });
  if (dearer.length === 0 || dearer.some(({ extra }) => extra < 0)) return null;
  if (dearer.every(({ job }) => oneBarCost(job))) {
    return t('claim.moreBars', { count: sum(dearer, ({ job, extra }) => extra / (oneBarCost(job) ?? 1)) });
  }
  const extraCost = sum(dearer, ({ extra }) => extra);
  if (dearer.every(isPriced)) return t('claim.morePrice', { amount: format.money(extraCost, currency) });
  const lengthOf = (all: readonly JobPlan[]): number => sum(all, (each) => figuresOf(each).stockLength);
  const share = lengthOf(plans) / lengthOf(others) - 1;
  return share > 0 ? t('claim.moreMaterial', { amount: format.percent(share) }) : t('claim.moreNewBars');
}
