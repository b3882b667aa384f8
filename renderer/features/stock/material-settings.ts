// Which settings each kind of material shows. The label of each is the text `rack.<name>`.
import type { MaterialFields } from '../../../shared/api/stock.ts';
import { TURNINGS } from '../../../shared/bars/job.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { MaterialKind } from '../../../shared/kinds/material-settings.ts';
import type { MessageCode } from '../../../shared/messages/catalogue.ts';
import { FIRST_CUTS } from '../../../shared/panels/job.ts';

export type SaveSetting = <Field extends keyof MaterialFields>(
  field: Field,
  value: MaterialFields[Field],
) => Promise<Outcome<unknown>>;

/** `more` are folded away until one of them is set. */
export const SETTINGS = {
  bars: { usual: ['kerf', 'trimStart', 'trimEnd', 'minOffcut'], more: ['depth', 'turning', 'grip'] },
  panels: {
    usual: ['thickness', 'kerf', 'sheetTrim', 'minOffcut', 'minOffcutWidth', 'grain'],
    more: ['stages', 'firstCut', 'preMilling', 'deductEdging'],
  },
  edging: { usual: ['thickness', 'overlength'], more: [] },
  item: { usual: [], more: [] },
} as const satisfies Record<MaterialKind, Record<'usual' | 'more', (keyof MaterialFields)[]>>;

export type SettingName = (typeof SETTINGS)[MaterialKind]['usual' | 'more'][number];

export const CHOICES = { stages: [2, 3], firstCut: FIRST_CUTS, turning: TURNINGS } as const;

export const HINTS: Partial<Record<SettingName, MessageCode>> = {
  kerf: 'rack.kerfHint',
  trimStart: 'rack.trimHint',
  trimEnd: 'rack.trimHint',
  minOffcut: 'rack.minOffcutHint',
  depth: 'rack.depthHint',
  grip: 'rack.gripHint',
  sheetTrim: 'rack.sheetTrimHint',
  grain: 'rack.grainHint',
  preMilling: 'rack.preMillingHint',
  overlength: 'rack.overlengthHint',
};

export function hasUnusualSetting(material: MaterialFields): boolean {
  const { depth, grip, stages, firstCut, preMilling, deductEdging } = material;
  return Boolean(depth || grip || preMilling) || stages !== 3 || firstCut !== 'any' || !deductEdging;
}
