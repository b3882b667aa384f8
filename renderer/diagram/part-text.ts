import type { Part } from '../../shared/job.ts';
import { useText } from '../ui/use-text.ts';

const { format } = useText();

/** `45° / 0°`, or nothing for a part with square ends. */
export function anglesText({ angleStart, angleEnd }: Pick<Part, 'angleStart' | 'angleEnd'>): string {
  return angleStart || angleEnd ? `${format.number(angleStart, 3)}° / ${format.number(angleEnd, 3)}°` : '';
}
