import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { chartOf, ticksUpTo } from '../../../../renderer/features/reports/chart-columns.ts';
import { boundsOf, monthsBetween } from '../../../../renderer/features/reports/months.ts';

test('the scale starts at 0, reaches the greatest value and has at most five steps', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 2e9 }), (greatest) => {
      const ticks = ticksUpTo(greatest, 1);
      expect(ticks[0]).toBe(0);
      expect(ticks.at(-1)).toBeGreaterThanOrEqual(Math.max(1, greatest));
      expect(ticks.length).toBeLessThanOrEqual(6);
      expect(ticks.every(Number.isInteger)).toBe(true);
    }),
    { seed: 4 },
  );
});

test('the smallest of many materials share one series, and a month without use keeps its place', () => {
  const materials = [1, 2, 3, 4, 5, 6, 7].map((bars) => ({ materialId: bars, material: `M${bars}`, bars, sheets: 0 }));
  const review = { materials, months: [{ month: '2026-02', materials, total: { bars: 28, sheets: 0 } }] };
  const { series, columns } = chartOf(review, ['2026-01', '2026-02'], 'bars');
  expect(series).toEqual(['M7', 'M6', 'M5', 'M4', 'M3', null]);
  expect(columns).toEqual([
    { month: '2026-01', value: 0, parts: [0, 0, 0, 0, 0, 0] },
    { month: '2026-02', value: 28, parts: [7, 6, 5, 4, 3, 3] },
  ]);
});

test('periods run across the turn of the year', () => {
  const today = new Date(2027, 1, 28);
  expect(boundsOf('twelveMonths', today)).toEqual({ from: '2026-03', to: '2027-02' });
  expect(boundsOf('lastYear', today)).toEqual({ from: '2026-01', to: '2026-12' });
  expect(monthsBetween('2026-11', '2027-02')).toEqual(['2026-11', '2026-12', '2027-01', '2027-02']);
});
