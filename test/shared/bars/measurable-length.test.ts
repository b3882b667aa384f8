import { expect, test } from 'vitest';
import { lengthOfNumber } from '../../../shared/values/length.ts';
import { measurableLength } from '../../../shared/bars/measurable-length.ts';

test.each([
  [52.5147, 'mm', 'down', 52.5],
  [52.5147, 'mm', 'up', 52.6],
  [52.5, 'mm', 'up', 52.5],
  [1.23456, 'm', 'down', 1.2345],
  [2.26, 'in', 'down', 2.25],
])('%d %s rounded %s is %d', (value, unit, side, expected) => {
  expect(measurableLength(lengthOfNumber(value, unit), unit, side)).toBe(lengthOfNumber(expected, unit));
});
