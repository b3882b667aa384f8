import { expect, test } from 'vitest';
import { checkedEdit } from '../../../../shared/kinds/edited-plan.ts';
import { bars, jobOf, planOf } from './workbench.ts';

const parts = [
  [500, 2],
  [250, 4],
];
const job = jobOf({ stock: [{ length: 1000, price: 10 }], parts });
const proved = planOf([bars(1, { 0: 2 }), bars(1, { 1: 4 })], { lowerBound: 20, optimal: true });
const edit = (layouts, original = proved, ofJob = job) => checkedEdit(ofJob, original, layouts).value;

test('the proof stays with a plan that cuts as much for the same price', () => {
  expect(edit([bars(2, { 0: 1, 1: 2 })])).toMatchObject({ edited: true, optimal: true, lowerBound: 20 });
});

test('a dearer plan keeps the bound and loses the proof, and can win it back', () => {
  const dearer = edit([bars(2, { 0: 1 }), bars(1, { 1: 4 })]);
  expect(dearer).toMatchObject({ optimal: false, lowerBound: 20 });
  expect(edit(proved.layouts, dearer).optimal).toBe(true);
});

test('a plan that leaves pieces out lists them and claims nothing, though its price is the bound', () => {
  expect(edit([bars(1, { 0: 2 }), bars(1, { 1: 3 })])).toMatchObject({
    uncut: [{ part: 1, quantity: 1, reason: 'left-out' }],
    optimal: false,
    lowerBound: 0,
  });
});

test('with the rack first, buying more loses the proof even where the total falls', () => {
  const stock = [
    { length: 1000, price: 10, onHand: 2, canBuy: false },
    { length: 2000, price: 15 },
  ];
  const plan = edit(
    [bars(1, { 0: 2, 1: 4 }, { stock: 1 })],
    { ...proved, rackFirst: true },
    jobOf({ stock, parts, rackFirst: true }),
  );
  expect(plan).toMatchObject({ optimal: false, lowerBound: 0 });
});

test('what could not be cut keeps its reason', () => {
  const uncut = [{ part: 2, quantity: 1, reason: 'too-long' }];
  const withLong = jobOf({ stock: job.stock, parts: [...parts, [1001, 1]] });
  expect(edit([bars(2, { 0: 1, 1: 2 })], { ...proved, uncut }, withLong)).toMatchObject({ uncut, optimal: true });
});

test('the layouts come in sawing order, without the usages that they were rounded from', () => {
  const leftover = bars(1, { 1: 2 }, { leftover: true });
  const plan = edit([leftover, bars(1, { 0: 1 }, { usage: 1.5 }), bars(1, { 1: 2 }), bars(1, { 0: 1 })]);
  expect(plan.layouts).toEqual([bars(1, { 0: 1 }), bars(1, { 0: 1 }), bars(1, { 1: 2 }), leftover]);
});

test.each([
  ['planCheck.overfull', bars(1, { 0: 2, 1: 1 })],
  ['planCheck.malformed', bars(1, { 7: 1 })],
  ['planCheck.malformed', bars(1, { 0: 1 }, { stock: 1 })],
  ['planCheck.malformed', bars(1, {})],
  ['hand.refused.tooManyBars', bars(2 ** 40, { 0: 1 })],
])('layouts that no editor would make are refused with %s', (code, layout) => {
  expect(checkedEdit(job, proved, [layout]).failure.code).toBe(code);
});
