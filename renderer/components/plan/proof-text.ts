// How good a plan is, in plain words that never claim more than was proved.
import { pricingOf } from '../../../shared/bars/cutting-rules.ts';
import { setupsClaim, type Plan, type Relaxation } from '../../../shared/bars/plan.ts';
import { isPanelJob, oneStockCost, type AnyJob } from '../../../shared/kinds/any-job.ts';
import { isBanded, sizeKey } from '../../../shared/kinds/shape.ts';
import { edgingUse } from '../../../shared/snapshot/edging-use.ts';
import { stockWordFor, type StockWord } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { sum, type JobPlan } from './plan-totals.ts';

export interface ProofText {
  proved: boolean;
  text: string;
}

type Claimed = { job: AnyJob; plan: Plan };

const isPriced = ({ job }: Claimed): boolean => pricingOf(job.stock) === 'priced';

const stockWordOfJobs = (plans: readonly Claimed[]): StockWord =>
  stockWordFor(plans.map(({ job }) => ({ kind: isPanelJob(job) ? 'panels' : 'bars' })));

const hasOffcuts = ({ job }: { job: AnyJob }): boolean => job.stock.some((row) => row.offcut);

/** Whether the least cost is the fewest new bars. Not so with the rack first, which takes two short bars before one long one. */
function cheapestIsFewest({ job, plan }: Claimed): boolean {
  const sizes = new Set(job.stock.filter((row) => !row.offcut).map(sizeKey));
  return oneStockCost(job) !== null && (sizes.size === 1 || !plan.rackFirst);
}

/** What it means that these plans are `optimal`. */
export function provedText(plans: readonly Claimed[]): string {
  if (plans.every(cheapestIsFewest)) {
    return t(plans.some(hasOffcuts) ? 'claim.fewestNewBars' : 'claim.fewestBars', { stock: stockWordOfJobs(plans) });
  }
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
  const bars = sum(plans, ({ job, relaxation }) => (relaxation?.cost ?? 0) / (oneStockCost(job) ?? 1));
  const stock = stockWordOfJobs(plans);
  if (bars < 0.005 || stock === 'both') return null;
  return t(plans.some(hasOffcuts) ? 'rounding.inTheoryNew' : 'rounding.inTheory', {
    bars: format.number(bars, 2),
    stock,
  });
}

/** Where the search for one material stands. */
interface Gap {
  kind?: string;
  cost: number;
  lowerBound: number;
  priced: boolean;
  /** See `oneStockCost`. */
  barCost: number | null;
  /** As in a plan. */
  rackFirst: boolean;
}

/** In bars, else in money, else in per cent; rounded up, so that "at most" stays true. */
export function gapText(gaps: readonly Gap[], currency: string | null): string {
  const sizeOf = ({ cost, lowerBound }: Gap): number => cost - lowerBound;
  if (gaps.some((gap) => sizeOf(gap) <= 0 || gap.lowerBound <= 0)) return t('claim.bestFound');
  const rack = String(gaps.some(({ rackFirst }) => rackFirst));
  const stock = stockWordFor(gaps);
  if (stock !== 'both' && gaps.every(({ barCost }) => barCost)) {
    return t('claim.atMostBars', {
      rack,
      stock,
      count: sum(gaps, (gap) => Math.ceil(sizeOf(gap) / (gap.barCost ?? 1))),
    });
  }
  if (gaps.every(({ priced }) => priced))
    return t('claim.atMost', { rack, amount: format.money(sum(gaps, sizeOf), currency) });
  const worst = Math.max(...gaps.map((gap) => Math.ceil((10_000 * sizeOf(gap)) / gap.lowerBound)));
  return t('claim.atMost', { rack, amount: format.percent(worst / 10_000) });
}

function gapOf(each: JobPlan): Gap {
  const { job, plan } = each;
  return { ...plan, kind: each.kind, cost: each.figures.cost, priced: isPriced(each), barCost: oneStockCost(job) };
}

/** Null where a hand edit has lost the proof. */
export function proofTextOf(materials: readonly JobPlan[], currency: string | null): ProofText | null {
  const plans = materials.filter(({ job }) => job.parts.length > 0);
  const unproved = plans.filter(({ plan }) => !plan.optimal);
  if (unproved.some(({ plan }) => plan.edited)) return null;
  const text = unproved.length === 0 ? provedText(plans) : gapText(unproved.map(gapOf), currency);
  return { proved: unproved.length === 0, text: text === t('claim.bestFound') ? text : withProviso(text, plans) };
}

/** Null unless it is proved for every material. */
export function setupsProofOf(materials: readonly JobPlan[]): ProofText | null {
  const plans = materials.filter(({ job }) => job.parts.length > 0);
  const proved = plans.length > 0 && plans.every(({ plan, figures }) => setupsClaim(plan, figures) === 'fewest');
  return proved ? { proved, text: t('claim.fewestSetups') } : null;
}

/** A bound on panels holds for the saw's stages, and knows nothing of the edging that surplus panels take. */
export function withProviso(claim: string, plans: readonly JobPlan[]): string {
  const panels = plans.filter((each) => each.kind === 'panels');
  if (panels.length === 0) return claim;
  const stages = new Set(panels.map(({ job }) => job.saw.stages));
  const bandsSurplus = panels.some(({ job, figures }) => figures.surplus.some(({ part }) => isBanded(job.parts[part])));
  return t('claim.inStages', {
    claim,
    stages: stages.size > 1 ? 'mixed' : String([...stages]),
    edging: String(bandsSurplus),
  });
}

const edgingPrice = (plans: readonly JobPlan[]): number => sum(plans.flatMap(edgingUse), ({ total }) => total ?? 0);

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
  const extraEdging = edgingPrice(plans) - edgingPrice(others);
  if (dearer.some(({ extra }) => extra < 0) || (dearer.length === 0 && extraEdging <= 0)) return null;
  const stock = stockWordFor(dearer);
  if (dearer.length > 0 && stock !== 'both' && dearer.every(({ job }) => oneStockCost(job))) {
    const code = plans.some(hasOffcuts) ? 'claim.moreNew' : 'claim.moreBars';
    return t(code, { stock, count: sum(dearer, ({ job, extra }) => extra / (oneStockCost(job) ?? 1)) });
  }
  const extraCost = sum(dearer, ({ extra }) => extra) + extraEdging;
  if (dearer.every(isPriced)) return t('claim.morePrice', { amount: format.money(extraCost, currency) });
  // Lengths and areas make no one share.
  const measureOf = (all: readonly JobPlan[]): number =>
    sum(all, (each) => (each.kind === 'panels' ? each.figures.sheetArea : each.figures.stockLength));
  const share = stockWordFor(plans) === 'both' ? 0 : measureOf(plans) / measureOf(others) - 1;
  return share > 0 ? t('claim.moreMaterial', { amount: format.percent(share) }) : t('claim.moreNewBars');
}
