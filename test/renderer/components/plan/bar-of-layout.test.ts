import { expect, test } from 'vitest';
import { barOfLayout } from '../../../../renderer/components/plan/bar-of-layout.ts';
import { setupsOf } from '../../../../shared/bars/setups.ts';

test('layouts that share a set-up keep their own parts, at the places that were measured', () => {
  const parts = [100, 100, 60].map((length) => ({ length, quantity: 9, angleStart: 0, angleEnd: 0 }));
  const saw = { kerf: 3, trimStart: 10, trimEnd: 0, minOffcut: 0, maxLengthsPerBar: null };
  const job = {
    unit: 'mm',
    saw,
    parts,
    rackFirst: true,
    stock: [{ length: 500, price: null, onHand: 0, canBuy: true, offcut: false }],
  };
  const layouts = [
    [3, 0, 1],
    [1, 2, 1],
  ].map((quantities) => ({
    stock: 0,
    count: 1,
    leftover: false,
    cuts: quantities.map((quantity, part) => ({ part, quantity })).filter(({ quantity }) => quantity > 0),
  }));
  const [setup] = setupsOf(job, layouts);
  const underOtherRules = { ...job, saw: { ...saw, kerf: 0, trimStart: 0 } };
  expect(barOfLayout(underOtherRules, setup, layouts[1]).cuts).toMatchObject([
    { part: 0, quantity: 1, start: 10 },
    { part: 1, quantity: 2, start: 113 },
    { part: 2, quantity: 1, start: 319 },
  ]);
});
