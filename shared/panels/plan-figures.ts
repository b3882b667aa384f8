// The figures of a plan of panels. The work follows the size of the cut trees, never the number of pieces.
import { countsOf, overLayouts, type PlanCounts } from '../bars/plan-figures.ts';
import type { Layout, Pieces } from '../bars/plan.ts';
import { areaOf, cutSize, sheetCosts } from './cutting-rules.ts';
import { sheetBalance, type CutTree } from './geometry.ts';
import type { PanelJob } from './job.ts';
import type { SheetLayout, Slice } from './plan.ts';

/** Its `bars` are sheets. The areas are floats, for output; `sheetBalance` has the exact ones. */
export interface PanelFigures extends PlanCounts {
  sheetArea: number;
  /** Of the ordered panels that are cut, at their cut size. Surplus counts as waste. */
  cutArea: number;
  offcutArea: number;
  scrapArea: number;
}

/** What one sheet of a layout gives, in the order of the tree. */
export function panelsOf(strips: readonly Slice[]): Pieces[] {
  const quantities = new Map<number, number>();
  const add = ({ repeat, content }: Slice, times: number): void => {
    if (Array.isArray(content)) for (const slice of content) add(slice, times * repeat);
    else quantities.set(content.part, (quantities.get(content.part) ?? 0) + times * repeat);
  };
  for (const strip of strips) add(strip, 1);
  return [...quantities].map(([part, quantity]) => ({ part, quantity }));
}

/** Completes a layout with the pieces that its tree gives. */
export function sheetLayout<Given extends CutTree & Omit<Layout, 'cuts'>>(layout: Given): Given & SheetLayout {
  return { ...layout, cuts: panelsOf(layout.strips) };
}

export function panelFigures(job: PanelJob, layouts: readonly SheetLayout[]): PanelFigures {
  const counts = countsOf(job, layouts, sheetCosts(job));
  const sheetArea = overLayouts(layouts, ({ stock }) => Number(areaOf(job.stock[stock])));
  const cutArea = job.parts.reduce(
    (sum, panel, i) =>
      sum + Math.min(panel.quantity, counts.piecesCut[i]) * Number(areaOf(cutSize(panel, job.banding))),
    0,
  );
  const balances = layouts.map((layout) => ({ ...layout, ...sheetBalance(job, layout) }));
  return {
    ...counts,
    setups: new Set(layouts.map((layout) => sheetSetupKey(job, layout))).size,
    yield: sheetArea && cutArea / sheetArea,
    sheetArea,
    cutArea,
    offcutArea: overLayouts(balances, ({ offcuts }) => Number(offcuts)),
    scrapArea: overLayouts(balances, ({ scrap }) => Number(scrap)),
  };
}

/** Equal for layouts that are sawn alike. */
export function sheetSetupKey(job: PanelJob, { stock, firstCut, strips }: SheetLayout): string {
  const keyOf = (content: Slice['content']): string => {
    if (!Array.isArray(content)) {
      const { length, width } = cutSize(job.parts[content.part], job.banding);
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
  const { length, width, offcut } = job.stock[stock];
  return `${length} ${width} ${offcut} ${firstCut} ${keyOf(strips)}`;
}
