import type { Choice, PlannedMaterial } from '../../../shared/api/planning.ts';
import { cutAlike } from '../../../shared/bars/editor/draft.ts';
import type { Plan, Rounding } from '../../../shared/bars/plan.ts';

/** What the user has picked for one material. */
export interface PlanChoice {
  rounding: Rounding;
  /** A position in the solution's trade-offs, which then stands in for `best`. */
  tradeOff: number | null;
  /** Plans edited by hand, by the plan that each began as. */
  edits: ReadonlyMap<Plan, Plan>;
}

export const FIRST_CHOICE: PlanChoice = { rounding: 'best', tradeOff: null, edits: new Map() };

function originalPlan({ solution }: PlannedMaterial, { rounding, tradeOff }: PlanChoice): Plan {
  return rounding === 'best' && tradeOff !== null ? solution.tradeOffs[tradeOff] : solution.plans[rounding];
}

export function chosenPlan(material: PlannedMaterial, choice: PlanChoice): Plan {
  const original = originalPlan(material, choice);
  return choice.edits.get(original) ?? original;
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
  return rounding === 'best' && tradeOff !== null ? { tradeOff, layouts } : { rounding, layouts };
}

/** As is usual for a few pieces. There is then nothing to choose. */
export function roundingsAgree({ solution: { plans } }: PlannedMaterial): boolean {
  return [plans.up, plans.down].every(
    ({ layouts }) => cutAlike(layouts, plans.best.layouts) && !layouts.some(({ leftover }) => leftover),
  );
}
