import type { Message } from '../../messages/translate.ts';
import { formatLengthWithUnit } from '../../values/format-length.ts';
import { setBack } from '../cutting-rules.ts';
import type { Job, Part } from '../job.ts';

/** A part whose two cuts cross inside the section has not the whole depth, so its neighbours could run into each other. */
export function crossedMitres({ parts, saw, unit }: Pick<Job, 'parts' | 'saw' | 'unit'>): Message | null {
  const cross = ({ length, angleStart, angleEnd }: Part): boolean => {
    const [start, end] = [setBack(angleStart, saw), setBack(angleEnd, saw)];
    return length < (angleStart * angleEnd > 0 ? start + end : Math.max(start, end));
  };
  const part = saw.depth ? parts.find(cross) : undefined;
  if (!part) return null;
  const [length, depth] = [part.length, saw.depth ?? 0].map((size) => formatLengthWithUnit(size, unit));
  return { code: 'mitres.cross', values: { length, depth } };
}
