import type { Message } from '../messages/translate.ts';
import { UNIT_LENGTH } from '../values/length.ts';
import { LIMITS } from '../values/limits.ts';
import type { Panel } from './job.ts';

/** The longest side of a sheet or a panel. */
export const MAX_SHEET_SIDE = 100 * UNIT_LENGTH.m;

/** The limit that an order's panels pass, if any. They have as many rows and pieces as its bars may have. */
export function panelLimitPassed(panels: readonly Pick<Panel, 'quantity'>[]): Message | null {
  if (panels.length > LIMITS.partRows) return { code: 'limit.partRows' };
  return panels.reduce((sum, { quantity }) => sum + quantity, 0) > LIMITS.pieces ? { code: 'limit.pieces' } : null;
}
