import { UNIT_LENGTH } from '../../shared/values/length.ts';
import { ROUNDINGS } from '../../shared/bars/plan.ts';
import { solve } from '../../electron/solver/solve.ts';

export const mm = (length) => Math.round(length * UNIT_LENGTH.mm);

/** Lengths are in millimetres. A stock row without `onHand` can be bought. */
export function jobOf({ stock, parts, rackFirst = false, maxLengthsPerBar = null, ...saw }) {
  const { kerf = 0, trimStart = 0, trimEnd = 0, minOffcut = 0, depth, turning, grip } = saw;
  const optional = { ...(depth && { depth: mm(depth), turning }), ...(grip && { grip: mm(grip) }) };
  return {
    unit: 'mm',
    saw: {
      kerf: mm(kerf),
      trimStart: mm(trimStart),
      trimEnd: mm(trimEnd),
      minOffcut: mm(minOffcut),
      maxLengthsPerBar,
      ...optional,
    },
    stock: stock.map(({ length, price = null, onHand, canBuy = onHand === undefined, offcut = false }) => ({
      length: mm(length),
      price: price === null ? null : Math.round(price * 10_000),
      onHand: onHand ?? 0,
      canBuy,
      offcut,
    })),
    parts: parts.map(([length, quantity, angleStart = 0, angleEnd = 0]) => ({
      length: mm(length),
      quantity,
      angleStart,
      angleEnd,
    })),
    rackFirst,
  };
}

/** Petković's order of steel strip, from 1983. */
export function order1983(times = 1) {
  const quantities = [2560, 1460, 2920, 7160, 640, 1280, 1460, 2300];
  const parts = [550, 680, 690, 730, 1230, 1280, 1450, 1480].map((length, n) => [length, quantities[n] * times]);
  return jobOf({ stock: [{ length: 4000, price: 1 }], parts });
}

/** Whole numbers from `least` to `most`, the same for the same seed. */
export function seededNumbers(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (least, most) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0;
    return least + Math.floor((mixed / 2 ** 32) * (most - least + 1));
  };
}

/** An order as a workshop might have it. `fine` adds hundredths of a millimetre to the same lengths. */
export function generatedJob(seed, { lengths, mostEach = 20, times = 1, fine = false, stocks = 1 + (seed % 3) }) {
  const between = seededNumbers(seed);
  const parts = Array.from({ length: lengths }, () => {
    const [whole, hundredths] = [between(250, 2400), between(0, 99)];
    return [whole + (fine ? hundredths / 100 : 0), between(1, mostEach) * times];
  });
  const stock = [6000, 5000, 4200]
    .slice(0, stocks)
    .map((length) => ({ length, price: (length * between(400, 440)) / 100_000 }));
  return jobOf({ kerf: 3, trimStart: 10, minOffcut: 400, stock, parts });
}

/** A clock that moves on by `tick` seconds whenever it is read. */
export function fakeClock(tick = 1e-9) {
  let now = 0;
  return { seconds: () => (now += tick), mustStop: () => false };
}

export function solveAll(job, request = {}, clock = fakeClock()) {
  const answer = solve(job, clock, { roundings: ROUNDINGS, timeLimit: 1, ...request });
  const [up, down, best] = answer.plans;
  return { ...answer, up, down, best };
}
