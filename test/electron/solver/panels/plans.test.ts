import { expect, test } from 'vitest';
import { sheetBalance, sheetGeometry, sheetOffcuts } from '../../../../shared/panels/geometry.ts';
import { panelFigures } from '../../../../shared/panels/plan-figures.ts';
import { mm, seededNumbers } from '../../../support/jobs.ts';
import {
  generatedPanelJob,
  manySizesJob,
  PANEL_FAMILIES,
  panelJobOf,
  pollingClock,
  solveAllPanels,
} from '../../../support/panel-jobs.ts';
import { comesApart, compareScores, cutOf, exhaustiveScore, scoreOf } from './oracles.ts';
import { isCutInDoubt } from '../../../../shared/bars/plan.ts';

const SEEDS = Number(process.env.KROJ_PANEL_SEEDS ?? 250);
const planned = (job, polls, request = {}) => solveAllPanels(job, request, pollingClock(polls));
const area = (regions) => regions.reduce((sum, { length, width }) => sum + BigInt(length) * BigInt(width), 0n);

function smallJob(seed) {
  const between = seededNumbers(seed);
  const sheet = () => ({ length: between(60, 120), width: between(40, 90), price: between(0, 5) && between(5, 14) });
  const counted = () => ({
    ...sheet(),
    onHand: between(1, 2),
    canBuy: between(0, 2) === 0,
    offcut: between(0, 1) === 0,
  });
  const edge = () => [0, 0, 0.5, 2][between(0, 3)];
  const fine = () => (seed % 5 === 0 ? between(0, 7) / 8 : 0);
  return panelJobOf({
    kerf: [0, 1, 3.25][between(0, 2)],
    trim: between(0, 1) * 3,
    stages: between(2, 3),
    firstCut: ['rip', 'cross', 'any'][between(0, 2)],
    minOffcut: [20, 10],
    rackFirst: seed % 3 === 0,
    sheets: [
      seed % 4 === 0 ? counted() : sheet(),
      ...Array.from({ length: between(0, 2) }, seed % 2 ? sheet : counted),
    ],
    panels: [3, 2, 1, 1].map((most) => [
      between(12, 80) + fine(),
      between(12, 50),
      between(1, most),
      between(0, 1) === 0,
      [edge(), 0, edge(), edge()],
    ]),
  });
}

/** By coordinates and plain sums, apart from the checker that the solver itself runs. */
function expectSound(job, plan, note) {
  const cut = job.parts.map(() => 0);
  for (const layout of plan.layouts) {
    const sheet = job.stock[layout.stock];
    const { pieces, offcuts, scrap } = sheetGeometry(job, layout);
    const rightSize = ({ part: panel, turned, length, width }) =>
      String(turned ? [width, length] : [length, width]) === String(cutOf(job.parts[panel]));
    expect(
      pieces.every((piece) => rightSize(piece) && !(piece.turned && job.parts[piece.part].grain)),
      note,
    ).toBe(true);
    expect(comesApart(job, sheet, pieces), note).toBe(true);
    const balance = sheetBalance(job, layout);
    expect([balance.panels, balance.offcuts, balance.scrap], note).toEqual([pieces, offcuts, scrap].map(area));
    expect(
      Object.values(balance).reduce((sum, share) => sum + share),
      note,
    ).toBe(area([sheet]));
    for (const { part: panel } of pieces) cut[panel] += layout.count;
  }
  for (const { part: panel, quantity } of plan.uncut) cut[panel] += quantity;
  const counted = cut.map((pieces, panel) =>
    plan.rounding === 'up' ? Math.min(pieces, job.parts[panel].quantity) : pieces,
  );
  expect(counted, note).toEqual(job.parts.map(({ quantity }) => quantity));
}

test('small jobs get the plan of an exhaustive search, and no bound or proof is wrong under any time limit', () => {
  const met = { proved: 0, short: 0, several: 0 };
  for (let seed = 0; seed < SEEDS; seed++) {
    const job = smallJob(seed);
    const least = exhaustiveScore(job);
    for (const polls of [1 + (seed % 9), 150]) {
      const { up, down, best } = planned(job, polls, { priceOnly: polls > 10 && seed % 8 > 0 });
      for (const plan of [up, down, best]) {
        const [score, note] = [scoreOf(job, plan), `seed ${seed}, ${polls} polls, ${plan.rounding}`];
        expectSound(job, plan, note);
        expect(compareScores(scoreOf(job, best), score), note).toBeLessThanOrEqual(0);
        if (plan.optimal) expect(score, note).toEqual(least);
        if (score[0] === least[0] && score[1] === least[1]) expect(plan.lowerBound, note).toBeLessThanOrEqual(least[2]);
        if (!isCutInDoubt(plan)) expect(score[0], note).toBe(least[0]);
      }
      if (polls < 10) continue;
      expect(scoreOf(job, best), `seed ${seed}`).toEqual(least);
      met.proved += Number(best.optimal);
      met.short += Number(best.uncut.length > 0);
      met.several += Number(best.layouts.length > 1);
    }
  }
  expect(met.proved).toBeGreaterThan(0.7 * SEEDS);
  expect(Math.min(met.short, met.several)).toBeGreaterThan(0.08 * SEEDS);
});

test.each(PANEL_FAMILIES)('all roundings of a job of %s can be sawn and add up', (family) => {
  const job = generatedPanelJob(family, 1);
  const { up, down, best } = planned(job, 1200);
  for (const plan of [up, down, best]) expectSound(job, plan, plan.rounding);
  expect(best.uncut).toEqual([]);
  expect(best.lowerBound).toBeGreaterThan(0.85 * panelFigures(job, best.layouts).cost);
});

