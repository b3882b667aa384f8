import type { StoredPlan } from '../../../shared/api/plans.ts';

/** An edit is stored with the order's present details. Anything else that is out of date would get it refused. */
export function isEditable({ open, cuts, outOfDate }: StoredPlan): boolean {
  return open && cuts.length === 0 && outOfDate.every((reason) => reason === 'details');
}
