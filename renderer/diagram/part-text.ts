import type { Job, Part } from '../../shared/job.ts';
import type { Length, Unit } from '../../shared/length.ts';
import { hasSlantedEnds, measurableLength } from '../../shared/measurable-length.ts';
import { useText } from '../ui/use-text.ts';

const { format } = useText();

/** `45° / 0°`, or nothing for a part with square ends. */
export function anglesText({ angleStart, angleEnd }: Pick<Part, 'angleStart' | 'angleEnd'>): string {
  return angleStart || angleEnd ? `${format.number(angleStart, 3)}° / ${format.number(angleEnd, 3)}°` : '';
}

/** What is left of a bar. Slanted cuts leave lengths finer than anyone measures. */
export function remainderOnScreen(job: Job, length: Length, unit: Unit): Length {
  return hasSlantedEnds(job.parts) ? measurableLength(length, unit, 'down') : length;
}
