import { expect, test } from 'vitest';
import { checkPanelPlan } from '../../../shared/panels/check-plan.ts';
import { cutSize, sheetCosts } from '../../../shared/panels/cutting-rules.ts';
import { sheetBalance, sheetGeometry, sheetOffcuts } from '../../../shared/panels/geometry.ts';
import { panelFigures, sheetLayout } from '../../../shared/panels/plan-figures.ts';
import { mm } from '../../support/jobs.ts';
import { panelJobOf } from '../../support/panel-jobs.ts';

const slice = (size, repeat, content) => ({ size: mm(size), repeat, content });
const panel = (part, turned = false) => ({ part, turned });
const inMm = (...lengths) => lengths.map((length) => length / mm(1));
const region = ({ x, y, length, width }) => inMm(x, y, length, width);

/** One strip of 300: two sides, then a stack of a shelf and a turned rail, which is 20 narrower. */
function example() {
  const job = panelJobOf({
    kerf: 4,
    trim: 10,
    minOffcut: [400, 200],
    sheets: [{ length: 1000, width: 600, price: 25, onHand: 2 }],
    panels: [
      [350, 300, 4, true],
      [200, 150, 2],
      [140, 180, 2],
    ],
  });
  const strips = [
    slice(300, 1, [slice(350, 2, panel(0)), slice(200, 1, [slice(150, 1, panel(1)), slice(140, 1, panel(2, true))])]),
  ];
  const layout = sheetLayout({ stock: 0, count: 2, firstCut: 'rip', strips, leftover: false });
  const plan = { rounding: 'best', layouts: [layout], uncut: [], lowerBound: 500_000, optimal: true, edited: false };
  return { job, layout, plan, stacks: strips[0].content };
}

test('the saw cuts a panel less its edging and plus the pre-milling, on banded edges only', () => {
  const {
    parts: [door],
  } = panelJobOf({ sheets: [], panels: [[720, 560, 1, true, [2, 0, 1, 0.8]]] });
  const size = (deductThickness, preMilling) =>
    inMm(...Object.values(cutSize(door, { deductThickness, preMilling: mm(preMilling) })));
  expect([size(true, 0), size(true, 0.5), size(false, 0)]).toEqual([
    [718.2, 558],
    [719.2, 558.5],
    [720, 560],
  ]);
});

test('a sheet without a price costs its area, and an offcut nothing', () => {
  const sheets = [
    { length: 2800, width: 2070 },
    { length: 900, width: 600, offcut: true },
  ];
  expect(sheetCosts(panelJobOf({ sheets, panels: [] }))).toEqual([28_000 * 20_700, 0]);
});

test('pieces, offcuts and cuts follow from the tree', () => {
  const { job, layout } = example();
  const { pieces, offcuts, scrap, cuts } = sheetGeometry(job, layout);
  expect(pieces.map(region)).toEqual([
    [10, 10, 350, 300],
    [364, 10, 350, 300],
    [718, 10, 200, 150],
    [718, 164, 180, 140],
  ]);
  expect(offcuts.map(region)).toEqual([[10, 314, 980, 276]]);
  expect(sheetOffcuts(job, layout)).toEqual([{ length: mm(980), width: mm(276), quantity: 1 }]);
  expect(scrap.map(region)).toEqual([
    [922, 10, 68, 300],
    [718, 308, 200, 2],
    [902, 164, 16, 140],
  ]);
  expect(cuts.map(({ stage, direction, fence }) => `${stage} ${direction} ${inMm(fence)}`).join(', ')).toBe(
    '0 cross 6, 0 cross 980, 0 rip 6, 0 rip 580, 1 rip 300, 2 cross 350, 2 cross 350, 2 cross 200, 3 rip 150, 3 rip 140, 4 cross 180',
  );
  expect(region(cuts[6].from)).toEqual([364, 10, 626, 300]);
});

