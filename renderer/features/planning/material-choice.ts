import type { Choice, PlannedMaterial } from '../../../shared/api/planning.ts';
import { longOffcutOffer, type LongOffcutOffer } from '../../../shared/bars/long-offcut.ts';
import { leaveSameUncut, type Plan, type Rounding } from '../../../shared/bars/plan.ts';
import { cutAlike } from '../../../shared/kinds/editor/draft.ts';
import type { MessageCode } from '../../../shared/messages/catalogue.ts';
import type { MaterialSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { recordMaterial } from '../../../shared/snapshot/record-material.ts';

/** What the user has picked for one material. */
export interface PlanChoice {
  rounding: Rounding;
  /** A position in the solution's trade-offs, or its plan with a long offcut, which then stands in for `best`. */
  tradeOff: number | 'longOffcut' | null;
  /** Plans edited by hand, by the plan that each began as. */
  edits: ReadonlyMap<Plan, Plan>;
}

export function longOffcutOf(material: PlannedMaterial): LongOffcutOffer | null {
  const { plans, longOffcut } = material.solution;
  return material.kind === 'bars' && longOffcut ? longOffcutOffer(material.job, plans.best, longOffcut) : null;
}

export function firstChoice(material: PlannedMaterial): PlanChoice {
  return { rounding: 'best', tradeOff: longOffcutOf(material)?.isFree ? 'longOffcut' : null, edits: new Map() };
}

function originalPlan({ solution }: PlannedMaterial, { rounding, tradeOff }: PlanChoice): Plan {
  if (rounding !== 'best' || tradeOff === null) return solution.plans[rounding];
  return tradeOff === 'longOffcut' ? (solution.longOffcut ?? solution.plans.best) : solution.tradeOffs[tradeOff];
}

export type ShownMaterial = MaterialSnapshot;

const figured = new WeakMap<Plan, ShownMaterial>();

/** The material under one of its plans. Worked out once for each: the cards, the tables and the footer all ask. */
export function withPlan(material: PlannedMaterial, plan = material.solution.plans.best): ShownMaterial {
  const { solution } = material;
  // The shortage is that of the solver's plans. For other uncut pieces it is worked out when the plan is chosen.
  const shortage = leaveSameUncut(plan, solution.plans.best) ? material.shortage : null;
  const shown = figured.get(plan) ?? recordMaterial(material, { plan, relaxation: solution.relaxation, shortage });
  figured.set(plan, shown);
  return shown;
}

export function withChoice(material: PlannedMaterial, choice: PlanChoice): ShownMaterial {
  const original = originalPlan(material, choice);
  return withPlan(material, choice.edits.get(original) ?? original);
}

/** Without `edited`, the original comes back. */
export function withEdit(material: PlannedMaterial, choice: PlanChoice, edited?: Plan): PlanChoice {
  const edits = new Map(choice.edits);
  if (edited) edits.set(originalPlan(material, choice), edited);
  else edits.delete(originalPlan(material, choice));
  return { ...choice, edits };
}

export function choiceToSend(material: PlannedMaterial, choice: PlanChoice): Choice {
  const { rounding, tradeOff } = choice;
  const layouts = choice.edits.get(originalPlan(material, choice))?.layouts;
  if (rounding !== 'best' || tradeOff === null) return { rounding, layouts };
  return tradeOff === 'longOffcut' ? { longOffcut: true, layouts } : { tradeOff, layouts };
}

/** Whether the three roundings cut the same, as they usually do for a few pieces. */
export function roundingsAgree({ job, solution: { plans } }: PlannedMaterial): boolean {
  return [plans.up, plans.down].every(
    ({ layouts }) => cutAlike(job, layouts, plans.best.layouts) && !layouts.some(({ leftover }) => leftover),
  );
}

/** The sentence that explains what is chosen. */
export function meaningOf(materials: readonly PlannedMaterial[], choices: readonly PlanChoice[]): MessageCode {
  const [{ rounding }] = choices;
  if (choices.some((choice) => choice.rounding !== rounding)) return 'rounding.mixedMeans';
  const plans = materials.map((material, position) => withChoice(material, choices[position]).plan);
  if (plans.some(({ edited }) => edited)) return 'rounding.editedMeans';
  if (rounding !== 'best') return `rounding.${rounding}Means`;
  if (choices.some(({ tradeOff }) => typeof tradeOff === 'number')) return 'rounding.tradeOffMeans';
  return plans.some(({ uncut }) => uncut.length > 0) ? 'rounding.bestUncutMeans' : 'rounding.bestMeans';
}
