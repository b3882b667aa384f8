// Readers of the values that only sheet goods have, for job files and options alike.
import { fail, succeed, type Outcome } from '../../../../shared/failure.ts';
import type { PanelSaw } from '../../../../shared/panels/job.ts';
import { MAX_SHEET_SIDE } from '../../../../shared/panels/limits.ts';
import type { Length } from '../../../../shared/values/length.ts';
import { parseLength, type LengthOptions } from '../../../../shared/values/parse-length.ts';
import { oneOf } from '../list-options.ts';

export function parseSide(text: string, options: LengthOptions): Outcome<Length> {
  const side = parseLength(text, options);
  return side.ok && side.value > MAX_SHEET_SIDE ? fail('limit.sheetSide') : side;
}

export function parseStages(text: string): Outcome<PanelSaw['stages']> {
  const stages = oneOf(['2', '3'], text);
  return stages.ok ? succeed(stages.value === '2' ? 2 : 3) : stages;
}

/** A least offcut of 0 both ways keeps none, as it does for bars. */
export function minOffcutOf([length, width]: Length[]): PanelSaw['minOffcut'] {
  return length + width > 0 ? { length, width } : null;
}