test('the area of a sheet adds up exactly', () => {
  const { job, layout } = example();
  const squareMm = Object.entries(sheetBalance(job, layout)).map(([share, area]) => [
    share,
    Number(area / BigInt(mm(1) ** 2)),
  ]);
  expect(Object.fromEntries(squareMm)).toEqual({
    panels: 2 * 350 * 300 + 200 * 150 + 180 * 140,
    sawdust: 4 * (980 + 3 * 300 + 2 * 200 + 140),
    trims: 1000 * 600 - 980 * 580,
    offcuts: 980 * 276,
    scrap: 68 * 300 + 200 * 2 + 16 * 140,
  });
});

test('a panel that ends at the edge needs no cut, and a sliver thinner than the kerf is sawdust', () => {
  const job = panelJobOf({ kerf: 4, sheets: [{ length: 2440, width: 602 }], panels: [[2440, 600, 1]] });
  const layout = { stock: 0, firstCut: 'rip', strips: [slice(600, 1, [slice(2440, 1, panel(0))])] };
  expect(sheetGeometry(job, layout)).toMatchObject({ cuts: [{ direction: 'rip', fence: mm(600) }], scrap: [] });
  expect(sheetBalance(job, layout).sawdust).toBe(BigInt(mm(2440)) * BigInt(mm(2)));
});

test('figures count surplus as waste, and layouts that differ in labels as one set-up', () => {
  const job = panelJobOf({
    sheets: [{ length: 100, width: 100, price: 2 }],
    panels: [
      [100, 50, 3],
      [100, 50, 2],
    ],
  });
  const layoutOf = (count, ...strips) => sheetLayout({ stock: 0, count, firstCut: 'rip', strips, leftover: false });
  const layouts = [layoutOf(2, slice(50, 2, panel(0))), layoutOf(1, slice(50, 1, panel(0)), slice(50, 1, panel(1)))];
  expect(panelFigures(job, layouts)).toMatchObject({
    bars: 3,
    price: 60_000,
    setups: 1,
    yield: 4 / 6,
    surplus: [{ part: 0, quantity: 2 }],
  });
});

test.each([
  [[], () => {}],
  [[], ({ job }) => (job.stock[0].length = mm(928))],
  [['panelCheck.overfull'], ({ job }) => (job.stock[0].length = mm(928) - 1)],
  [['panelCheck.overfull'], ({ job }) => (job.saw.kerf = mm(10) + 1)],
  [['panelCheck.overfull'], ({ job }) => (job.stock[0].width = mm(320) - 1)],
  [['panelCheck.tooManyStages'], ({ job }) => (job.saw.stages = 2)],
  [['panelCheck.firstCut'], ({ job }) => (job.saw.firstCut = 'cross')],
  [['panelCheck.againstGrain'], ({ job }) => (job.parts[2].grain = true)],
  [['panelCheck.wrongSize'], ({ job }) => job.parts[0].length--],
  [['panelCheck.wrongSize'], ({ job }) => job.parts[0].width++],
  [['panelCheck.malformed'], ({ stacks }) => (stacks[0].content = panel(3))],
  [['panelCheck.malformed'], ({ stacks }) => (stacks[0].repeat = 1.5)],
  [['panelCheck.malformed'], ({ layout }) => layout.cuts[0].quantity++],
  [['planCheck.overdrawn'], ({ job }) => (job.stock[0].onHand = 1)],
  [['planCheck.wrongQuantity'], ({ job }) => job.parts[1].quantity++],
  [['panelCheck.beyondOrder'], ({ job, plan }) => ([job.parts[0].quantity, plan.rounding] = [1, 'up'])],
  [
    ['panelCheck.leftOut'],
    ({ job, plan }) =>
      ([job.parts[1].quantity, job.stock[0].canBuy, plan.uncut] = [3, true, [{ part: 1, quantity: 1 }]]),
  ],
  [['planCheck.falseClaim'], ({ plan }) => plan.lowerBound--],
  [['planCheck.falseClaim'], ({ plan }) => plan.lowerBound++],
])('the checker finds %j after change %#', (codes, change) => {
  const changed = example();
  change(changed);
  expect(checkPanelPlan(changed.job, changed.plan).map(({ code }) => code)).toEqual(codes);
});
