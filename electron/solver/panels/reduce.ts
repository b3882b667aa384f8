// From a job of panels to whole numbers. A kerf is added to each side of a panel and of a trimmed sheet, so that
// pieces fit where their sums do. The order of the job's rows leaves no trace.
import { stockLimit } from '../../../shared/bars/cutting-rules.ts';
import type { Uncut } from '../../../shared/bars/plan.ts';
import { withBlanks, type BlankJob } from '../../../shared/panels/blanks.ts';
import { cutSize, sheetCosts, usableSize } from '../../../shared/panels/cutting-rules.ts';
import { whyEachUnfit } from '../../../shared/panels/grain-groups.ts';
import type { PanelJob } from '../../../shared/panels/job.ts';
import { gcd } from '../problem/gcd.ts';
import { groupEqual } from '../problem/groups.ts';
import { fits, type Item, type Problem, type StockType } from '../problem/problem.ts';
import type { Rectangle } from '../problem/rectangles.ts';
import type { ItemRectangle } from './layout/shapes.ts';

export interface PanelReduction {
  job: BlankJob;
  problem: Problem;
  /** By item: the job's panels of that cut size. By stock type, the largest first: its sheet rows. */
  panelsOfItem: number[][];
  sheetsOfStock: number[][];
  /** By the job's panel: its item's rectangle, and whether that is the panel turned. */
  shapeOfPanel: { rectangle: Rectangle; turned: boolean }[];
  costStep: number;
  /** Panels that no sheet to be had can hold. */
  setAside: Uncut[];
}

/** The area left uncut is a sum that must stay an exact whole number. */
const MAX_TOTAL_WORTH = 2 ** 48;

export function reduce(ordered: PanelJob): PanelReduction {
  const job = withBlanks(ordered);
  const { parts: panels, stock: sheets, saw } = job;
  const unfit = whyEachUnfit(ordered);
  const setAside = unfit.flatMap((reason, part): Uncut[] => {
    const { quantity } = ordered.parts[part];
    return reason && quantity > 0 ? [{ part, quantity, reason }] : [];
  });
  const fitting = [...panels.keys()].filter((panel) => panels[panel].quantity > 0 && !unfit[panel]);

  const cuts = panels.map((panel) => cutSize(panel, job.banding));
  const turned = cuts.map(({ length, width }, panel) => !panels[panel].grain && length < width);
  const step = fitting.reduce((all, n) => gcd(gcd(cuts[n].length + saw.kerf, cuts[n].width + saw.kerf), all), 0) || 1;
  const inSteps = (length: number): number => Math.floor((length + saw.kerf) / step);
  const taken = cuts.map(({ length, width }, panel): ItemRectangle => {
    const [along, across] = turned[panel] ? [width, length] : [length, width];
    const turnable = !panels[panel].grain && length !== width;
    return { length: inSteps(along), width: inSteps(across), turnable, frontCut: job.groups.get(panel)?.cut };
  });

  // A blank that stays uncut loses the area of its fronts.
  const piecesOf = panels.map((_, row) =>
    (job.groups.get(row)?.fronts ?? [{ part: row, quantity: 1 }]).map(({ part, quantity }) => ({
      ...cutSize(ordered.parts[part], job.banding),
      quantity,
    })),
  );
  const cutStep = fitting
    .flatMap((n) => piecesOf[n])
    .reduce((all, { length, width }) => gcd(gcd(length, width), all), 0);
  const cutArea = (panel: number): number =>
    piecesOf[panel].reduce(
      (sum, { length, width, quantity }) => sum + quantity * (length / cutStep) * (width / cutStep),
      0,
    );
  const panelsOfItem = groupEqual(fitting, (a, b) => largerFirst(taken[a], taken[b]) || cutArea(b) - cutArea(a));
  const worthStep = Math.max(1, fitting.reduce((sum, n) => sum + cutArea(n) * panels[n].quantity, 0) / MAX_TOTAL_WORTH);
  const shapeOfPanel: PanelReduction['shapeOfPanel'] = [];
  const items = panelsOfItem.map((rows): Item => {
    const rectangle = taken[rows[0]];
    for (const panel of rows) shapeOfPanel[panel] = { rectangle, turned: turned[panel] };
    const demand = rows.reduce((sum, panel) => sum + panels[panel].quantity, 0);
    return { size: area(rectangle), demand, worth: Math.ceil(cutArea(rows[0]) / worthStep), rectangle };
  });

  const costs = sheetCosts(job);
  const offered = sheets.map((sheet, row): StockType & { rectangle: Rectangle } => {
    const { length, width } = usableSize(sheet, saw);
    const rectangle = { length: inSteps(length), width: inSteps(width), turnable: false };
    return { capacity: area(rectangle), cost: costs[row], onHand: sheet.onHand, canBuy: sheet.canBuy, rectangle };
  });
  const usable = [...sheets.keys()].filter(
    (row) => stockLimit(sheets[row]) > 0 && items.findLast((item) => fits(item, offered[row])),
  );
  const costStep = usable.reduce((all, row) => gcd(costs[row], all), 0) || 1;
  const sheetsOfStock = groupEqual(
    usable,
    (a, b) =>
      largerFirst(offered[a].rectangle, offered[b].rectangle) ||
      costs[a] - costs[b] ||
      Number(sheets[a].offcut) - Number(sheets[b].offcut) ||
      sheets[b].length - sheets[a].length ||
      sheets[b].width - sheets[a].width,
  );
  const stocks = sheetsOfStock.map((rows): StockType => ({
    ...offered[rows[0]],
    cost: costs[rows[0]] / costStep,
    onHand: rows.reduce((sum, row) => sum + sheets[row].onHand, 0),
    canBuy: rows.some((row) => sheets[row].canBuy),
  }));
  const rackFirst =
    job.rackFirst && stocks.some((stock) => stock.onHand * stock.cost > 0) && stocks.some((stock) => stock.canBuy);
  const problem = { items, stocks, maxItemTypes: Infinity, rackFirst };
  return { job, problem, panelsOfItem, sheetsOfStock, shapeOfPanel, costStep, setAside };
}

function area({ length, width }: Rectangle): number {
  return length * width;
}

function largerFirst(a: ItemRectangle, b: ItemRectangle): number {
  const kind = ({ turnable, frontCut }: ItemRectangle): number =>
    frontCut ? { rip: 2, cross: 3 }[frontCut] : Number(turnable);
  return area(b) - area(a) || b.length - a.length || kind(a) - kind(b);
}
