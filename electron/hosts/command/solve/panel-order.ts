// The sheet goods of what the command plans: panels and sheets of any number of materials.
import { pricingOf } from '../../../../shared/bars/cutting-rules.ts';
import type { Message } from '../../../../shared/messages/translate.ts';
import type { Edgebanding, Panel, PanelJob, PanelSaw, Sheet } from '../../../../shared/panels/job.ts';
import { panelLimitPassed } from '../../../../shared/panels/limits.ts';
import type { PanelPlan } from '../../../../shared/panels/plan.ts';
import type { Unit } from '../../../../shared/values/length.ts';
import { LIMITS } from '../../../../shared/values/limits.ts';
import type { SinglePlan } from '../../../app/workers/solver-pool.ts';
import { rowsByMaterial } from './materials.ts';

export interface OrderPanel extends Panel {
  label: string;
  /** Empty where none is named. */
  material: string;
}

export interface OrderSheet extends Sheet {
  /** Null stands once for every material. */
  material: string | null;
}

export interface SheetGoods {
  saw: PanelSaw;
  banding: Edgebanding;
  sheets: OrderSheet[];
  panels: OrderPanel[];
}

interface SheetMaterial {
  name: string;
  job: PanelJob;
  /** The positions in the order of the job's panels and sheets. */
  partRows: number[];
  stockRows: number[];
}

export interface SolvedSheetMaterial extends SheetMaterial, SinglePlan<PanelPlan> {}

export function sheetMaterialsOf({ saw, banding, sheets, panels }: SheetGoods, unit: Unit): SheetMaterial[] {
  return rowsByMaterial(panels, sheets).map(({ stock, parts, ...material }) => ({
    ...material,
    job: { unit, saw, banding, stock, parts, rackFirst: false },
  }));
}

/** What is wrong with sheet goods whose single values are all sound. */
export function sheetGoodsFaults(goods: SheetGoods, unit: Unit): Message[] {
  if (goods.panels.length === 0) return [];
  const limit = panelLimitPassed(goods.panels);
  if (limit) return [limit];
  if (goods.sheets.length === 0) return [{ code: 'solvePanels.noSheets' }];
  const faults: Message[] = [];
  for (const { name, job, partRows } of sheetMaterialsOf(goods, unit)) {
    const values = { material: name, named: String(name !== ''), row: partRows[0] + 1 };
    if (job.stock.length > LIMITS.stockRows) return [...faults, { code: 'limit.stockRows' }];
    if (job.stock.length === 0) faults.push({ code: 'solvePanels.noSheetsOfMaterial', values });
    else if (pricingOf(job.stock) === 'mixed') faults.push({ code: 'solvePanels.mixedPrices', values });
  }
  return faults;
}
