import type { Material } from '../../../shared/api/stock.ts';
import { startingKerf, startingMinOffcut } from '../../../shared/bars/starting-kerf.ts';
import type { MaterialKind } from '../../../shared/kinds/material-settings.ts';
import type { MessageCode } from '../../../shared/messages/catalogue.ts';
import { startingSheetSaw } from '../../../shared/panels/starting-saw.ts';
import type { Length, Unit } from '../../../shared/values/length.ts';

interface Setting {
  field: 'kerf' | 'minOffcut' | 'minOffcutWidth' | 'trimStart' | 'trimEnd' | 'sheetTrim' | 'thickness' | 'overlength';
  value: Length | null;
  hint?: MessageCode;
}

/** The lengths that a new material is asked for, the one that it cannot do without first. `others` are of its kind. */
export function startingSettings(kind: MaterialKind, others: readonly Material[], unit: Unit): Setting[] {
  if (kind === 'item') return [];
  if (kind === 'edging') {
    return [
      { field: 'thickness', value: null },
      { field: 'overlength', value: others.at(0)?.overlength || null, hint: 'rack.overlengthHint' },
    ];
  }
  if (kind === 'panels') {
    const { kerf, sheetTrim, minOffcut, minOffcutWidth } = startingSheetSaw(others, unit);
    return [
      { field: 'kerf', value: kerf, hint: 'materialDialog.kerfHint' },
      { field: 'sheetTrim', value: sheetTrim || null, hint: 'rack.sheetTrimHint' },
      { field: 'minOffcut', value: minOffcut },
      { field: 'minOffcutWidth', value: minOffcutWidth },
    ];
  }
  return [
    { field: 'kerf', value: startingKerf(others, unit), hint: 'materialDialog.kerfHint' },
    { field: 'minOffcut', value: startingMinOffcut(others, unit), hint: 'materialDialog.minOffcutHint' },
    { field: 'trimStart', value: null },
    { field: 'trimEnd', value: null },
  ];
}
