// Small jobs and plans for the tests of editing by hand. Lengths are bare numbers.
import { draftOf } from '../../../../shared/kinds/editor/draft.ts';

export function jobOf({ stock = [{ length: 1000 }], parts, saw = {}, rackFirst = false }) {
  return {
    unit: 'mm',
    rackFirst,
    saw: { kerf: 0, trimStart: 0, trimEnd: 0, minOffcut: 0, maxLengthsPerBar: null, ...saw },
    stock: stock.map((row) => ({ price: null, onHand: 0, canBuy: true, offcut: false, ...row })),
    parts: parts.map(([length, quantity, angleStart = 0]) => ({ length, quantity, angleStart, angleEnd: 0 })),
  };
}

export const piecesOf = (quantities) =>
  Object.entries(quantities).map(([part, quantity]) => ({ part: +part, quantity }));

/** `bars(3, { 0: 2 })` is three bars with two pieces of part 0 each. */
export const bars = (count, quantities, more = {}) => ({
  stock: 0,
  count,
  cuts: piecesOf(quantities),
  leftover: false,
  ...more,
});

export const planOf = (layouts, more = {}) => ({
  rounding: 'best',
  layouts,
  uncut: [],
  lowerBound: 0,
  optimal: false,
  edited: false,
  ...more,
});

export const draftWith = (...layouts) => draftOf(planOf(layouts));