test('the same job gives the same layouts, whatever the order of its rows and the clock', () => {
  const job = generatedPanelJob('series', 5);
  // Rows of one size get their labels in the order of the rows, so each size stands once.
  job.parts = [...new Map(job.parts.map((panel) => [`${panel.length} ${panel.width}`, panel])).values()];
  const reversed = { ...job, parts: job.parts.toReversed() };
  const drawn = (each, { layouts }) =>
    layouts.map((layout) => [
      layout.count,
      sheetGeometry(each, layout).pieces.map(({ x, y, length, width }) => [x, y, length, width]),
    ]);
  const [first, again] = [solveAllPanels(job), planned(reversed, 1e9)];
  expect([first.cutShort, first.best.optimal]).toEqual([false, true]);
  for (const rounding of ['up', 'down', 'best'])
    expect(drawn(reversed, again[rounding])).toEqual(drawn(job, first[rounding]));
});

test('a search goes on from an earlier plan', () => {
  const job = generatedPanelJob('series', 4);
  const { best } = solveAllPanels(job, { priceOnly: true });
  const costAtOnce = (request) => panelFigures(job, planned(job, 1, request).best.layouts).cost;
  expect(costAtOnce({})).toBeGreaterThan(best.lowerBound);
  expect([costAtOnce({ start: best }), costAtOnce({ fallback: best })]).toEqual([best.lowerBound, best.lowerBound]);
});

test('at equal price, an order that is six times one layout is cut in one', () => {
  const panels = [
    [1000, 300, 6],
    [600, 400, 6],
    [390, 400, 6],
    [480, 280, 12],
  ];
  const job = panelJobOf({ kerf: 4, sheets: [{ length: 1010, width: 1010, price: 1 }], panels });
  const figuresOf = (request) => panelFigures(job, solveAllPanels(job, request).best.layouts);
  expect(figuresOf({ priceOnly: true }).setups).toBeGreaterThan(1);
  expect(figuresOf({})).toMatchObject({ bars: 6, setups: 1 });
});

test('at equal price, the free area is gathered in one offcut', () => {
  const panels = [
    [600, 400, 1],
    [400, 400, 1],
    [1000, 300, 1],
    [700, 300, 1],
    [300, 300, 1],
    [1000, 350, 1],
  ];
  const job = panelJobOf({
    firstCut: 'rip',
    minOffcut: [50, 50],
    sheets: [{ length: 1000, width: 1000, price: 1 }],
    panels,
  });
  const offcutsOf = (request) =>
    solveAllPanels(job, request).best.layouts.flatMap((layout) => sheetOffcuts(job, layout));
  expect(offcutsOf({ priceOnly: true }).length).toBeGreaterThan(1);
  expect(offcutsOf({})).toEqual([{ length: mm(1000), width: mm(650), quantity: 1 }]);
});

test('fewer layouts come before a large offcut, and among equally many layouts the free area is gathered', () => {
  const sheetsOf = (quantity, firstCut) => {
    const sheets = [{ length: 2000, width: 996, price: 1 }];
    const job = panelJobOf({ kerf: 4, firstCut, minOffcut: [400, 200], sheets, panels: [[996, 496, quantity, true]] });
    return solveAllPanels(job).best.layouts.flatMap((layout) =>
      Array(layout.count).fill([layout.cuts[0].quantity, sheetOffcuts(job, layout).length]),
    );
  };
  for (const firstCut of ['rip', 'cross', 'any']) {
    expect(sheetsOf(2, firstCut).join(' ')).toBe('2,1');
    expect(sheetsOf(6, firstCut).join(' ')).toBe('3,1 3,1');
    expect(sheetsOf(10, firstCut).sort().join(' ')).toBe('2,1 4,0 4,0');
    expect(sheetsOf(14, firstCut).sort().join(' ')).toBe('2,1 4,0 4,0 4,0');
  }
});

test('ten million tiny pieces under three labels are no harder than a few', () => {
  const panels = [4_000_000, 3_500_001, 2_499_999].map((quantity) => [2, 1, quantity]);
  const job = panelJobOf({ sheets: [{ length: 2000, width: 1000, price: 1 }], panels });
  const { best } = planned(job, 100);
  expect([panelFigures(job, best.layouts).bars, best.optimal]).toEqual([10, true]);
  expect(JSON.stringify(best).length).toBeLessThan(5000);
});

test('2,000 sizes get a plan within a tenth of the bound by area', () => {
  const job = manySizesJob(2000, 3);
  const { best } = planned(job, 300, { priceOnly: true });
  expect(best.uncut).toEqual([]);
  expect(best.lowerBound).toBeGreaterThan(0.9 * panelFigures(job, best.layouts).cost);
});

test('a panel that fits no sheet is listed with what prevents it, and the rest is planned', () => {
  const job = panelJobOf({
    kerf: 4,
    trim: 10,
    sheets: [
      { length: 2440, width: 1220, price: 1 },
      { length: 3000, width: 300, price: 1, onHand: 0, canBuy: false },
    ],
    panels: [
      [2420, 1200, 1, true],
      [2500, 1000, 2],
      [600, 1500, 3, true],
      [2440, 600, 4],
      [600, 2440, 5, true],
      [2900, 200, 6],
    ],
  });
  const { best } = planned(job, 100);
  expect(best.uncut.map(({ quantity, reason }) => [quantity, reason])).toEqual([
    [2, 'too-large'],
    [3, 'grain'],
    [4, 'trim'],
    [5, 'grain-and-trim'],
    [6, 'no-stock'],
  ]);
  expect([panelFigures(job, best.layouts).bars, best.optimal]).toEqual([1, true]);
});
