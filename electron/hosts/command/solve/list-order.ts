import { parse } from 'node:path';
import { cutSize } from '../../../../shared/panels/cutting-rules.ts';
import type { ReadPanel } from '../../../../shared/part-lists/list-reading.ts';
import type { Resources } from '../../../app/resources.ts';
import { t, type Faults } from '../faults.ts';
import { readInputFile } from '../input-file.ts';
import type { SolveSettings } from './options.ts';
import { orderFaults, type CommandOrder } from './order.ts';
import type { OrderPanel } from './panel-order.ts';

export interface ListedPanel extends OrderPanel {
  /** What a part list calls the edging of each edge. */
  edgingNames?: (string | null)[];
}

/** A part list with the options' stock. Its panels are planned only where sheets are given. */
export async function readListOrder(
  settings: SolveSettings,
  faults: Faults,
  resources: Resources,
): Promise<CommandOrder[]> {
  const {
    files: [path],
    list,
    saw,
    stock,
    sheetGoods,
  } = settings;
  const { readPartFile } = await import('../../../app/imports/read-part-file.ts');
  const file = await readPartFile(await readInputFile(path), list, resources);
  const withPanels = sheetGoods.sheets.length > 0;
  const unread = !file.ok ? file.faults : withPanels ? file.panelFaults : [];
  for (const line of unread) faults.report(line);
  if (!file.ok || unread.length > 0) return [];
  for (const note of file.notes) console.error(note);
  if (!withPanels && file.parts.length === 0 && file.panels.length > 0) {
    faults.add(path, { code: 'solvePanels.noSheets' });
    return [];
  }

  const panels = withPanels ? listPanels(file.panels, settings, faults) : [];
  const order = {
    name: parse(path).name,
    unit: list.unit,
    saw,
    stock,
    parts: file.parts,
    sheetGoods: { ...sheetGoods, panels },
  };
  // All materials have the same stock, so one fault of it is said once.
  const unnamed = <Row>(rows: Row[]): Row[] => rows.map((row) => ({ ...row, material: '' }));
  const asOneMaterial = {
    ...order,
    parts: unnamed(order.parts),
    sheetGoods: { ...sheetGoods, panels: unnamed(panels) },
  };
  for (const fault of orderFaults(asOneMaterial)) faults.add(path, fault);
  return [order];
}

/** A list names its edging and gives no thickness, so nothing is deducted unless `--edging` gives one. */
function listPanels(
  rows: ReadPanel[],
  { files, edging: thickness, sheetGoods }: SolveSettings,
  faults: Faults,
): ListedPanel[] {
  if (thickness === null && rows.some(({ edging }) => edging.some(Boolean))) {
    faults.warn('edging', () => t('solvePanels.edgingNotDeducted'));
  }
  return rows.map(({ row, length, width, quantity, grain, label, material, edging }) => {
    const [a, b, c, d] = edging.map((tape) => (tape === null ? 0 : (thickness ?? 0)));
    const panel: OrderPanel = { length, width, quantity, grain, edges: [a, b, c, d], label, material };
    const cut = cutSize(panel, sheetGoods.banding);
    const place = (): string => t('solvePanels.atRow', { file: files[0], row });
    if (Math.min(cut.length, cut.width) <= 0) faults.add(place(), { code: 'solvePanels.allEdging' });
    return { ...panel, edgingNames: edging };
  });
}
