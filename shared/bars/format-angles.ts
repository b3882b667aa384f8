import type { Language } from '../messages/language.ts';
import { formatNumber } from '../values/format.ts';
import type { Part } from './job.ts';

/** `45° / −45°`, never broken over two lines. Empty for a part with square ends. */
export function formatAngles(
  { angleStart, angleEnd }: Pick<Part, 'angleStart' | 'angleEnd'>,
  language: Language,
): string {
  const degrees = (angle: number): string => `${angle < 0 ? '−' : ''}${formatNumber(Math.abs(angle), language, 3)}°`;
  return angleStart || angleEnd ? `${degrees(angleStart)}\u00a0/\u00a0${degrees(angleEnd)}` : '';
}
