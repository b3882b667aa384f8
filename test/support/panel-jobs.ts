import { solve } from '../../electron/solver/solve.ts';
import { ROUNDINGS } from '../../shared/bars/plan.ts';
import { fakeClock, mm, seededNumbers } from './jobs.ts';

/** Lengths are in millimetres, and a panel is [length, width, quantity, grain, edges, group]. A sheet without `onHand` can be bought. */
export function panelJobOf({ sheets, panels, rackFirst = false, preMilling = 0, deductThickness = true, ...saw }) {
  const { kerf = 0, trim = 0, stages = 3, firstCut = 'any', minOffcut = null } = saw;
  return {
    unit: 'mm',
    saw: {
      kerf: mm(kerf),
      trim: mm(trim),
      stages,
      firstCut,
      minOffcut: minOffcut && { length: mm(minOffcut[0]), width: mm(minOffcut[1]) },
    },
    banding: { deductThickness, preMilling: mm(preMilling) },
    stock: sheets.map(({ length, width, price = null, onHand, canBuy = onHand === undefined, offcut = false }) => ({
      length: mm(length),
      width: mm(width),
      price: price === null ? null : Math.round(price * 10_000),
      onHand: onHand ?? 0,
      canBuy,
      offcut,
    })),
    parts: panels.map(([length, width, quantity, grain = false, edges = [0, 0, 0, 0], group]) => ({
      length: mm(length),
      width: mm(width),
      quantity,
      grain,
      edges: edges.map(mm),
      ...(group && { group }),
    })),
    rackFirst,
  };
}

export function solveAllPanels(job, request = {}, clock = fakeClock()) {
  const answer = solve(job, clock, { roundings: ROUNDINGS, timeLimit: 1, ...request });
  const [up, down, best] = answer.plans;
  return { ...answer, up, down, best };
}

/** A clock whose second is so many polls of the search, so that a run repeats exactly. */
export function pollingClock(polls) {
  let polled = 0;
  return { seconds: () => polled / polls, mustStop: () => !++polled };
}

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const [FRONT, ALL] = [
  [1, 0, 0, 0],
  [2, 2, 2, 2],
];

/** Each lists the panels of an order. */
const FURNITURE = {
  kitchen: (between, pick, grain) =>
    times(between(5, 22), () => {
      const width = pick([300, 400, 450, 500, 600, 600, 800, 900]);
      const [height, depth] = pick([
        [720, 560],
        [720, 560],
        [720, 300],
        [900, 300],
        [2100, 560],
      ]);
      const doors = width > 600 ? 2 : 1;
      const drawers = height === 720 && depth === 560 && between(0, 2) === 0;
      return [
        [height, depth, 2, grain, FRONT],
        [width - 36, depth, depth === 560 && height === 720 ? 1 : 2, false, FRONT],
        ...(depth === 560 ? [[width - 36, 100, 2, false, FRONT]] : []),
        ...(drawers
          ? [
              [width - 4, 236, 3, grain, ALL],
              [500, 140, 6],
              [width - 98, 140, 3],
            ]
          : [
              [width - 38, depth - 20, height > 1000 ? 4 : 1, false, FRONT],
              [height - 4, width / doors - 4, doors, grain, ALL],
            ]),
      ];
    }).flat(),
  wardrobes: (between, pick, grain) =>
    times(between(3, 8), () => {
      const [height, width, depth] = [10 * between(190, 240), pick([500, 600, 800, 900, 1000]), pick([450, 580, 600])];
      const doors = width > 600 ? 2 : 1;
      return [
        [height, depth, 2, grain, FRONT],
        [width - 36, depth, 2, false, FRONT],
        [width - 38, depth - 30, between(2, 5), false, FRONT],
        [height - 84, width / doors - 4, doors, grain, ALL],
        [width - 36, 80, 1, false, FRONT],
      ];
    }).flat(),
  series: (between, pick, grain) =>
    times(between(2, 6), () => {
      const [desks, length, depth] = [10 * between(1, 40), pick([1200, 1400, 1600, 1800]), pick([600, 700, 800])];
      return [
        [length, depth, desks, grain, ALL],
        [715, depth - 40, 2 * desks, grain, FRONT],
        [length - 110, between(30, 45) * 10, desks, grain, FRONT],
        [between(38, 56) * 10, between(12, 45) * 10, between(1, 4) * desks, false, FRONT],
      ];
    }).flat(),
};

/** Random rectangles in the manner of the field's test sets: wanted once, large and repeated, and small and repeated. */
const RECTANGLES = {
  singles(between, pick) {
    const [side, most] = pick([
      [10, 10],
      [40, 35],
      [100, 100],
      [100, 70],
      [100, 50],
      [100, 35],
    ]);
    const grain = between(0, 1) === 0;
    const panels = times(pick([60, 100]), () => [between(1, most), between(1, most), 1, grain]);
    return { sheets: [{ length: side, width: side, price: 1 }], panels };
  },
  large(between, pick) {
    const panels = times(pick([20, 50]), () => [between(125, 375), between(125, 375), between(1, 100), true]);
    const sizes = [
      [500, 500],
      [600, 400],
      [550, 450],
    ].slice(0, pick([1, 3]));
    return {
      sheets: sizes.map(([length, width]) => ({ length, width, price: (length * width) / 1000 })),
      panels,
      stages: sizes.length > 1 ? 2 : 3,
    };
  },
  small(between, pick) {
    const length = pick([1400, 2000, 2800, 4000]);
    const panels = times(between(20, 50), () => [between(50, 750), between(50, 600), between(1, 250), true]);
    return { sheets: [{ length, width: length / 2, price: 1 }], panels };
  },
};

export const PANEL_FAMILIES = [...Object.keys(FURNITURE), ...Object.keys(RECTANGLES)];

export function generatedPanelJob(family, seed) {
  const between = seededNumbers(seed);
  const pick = (choices) => choices[between(0, choices.length - 1)];
  if (family in RECTANGLES) return panelJobOf(RECTANGLES[family](between, pick));
  const sizes = pick([
    [[2800, 2070]],
    [
      [2800, 2070],
      [2800, 1030],
    ],
    [[2750, 1830]],
    [[2440, 1220]],
    [
      [2440, 1220],
      [3050, 1220],
      [2500, 1250],
    ],
  ]);
  const sheets = sizes.map(([length, width]) => ({
    length,
    width,
    price: Math.round((length * width * between(190, 210)) / 1e5) / 100,
  }));
  const offcuts = times(pick([0, 0, 2, 5]), () => ({
    length: between(600, 2400),
    width: between(400, 1100),
    price: 0,
    onHand: 1,
    offcut: true,
  }));
  return panelJobOf({
    kerf: pick([3, 3.2, 4, 4.4]),
    trim: pick([0, 10, 15]),
    stages: pick([2, 3, 3, 3, 3]),
    firstCut: pick(['rip', 'any', 'any', 'any', 'any']),
    minOffcut: [400, 200],
    sheets: [...sheets, ...offcuts],
    panels: FURNITURE[family](between, pick, between(0, 1) === 0),
  });
}

/** So many different sizes, as no workshop has. */
export function manySizesJob(sizes, mostEach) {
  const between = seededNumbers(sizes);
  const panels = times(sizes, (n) => [between(200, 2000), between(80, 900), between(1, mostEach), n % 2 === 0]);
  return panelJobOf({ kerf: 4, trim: 10, sheets: [{ length: 2800, width: 2070, price: 60 }], panels });
}
