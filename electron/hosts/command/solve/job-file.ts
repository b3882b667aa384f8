import { extname, parse } from 'node:path';
import { Refusal } from '../../../../shared/failure.ts';
import { hasTooManyValues } from '../../../../shared/values/json-size.ts';
import { t, type Faults } from '../faults.ts';
import { readInputFile } from '../input-file.ts';

/** One job as the file has it. `name` serves where it has none of its own. */
export interface JobEntry {
  value: unknown;
  place: string;
  name: string;
}

/** Far more than a job within the limits has, and few enough to parse in a small heap. */
const MAX_VALUES = 1_000_000;

export function isJobFile(path: string): boolean {
  return /^\.(json|jsonl|ndjson)$/i.test(extname(path));
}

export async function readJobText(path: string): Promise<string> {
  const bytes = await readInputFile(path);
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal('solve.notUnicode', { file: path });
  }
}

/** JSON begins with an ASCII character, so without a byte-order mark a zero byte gives UTF-16 away. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

/** Lines are parsed one at a time, so that a long file is never in memory as objects. */
export function* jobEntries(path: string, text: string, faults: Faults): Generator<JobEntry> {
  const { name } = parse(path);
  const parsed = (json: string, place: string): unknown => {
    if (hasTooManyValues(json, MAX_VALUES)) return faults.add(place, { code: 'solve.tooManyValues' });
    try {
      return JSON.parse(json);
    } catch (error) {
      faults.add(place, { code: 'solve.notJson', values: { cause: error instanceof Error ? error.message : '' } });
      return undefined;
    }
  };

  if (text.trim() === '') return faults.add(path, { code: 'solve.noJobs' });
  if (extname(path).toLowerCase() === '.json') {
    const value = parsed(text.trimEnd(), path);
    if (Array.isArray(value) && value.length === 0) faults.add(path, { code: 'solve.noJobs' });
    if (Array.isArray(value)) {
      for (const [n, job] of value.entries()) {
        yield { value: job, place: t('solve.atJob', { file: path, job: n + 1 }), name: `${name}-${n + 1}` };
      }
    } else if (value !== undefined) yield { value, place: path, name };
    return;
  }

  let line = 0;
  for (const [, json] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    // Files that were joined end to end have byte-order marks inside, which `trim` removes too.
    if (json.trim() === '') continue;
    const place = t('solve.atLine', { file: path, line });
    const value = parsed(json.trim(), place);
    if (value !== undefined) yield { value, place, name: `${name}-${line}` };
  }
}
