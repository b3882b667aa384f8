import type { PatternUsage, SearchControl } from '../../problem/problem.ts';
import type { Shapes } from '../layout/shapes.ts';

export function arrangePanels(
  shapes: Shapes,
  usages: PatternUsage[],
  thoroughness: number,
  control: SearchControl,
): PatternUsage[] {
  return usages;
}
