import { expect, test } from 'vitest';
import { checkPlan } from '../../../shared/bars/check-plan.ts';
import { jobOf } from '../../support/jobs.ts';

const order = {
  kerf: 5,
  stock: [{ length: 1005, price: 1, onHand: 2 }],
  parts: [
    [600, 2],
    [400, 2],
  ],
};
const cuts = (...quantities) =>
  quantities.map((quantity, part) => ({ part, quantity })).filter(({ quantity }) => quantity);
const layout = { stock: 0, count: 2, cuts: cuts(1, 1), leftover: false };
const sound = { rounding: 'best', layouts: [layout], uncut: [], lowerBound: 20_000, optimal: true, edited: false };
const faults = (plan, changes = {}) =>
  checkPlan(jobOf({ ...order, ...changes }), { ...sound, ...plan }).map(({ code }) => code.split('.')[1]);

const endless = { stock: [{ length: 1005, price: 1 }] };
const surplus = { layouts: [{ ...layout, count: 3 }], optimal: false };
const half = { layouts: [{ ...layout, count: 1 }], lowerBound: 10_000 };
const uncut = (reason) => cuts(1, 1).map((pieces) => ({ ...pieces, reason }));

test.each([
  ['a plan that fills its bars to the end', {}, {}, []],
  ['a thousandth too much', {}, { kerf: 5.001 }, ['overfull']],
  ['a trim', {}, { trimEnd: 1 }, ['overfull']],
  [
    'an angle',
    {},
    {
      parts: [
        [600, 2, 45],
        [400, 2],
      ],
    },
    ['overfull'],
  ],
  ['too many lengths', {}, { maxLengthsPerBar: 1 }, ['tooManyLengths']],
  ['too many bars', { ...surplus, rounding: 'up' }, {}, ['overdrawn']],
  ['surplus in an exact plan', surplus, endless, ['wrongQuantity', 'wrongQuantity']],
  ['surplus when rounding up', { ...surplus, rounding: 'up' }, endless, []],
  [
    'more on a bar than was ordered',
    { rounding: 'up', layouts: [{ ...layout, cuts: cuts(0, 2) }] },
    {
      parts: [
        [1, 0],
        [400, 1],
      ],
    },
    ['beyondOrder'],
  ],
  ['missing pieces that are not listed', half, {}, ['wrongQuantity', 'wrongQuantity']],
  ['uncut pieces beside endless stock', { ...half, uncut: uncut('no-stock') }, endless, ['leftOut', 'leftOut']],
  ['pieces left out by hand', { ...half, uncut: uncut('undecided'), edited: true, optimal: false }, endless, []],
  ['optimal with pieces undecided', { ...half, uncut: uncut('undecided') }, {}, ['falseClaim']],
  ['optimal above its bound', { lowerBound: 19_999 }, {}, ['falseClaim']],
  ['a bound above the price', { lowerBound: 20_001, optimal: false }, {}, ['falseClaim']],
  ['half a bar', { layouts: [{ ...layout, count: 1.5 }] }, {}, ['malformed']],
  ['an empty bar', { layouts: [layout, { ...layout, cuts: [] }] }, {}, ['malformed']],
  ['an unknown bar', { layouts: [{ ...layout, stock: 1 }] }, {}, ['malformed']],
  ['an unknown part', { layouts: [{ ...layout, cuts: cuts(1, 0, 1) }] }, {}, ['malformed']],
])('%s', (_, plan, changes, expected) => expect(faults(plan, changes)).toEqual(expected));
