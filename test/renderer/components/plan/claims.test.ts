// Every sentence that Kroj says of a plan is read as a user would read it, and checked against all plans that there are.
import { expect, test } from 'vitest';
import { excessText, proofTextOf, provedText, theoryText } from '../../../../renderer/components/plan/proof-text.ts';
import { barsToBuy, usableOffcutsLeft } from '../../../../renderer/components/plan/rack-after-plan.ts';
import { meaningOf } from '../../../../renderer/features/planning/material-choice.ts';
import { checkedEdit } from '../../../../shared/kinds/edited-plan.ts';
import { figuredPlan } from '../../../../shared/snapshot/record-material.ts';
import { fakeClock, jobOf, mm, seededNumbers, solveAll } from '../../../support/jobs.ts';

const FIRST_CHOICE = { rounding: 'best', tradeOff: null, edits: new Map() };

function randomJob(between) {
  const priced = between(0, 3) > 0;
  const samePrice = between(0, 2) === 0;
  const bars = [6000, 4000].slice(0, between(1, 2)).map((length) => ({
    length,
    price: priced ? (samePrice ? 10 : between(6, 14)) : null,
    onHand: between(0, 2),
    canBuy: between(0, 3) > 0,
  }));
  const offcuts = Array.from({ length: between(0, 2) }, () => ({
    length: 500 * between(3, 7),
    price: between(0, 1) ? between(1, 6) : null,
    onHand: between(1, 3),
    offcut: true,
  }));
  const parts = Array.from({ length: between(1, 3) }, () => [100 * between(9, 42), between(1, 2)]);
  return jobOf({ kerf: 3, stock: [...bars, ...offcuts], parts, rackFirst: between(0, 1) === 1 });
}

/** Every way to put each piece on some bar, or on none. */
function allPlans(job) {
  const pieces = job.parts.flatMap(({ quantity }, part) => Array(quantity).fill(part));
  const found = [];
  const place = (next, bars) => {
    if (next === pieces.length) {
      const cutsOf = (parts) =>
        [...Map.groupBy(parts, (part) => part)].map(([part, all]) => ({ part, quantity: all.length }));
      return void found.push(
        bars.map(({ stock, parts }) => ({ stock, count: 1, cuts: cutsOf(parts), leftover: false })),
      );
    }
    const part = pieces[next];
    const fits = (stock, parts) =>
      parts.reduce((sum, each) => sum + job.parts[each].length + job.saw.kerf, -job.saw.kerf) <=
      job.stock[stock].length;
    place(next + 1, bars);
    bars.forEach(({ stock, parts }, at) => {
      if (fits(stock, [...parts, part])) place(next + 1, bars.with(at, { stock, parts: [...parts, part] }));
    });
    job.stock.forEach(({ onHand, canBuy }, stock) => {
      const isFree = canBuy || bars.filter((bar) => bar.stock === stock).length < onHand;
      if (isFree && fits(stock, [part])) place(next + 1, [...bars, { stock, parts: [part] }]);
    });
  };
  place(0, []);
  return found;
}

function measure(job, layouts) {
  const sum = (items, valueOf) => items.reduce((total, item, at) => total + valueOf(item, at), 0);
  const used = job.stock.map((_, row) => sum(layouts, ({ stock, count }) => (stock === row ? count : 0)));
  const made = (part) =>
    sum(layouts, ({ count, cuts }) => count * sum(cuts, (cut) => (cut.part === part ? cut.quantity : 0)));
  return {
    cut: sum(job.parts, ({ length, quantity }, part) => length * Math.min(quantity, made(part))),
    isExact: job.parts.every(({ quantity }, part) => made(part) === quantity),
    bars: sum(used, (count) => count),
    newBars: sum(job.stock, ({ offcut }, row) => (offcut ? 0 : used[row])),
    newLength: sum(job.stock, ({ offcut, length }, row) => (offcut ? 0 : used[row] * length)),
    price: sum(job.stock, ({ price }, row) => used[row] * (price ?? 0)) / 10_000,
    // Where bars have no price, that of an offcut stands for so many millimetres.
    weighed: sum(
      job.stock,
      ({ offcut, length, price }, row) => used[row] * (offcut ? mm((price ?? 0) / 10_000) : length),
    ),
    bought: sum(job.stock, ({ onHand, length, price }, row) => Math.max(0, used[row] - onHand) * (price ?? length)),
  };
}

const LEAST = {
  'Fewest bars possible': 'bars',
  'Fewest new bars possible': 'newBars',
  'Lowest price possible': 'price',
  'Least new material possible': 'newLength',
  'Best plan possible': 'weighed',
};

/** Throws where the claim is false, or is not one that this test can read. */
function checkClaim(text, own, others) {
  const [claim, withRack] = [text.replace(' with the rack used first', ''), text.includes('rack used first')];
  const rivals = others.filter((other) => other.cut >= own.cut && (!withRack || other.bought <= own.bought));
  const least = (figure) => Math.min(...rivals.map((other) => other[figure]), own[figure]);
  const [, amount, unit] = /^At most ([\d.]+)\s?(bars?|%)? ?more than the least possible$/.exec(claim) ?? [];
  if (LEAST[claim]) expect(own[LEAST[claim]], text).toBe(least(LEAST[claim]));
  else if (unit === '%') expect(own.weighed, text).toBeLessThanOrEqual(least('weighed') * (1 + amount / 100) + 1);
  else if (amount)
    expect(own[unit ? 'newBars' : 'price'] - least(unit ? 'newBars' : 'price'), text).toBeLessThanOrEqual(
      +amount + 1e-9,
    );
  else expect(claim).toBe('Not proved the cheapest');
  return (LEAST[claim] ? claim : amount ? 'At most' : claim) + (withRack ? ', rack first' : '');
}

