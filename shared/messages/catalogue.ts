// Every text. The codes are released, since failures carry them: move a text freely, but keep its code.
import { listCommandMessages } from './command/parts.ts';
import { solveInputMessages } from './command/solve-input.ts';
import { solvePanelMessages } from './command/solve-panels.ts';
import { solveTableMessages } from './command/solve-table.ts';
import { failureMessages } from './common/failures.ts';
import { formulaMessages } from './common/formulas.ts';
import { frameMessages } from './common/frame.ts';
import { limitMessages } from './common/limits.ts';
import { recordMessages } from './common/records.ts';
import { typedValueMessages } from './common/typed-values.ts';
import { bookingMessages } from './cutting/bookings.ts';
import { cuttingMessages } from './cutting/cutting.ts';
import { sawMessages } from './cutting/saw.ts';
import { helpMessages } from './help/help.ts';
import { hostMessages } from './hosts/hosts.ts';
import { shellMessages } from './hosts/shell.ts';
import { listColumnMessages } from './import/columns.ts';
import { listFaultMessages } from './import/faults.ts';
import { importMessages } from './import/preview.ts';
import { listSkipMessages } from './import/skipped.ts';
import { listWarningMessages } from './import/warnings.ts';
import { faultMessages } from './orders/faults.ts';
import { orderEditorMessages } from './orders/order-editor.ts';
import { orderFileMessages } from './orders/order-file.ts';
import { orderListMessages } from './orders/order-list.ts';
import { partsMessages } from './orders/parts.ts';
import { productListMessages } from './orders/products.ts';
import { sizeMessages } from './orders/sizes.ts';
import { welcomeMessages } from './orders/welcome.ts';
import { sheetDiagramMessages } from './panels/diagram.ts';
import { sheetEditorMessages } from './panels/editor.ts';
import { grainGroupMessages } from './panels/groups.ts';
import { panelLimitMessages } from './panels/limits.ts';
import { panelCheckMessages } from './panels/plan-check.ts';
import { planEditorMessages } from './plan-editor/editor.ts';
import { outcomeMessages } from './plan-editor/outcomes.ts';
import { diagramMessages } from './planning/diagram.ts';
import { planCheckMessages } from './planning/plan-check.ts';
import { planViewMessages } from './planning/plan-view.ts';
import { roundingMessages } from './planning/rounding.ts';
import { solverMessages } from './planning/solver.ts';
import { columnMessages } from './printing/columns.ts';
import { cutSheetMessages } from './printing/cut-sheet.ts';
import { labelMessages } from './printing/labels.ts';
import { printingMessages } from './printing/printing.ts';
import { purchaseMessages } from './printing/purchases.ts';
import { reportExportMessages } from './reports/exports.ts';
import { reviewMessages } from './reports/review.ts';
import { supplierMessages } from './reports/supplier.ts';
import { workshopMessages } from './settings/workshop.ts';
import { buyingMessages } from './stock/buying.ts';
import { ledgerMessages } from './stock/ledger.ts';
import { materialsMessages } from './stock/materials.ts';
import { priceMessages } from './stock/prices.ts';
import { stockRowsMessages } from './stock/stock-rows.ts';
import { stocktakeMessages } from './stock/stocktake.ts';
import { toBuyMessages } from './stock/to-buy.ts';
import { dataViewMessages } from './storage/data-views.ts';
import { storageMessages } from './storage/storage.ts';

export const catalogue = {
  ...listCommandMessages,
  ...solveInputMessages,
  ...solvePanelMessages,
  ...solveTableMessages,
  ...failureMessages,
  ...frameMessages,
  ...limitMessages,
  ...recordMessages,
  ...typedValueMessages,
  ...bookingMessages,
  ...cuttingMessages,
  ...sawMessages,
  ...helpMessages,
  ...hostMessages,
  ...shellMessages,
  ...listColumnMessages,
  ...listFaultMessages,
  ...importMessages,
  ...listSkipMessages,
  ...listWarningMessages,
  ...faultMessages,
  ...orderEditorMessages,
  ...orderListMessages,
  ...partsMessages,
  ...productListMessages,
  ...welcomeMessages,
  ...sheetDiagramMessages,
  ...sheetEditorMessages,
  ...grainGroupMessages,
  ...panelLimitMessages,
  ...panelCheckMessages,
  ...planEditorMessages,
  ...outcomeMessages,
  ...diagramMessages,
  ...planCheckMessages,
  ...planViewMessages,
  ...roundingMessages,
  ...solverMessages,
  ...columnMessages,
  ...cutSheetMessages,
  ...labelMessages,
  ...printingMessages,
  ...purchaseMessages,
  ...reviewMessages,
  ...supplierMessages,
  ...workshopMessages,
  ...ledgerMessages,
  ...materialsMessages,
  ...stockRowsMessages,
  ...toBuyMessages,
  ...dataViewMessages,
  ...storageMessages,
  ...formulaMessages,
  ...priceMessages,
  ...buyingMessages,
  ...stocktakeMessages,
  ...reportExportMessages,
  ...sizeMessages,
  ...orderFileMessages,
};

export type MessageCode = keyof typeof catalogue;
