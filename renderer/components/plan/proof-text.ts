// How good a plan is, in plain words that never claim more than was proved.
import { oneBarCost, pricingOf } from '../../../shared/bars/cutting-rules.ts';
import type { Job } from '../../../shared/bars/job.ts';
import { format, t } from '../../composables/text.ts';
import { sum, type JobPlan } from './plan-totals.ts';

export interface ProofText {
  proved: boolean;
  text: string;
}

const isPriced = ({ job }: JobPlan): boolean => pricingOf(job.stock) === 'priced';

/** Taking the rack first can cost more than another plan would, so the claim must name it. */
function rackMatters(job: Job): boolean {
  return job.rackFirst && job.stock.some((row) => row.onHand > 0 && !row.offcut) && job.stock.some((row) => row.canBuy);
}

/** Whether the cost counts bars. It may not with the rack first, which takes two short bars before one long one. */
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

/** Where the search for one material stands. */
interface Gap {
  cost: number;
  lowerBound: number;
  priced: boolean;
  /** See `oneBarCost`. */
  barCost: number | null;
}

/** In bars, else in money, else in per cent; rounded up, so that "at most" stays true. */
export function gapText(gaps: readonly Gap[], currency: string | null): string {
  const sizeOf = ({ cost, lowerBound }: Gap): number => cost - lowerBound;
  if (gaps.some((gap) => sizeOf(gap) <= 0 || gap.lowerBound <= 0)) return t('claim.bestFound');
  if (gaps.every(({ barCost }) => barCost)) {
    return t('claim.atMostBars', { count: sum(gaps, (gap) => Math.ceil(sizeOf(gap) / (gap.barCost ?? 1))) });
  }
  if (gaps.every(({ priced }) => priced))
    return t('claim.atMost', { amount: format.money(sum(gaps, sizeOf), currency) });
  const worst = Math.max(...gaps.map((gap) => Math.ceil((10_000 * sizeOf(gap)) / gap.lowerBound)));
  return t('claim.atMost', { amount: format.percent(worst / 10_000) });
}

function gapOf(each: JobPlan): Gap {
  const { job, plan } = each;
  return { cost: each.figures.cost, lowerBound: plan.lowerBound, priced: isPriced(each), barCost: oneBarCost(job) };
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
    return t('claim.moreBars', { count: sum(dearer, ({ job, extra }) => extra / (oneBarCost(job) ?? 1)) });
  }
  const extraCost = sum(dearer, ({ extra }) => extra);
  if (dearer.every(isPriced)) return t('claim.morePrice', { amount: format.money(extraCost, currency) });
  const lengthOf = (all: readonly JobPlan[]): number => sum(all, (each) => each.figures.stockLength);
  const share = lengthOf(plans) / lengthOf(others) - 1;
  return share > 0 ? t('claim.moreMaterial', { amount: format.percent(share) }) : t('claim.moreNewBars');
}
