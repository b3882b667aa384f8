import { expect, test } from 'vitest';
import { roomOffered, roomTaken } from '../../../shared/bars/cutting-rules.ts';
import { formatLength } from '../../../shared/values/format-length.ts';
import { UNIT_LENGTH, roundUpLength } from '../../../shared/values/length.ts';

test('an advised bar is long enough, and has a length that people would write', () => {
  const saw = { kerf: UNIT_LENGTH.in / 8, trimStart: 0, trimEnd: 0, minOffcut: 0, maxLengthsPerBar: null };
  const needed = roomTaken({ length: 100.375 * UNIT_LENGTH.in, quantity: 1, angleStart: 30, angleEnd: 0 }, saw);
  const advised = (unit) => roundUpLength(needed - saw.kerf, unit);
  expect([formatLength(advised('in'), 'in'), formatLength(advised('m'), 'm')]).toEqual(['100 7/16', '2.551']);
  expect(roomOffered({ length: advised('in'), offcut: false }, saw)).toBeGreaterThanOrEqual(needed);
  expect(roundUpLength(6000 * UNIT_LENGTH.mm, 'cm')).toBe(6000 * UNIT_LENGTH.mm);
});
