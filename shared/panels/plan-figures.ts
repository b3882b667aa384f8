// The figures of a plan of panels. The work follows the size of the cut trees, never the number of pieces.
import { pricingOf } from '../bars/cutting-rules.ts';
import type { Money } from '../values/money.ts';
import { areaOf, cutSize, sheetCosts, type Area } from './cutting-rules.ts';
import { sheetBalance, type SheetBalance } from './geometry.ts';
import type { PanelJob } from './job.ts';
import type { PanelCount, SheetLayout, Slice } from './plan.ts';

export interface PanelFigures {
  sheets: number;
  leftoverSheets: number;
  /** By sheet row. */
  sheetsUsed: number[];
  /** In the terms of `sheetCosts`. */
  cost: number;
  /** Null for a material without prices. */
  price: Money | null;
  /** Layouts that differ only in their labels are one set-up. */
  setups: number;
  sheetArea: Area;
  /** Of the ordered panels that are cut, at their cut size. Surplus counts as waste. */
  cutArea: Area;
  yield: number;
  balance: SheetBalance;
  surplus: PanelCount[];
}

/** What one sheet of a layout gives, in the order of the tree. */
export function panelsOf(strips: readonly Slice[]): PanelCount[] {
  const quantities = new Map<number, number>();
  const add = ({ repeat, content }: Slice, times: number): void => {
    if (Array.isArray(content)) for (const slice of content) add(slice, times * repeat);
    else quantities.set(content.panel, (quantities.get(content.panel) ?? 0) + times * repeat);
  };
  for (const strip of strips) add(strip, 1);
  return [...quantities].map(([panel, quantity]) => ({ panel, quantity }));
}

/** By the job's panels. */
export function panelsCutBy(job: PanelJob, layouts: readonly SheetLayout[]): number[] {
  const cut = job.panels.map(() => 0);
  for (const { strips, count } of layouts) {
    for (const { panel, quantity } of panelsOf(strips)) cut[panel] += count * quantity;
  }
  return cut;
}

export function panelFigures(job: PanelJob, layouts: readonly SheetLayout[]): PanelFigures {
  const costs = sheetCosts(job);
  const sheetsUsed = job.sheets.map(() => 0);
  const balance: SheetBalance = { panels: 0n, sawdust: 0n, trims: 0n, offcuts: 0n, scrap: 0n };
  for (const layout of layouts) {
    sheetsUsed[layout.sheet] += layout.count;
    const one = sheetBalance(job, layout);
    for (const share of ['panels', 'sawdust', 'trims', 'offcuts', 'scrap'] as const) {
      balance[share] += BigInt(layout.count) * one[share];
    }
  }
  const surplus = panelsCutBy(job, layouts)
    .map((cut, panel) => ({ panel, quantity: cut - job.panels[panel].quantity }))
    .filter(({ quantity }) => quantity > 0);
  const cutArea = surplus.reduce(
    (area, { panel, quantity }) => area - BigInt(quantity) * areaOf(cutSize(job.panels[panel], job.banding)),
    balance.panels,
  );
  const sheetArea = sheetsUsed.reduce((area, used, sheet) => area + BigInt(used) * areaOf(job.sheets[sheet]), 0n);
  const cost = sheetsUsed.reduce((sum, used, sheet) => sum + used * costs[sheet], 0);
  return {
    sheets: sheetsUsed.reduce((sum, used) => sum + used, 0),
    leftoverSheets: layouts.reduce((sum, { count, leftover }) => sum + (leftover ? count : 0), 0),
    sheetsUsed,
    cost,
    price: pricingOf(job.sheets) === 'priced' ? cost : null,
    setups: new Set(layouts.map((layout) => setupKey(job, layout))).size,
    sheetArea,
    cutArea,
    yield: sheetArea === 0n ? 0 : Number(cutArea) / Number(sheetArea),
    balance,
    surplus,
  };
}

/** Equal for layouts that are sawn alike. */
function setupKey(job: PanelJob, { sheet, firstCut, strips }: SheetLayout): string {
  const keyOf = (content: Slice['content']): string => {
    if (!Array.isArray(content)) {
      const { length, width } = cutSize(job.panels[content.panel], job.banding);
      return String(length + width);
    }
    // Labels can split equal slices apart.
    const repeats = new Map<string, number>();
    for (const slice of content) {
      const key = `${slice.size}(${keyOf(slice.content)})`;
      repeats.set(key, (repeats.get(key) ?? 0) + slice.repeat);
    }
    return [...repeats].sort().join();
  };
  const { length, width, offcut } = job.sheets[sheet];
  return `${length} ${width} ${offcut} ${firstCut} ${keyOf(strips)}`;
}
