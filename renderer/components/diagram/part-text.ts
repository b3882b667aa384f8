import { formatAngles } from '../../../shared/bars/format-angles.ts';
import type { Job, Part } from '../../../shared/bars/job.ts';
import { hasSlantedEnds, measurableLength } from '../../../shared/bars/measurable-length.ts';
import type { Length, Unit } from '../../../shared/values/length.ts';
import { language } from '../../composables/text.ts';

export function anglesText(part: Pick<Part, 'angleStart' | 'angleEnd'>): string {
  return formatAngles(part, language.value);
}

/** What is left of a bar. Slanted cuts leave lengths finer than anyone measures. */
export function remainderOnScreen(job: Job, length: Length, unit: Unit): Length {
  return hasSlantedEnds(job.parts) ? measurableLength(length, unit, 'down') : length;
}