function checkExcess(text, own, best) {
  const [, count, isNew] = /^(\d+) more (new )?bars?$/.exec(text) ?? [];
  const [, amount] = /^Costs ([\d.]+) more$/.exec(text) ?? [];
  if (count) expect(+count, text).toBe(isNew ? own.newBars - best.newBars : own.bars - best.bars);
  else if (amount) expect(+amount, text).toBeCloseTo(own.price - best.price);
  else expect(own.weighed, text).toBeGreaterThan(best.weighed);
}

test('every claim about a random plan holds against exhaustive search', () => {
  const met = new Set();
  for (let seed = 0; seed < 400; seed++) {
    const between = seededNumbers(seed);
    const job = randomJob(between);
    const everyPlan = allPlans(job);
    const others = everyPlan.map((layouts) => measure(job, layouts));
    // One search in five is stopped at once, and so proves little.
    const { up, down, best, relaxation } = solveAll(job, {}, fakeClock(seed % 5 === 0 ? 1 : 1e-9));
    const material = (plan) => ({ job, ...figuredPlan(job, plan), relaxation });
    const bestOwn = measure(job, best.layouts);

    const byHand = Array.from({ length: 6 }, () => everyPlan[between(0, everyPlan.length - 1)]);
    const asGood = everyPlan.filter((_, at) => others[at].cut >= bestOwn.cut).slice(0, 12);
    const edits = [...byHand, ...asGood].map((layouts) => checkedEdit(job, best, layouts).value);
    for (const plan of [up, down, best, ...edits].filter(({ layouts }) => layouts.length > 0)) {
      const own = measure(job, plan.layouts);
      const proof = proofTextOf([material(plan)], null);
      if (proof) met.add(checkClaim(proof.text, own, others) + (plan.edited ? ', by hand' : ''));
      if (plan.edited && plan.optimal) expect(provedText([{ job, plan }])).toBe(proof!.text);
      const excess = excessText([material(plan)], [material(best)], null);
      if (excess) checkExcess(excess, own, bestOwn);
    }

    const theory = theoryText([material(best)]);
    const whole = others
      .filter(({ isExact }) => isExact)
      .map((each) => (theory?.includes('new') ? each.newBars : each.bars));
    if (theory) expect(parseFloat(theory.slice('In theory: '.length)), theory).toBeLessThanOrEqual(Math.min(...whole));
    const meaning = meaningOf([{ job, solution: { plans: { up, down, best }, relaxation } }], [FIRST_CHOICE]);
    expect(meaning === 'rounding.bestMeans').toBe(bestOwn.isExact);
    met.add(meaning).add(theory && 'theory');
  }
  for (const claim of Object.keys(LEAST))
    expect([...met]).toEqual(expect.arrayContaining([claim, `${claim}, by hand`]));
  expect([...met]).toEqual(
    expect.arrayContaining(['Lowest price possible, rack first', 'At most', 'theory', 'rounding.bestUncutMeans']),
  );
});

test('priced offcuts that are used first do not give "the lowest price"', () => {
  const stock = [
    { length: 6000, price: 10 },
    { length: 2000, price: 4, onHand: 3, offcut: true },
  ];
  const job = jobOf({ stock, parts: [[1900, 3]], rackFirst: true });
  const material = { job, ...figuredPlan(job, solveAll(job).best) };
  expect([material.figures.price, proofTextOf([material], null)!.text]).toEqual([
    120_000,
    'Lowest price possible with the rack used first',
  ]);
});

test('a plan with fewer set-ups, or one changed by hand, is not called the best', () => {
  const job = jobOf({ stock: [{ length: 6000 }], parts: [[1900, 3]] });
  const { up, down, best } = solveAll(job);
  const materials = [{ job, solution: { plans: { up, down, best }, tradeOffs: [{ ...best }] } }];
  const edits = new Map([[best, { ...best, edited: true }]]);
  expect(meaningOf(materials, [{ ...FIRST_CHOICE, tradeOff: 0 }])).toBe('rounding.tradeOffMeans');
  expect(meaningOf(materials, [{ ...FIRST_CHOICE, edits }])).toBe('rounding.editedMeans');
});

test('what stays on the rack is counted, and is not bought again', () => {
  const offcut = (length, onHand) => ({ length, onHand, offcut: true, price: 50 });
  const job = jobOf({
    stock: [{ length: 6000, price: 10, onHand: 19, canBuy: true }, offcut(2000, 2), offcut(1000, 5)],
    parts: [[1900, 3]],
  });
  const material = { job, ...figuredPlan(job, solveAll(job).best) };
  const needing = (count) =>
    barsToBuy(material, { bars: [{ length: mm(6000), price: 100_000, count }], longerBar: null });
  expect([usableOffcutsLeft(material), needing(1), needing(20)[0].count]).toEqual([2, [], 2]);
});
