import type { Pieces } from '../../../../shared/bars/plan.ts';
import { Refusal } from '../../../../shared/failure.ts';
import { areaInUnit, areaOf, costsPerUnit } from '../../../../shared/panels/cutting-rules.ts';
import { sheetGeometry } from '../../../../shared/panels/geometry.ts';
import { panelFigures } from '../../../../shared/panels/plan-figures.ts';
import { lengthInUnit, type Unit } from '../../../../shared/values/length.ts';
import { moneyAsNumber } from '../../../../shared/values/money.ts';
import type { SolvedSheetMaterial } from './panel-order.ts';

/** A result lists every piece of each layout, and must stay a line that programs can read. */
const MAX_LISTED_PIECES = 1_000_000;

/** What sheet goods add to a result's prices, and the keys that are theirs alone. */
interface PanelResult {
  cost: number;
  lowerBound: number;
  relaxation: number;
  keys: Record<string, unknown> | false;
}

export function panelResult(planned: SolvedSheetMaterial[], unit: Unit): PanelResult {
  const listed = planned.flatMap(({ plan }) => plan.layouts.flatMap(({ cuts }) => cuts));
  if (listed.reduce((sum, { quantity }) => sum + quantity, 0) > MAX_LISTED_PIECES)
    throw new Refusal('limit.listedPanels');
  const materials = planned.map((material) => {
    const { job, plan, relaxation } = material;
    const figures = panelFigures(job, plan.layouts);
    const cost = figures.price === null ? costByArea(material, figures.barsUsed) : moneyAsNumber(figures.price);
    const lowerBound = plan.lowerBound >= figures.cost ? cost : plan.lowerBound / costsPerUnit(job);
    return { ...material, figures, cost, lowerBound, relaxed: (relaxation?.cost ?? 0) / costsPerUnit(job) };
  });
  type Figured = (typeof materials)[number];
  const sum = (of: (material: Figured) => number): number =>
    materials.reduce((total, material) => total + of(material), 0);
  const inOrder = (of: (material: Figured) => Pieces[]): { panel: number }[] =>
    materials
      .flatMap((material) => of(material).map(({ part, ...rest }) => ({ panel: material.partRows[part], ...rest })))
      .sort((a, b) => a.panel - b.panel);
  const length = (value: number): number => lengthInUnit(value, unit);
  const sheetArea = sum(({ figures }) => figures.sheetArea);

  const sheetLayouts = materials.flatMap(({ job, plan, partRows, stockRows }) =>
    plan.layouts.map((layout) => {
      const { pieces, offcuts } = sheetGeometry(job, layout);
      return {
        sheet: stockRows[layout.stock],
        count: layout.count,
        leftover: layout.leftover,
        firstCut: layout.firstCut,
        pieces: pieces.map(({ part, x, y, turned }) => ({
          panel: partRows[part],
          x: length(x),
          y: length(y),
          turned,
        })),
        offcuts: offcuts.map((each) => ({
          x: length(each.x),
          y: length(each.y),
          length: length(each.length),
          width: length(each.width),
        })),
      };
    }),
  );
  return {
    cost: sum(({ cost }) => cost),
    lowerBound: sum(({ lowerBound }) => lowerBound),
    relaxation: sum(({ relaxed }) => relaxed),
    keys: materials.length > 0 && {
      sheets: sum(({ figures }) => figures.bars),
      sheetYield: sheetArea && Number((sum(({ figures }) => figures.cutArea) / sheetArea).toFixed(6)),
      sheetSetups: sum(({ figures }) => figures.setups),
      stages: materials[0].job.saw.stages,
      sheetLayouts,
      surplusPanels: inOrder(({ figures }) => figures.surplus),
      uncutPanels: inOrder(({ plan }) => plan.uncut),
    },
  };
}

/** From the true areas, which the search's whole costs round. */
function costByArea({ job }: SolvedSheetMaterial, sheetsUsed: number[]): number {
  return job.stock.reduce((sum, sheet, row) => {
    const area = sheet.offcut ? 0 : areaInUnit(areaOf(sheet), job.unit);
    return sum + sheetsUsed[row] * (sheet.price === null ? area : moneyAsNumber(sheet.price));
  }, 0);
}
