// A part list for the command, where there is no preview: every open question is a fault.
import { Refusal } from '../../../shared/failure.ts';
import { translate, type Message } from '../../../shared/messages/translate.ts';
import type {
  ReadingChoices,
  Reading,
  ReadPanel,
  ReadRequest,
  ReadRow,
} from '../../../shared/part-lists/list-reading.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { needsWorkbookLibrary } from '../../import/files/open-file.ts';
import { readList } from '../../import/read-list.ts';
import type { Resources } from '../resources.ts';
import { readInWorker } from './read-in-worker.ts';

export interface PartFileOptions extends Pick<ReadingChoices, 'decimal' | 'sheet' | 'encoding' | 'roles' | 'rounded'> {
  /** Of bare numbers where the file names none. */
  unit: Unit;
}

/** The texts are English lines, ready to print. */
export type PartFile =
  | {
      ok: true;
      /** Empty for a list of panels alone. */
      parts: ReadRow[];
      /** Those that were read without a fault. */
      panels: ReadPanel[];
      /** They do not stop a list's bars from being read, but must stop whatever plans its panels. */
      panelFaults: string[];
      skipped: { row: number; reason: string; text: string }[];
      notes: string[];
    }
  | { ok: false; faults: string[] };

const say = ({ code, values }: Message): string => translate('en', code, values);

export async function readPartFile(
  bytes: Uint8Array,
  options: PartFileOptions,
  resources: Resources,
): Promise<PartFile> {
  const { unit, ...choices } = options;
  const request: ReadRequest = {
    kind: 'parts',
    defaultUnit: unit,
    language: 'en',
    choices,
    remembered: new Map(),
    edits: [],
  };
  let reading: Reading;
  try {
    reading = await (needsWorkbookLibrary(bytes) ? readInWorker(resources, bytes, request) : readList(bytes, request));
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, faults: [say(error.failure)] };
    throw error;
  }
  const faults = faultsOf(reading);
  if (faults.length > 0) return { ok: false, faults };

  const { encoding } = reading.used;
  const notes = [...reading.warnings];
  if (notes.some(({ code }) => code === 'list.rows.unrounded')) notes.push({ code: 'list.command.round' });
  if (!options.encoding && encoding?.startsWith('windows'))
    notes.push({ code: 'list.command.codePage', values: { encoding } });
  const skipped = reading.skipped.map(({ row, reason, text }) => ({ row, reason: say(reason), text }));
  const panels = reading.panels.filter(({ faults }) => faults.length === 0);
  return {
    ok: true,
    parts: reading.rows,
    panels,
    panelFaults: faultLines(reading.panels),
    skipped,
    notes: notes.map(say),
  };
}

function faultsOf({ refusal, columnQuestion, decimalQuestion, rows, panels, skipped, used }: Reading): string[] {
  const hasOnlyPanels = rows.length === 0 && panels.length > 0;
  if (refusal && !hasOnlyPanels)
    return [say(refusal), ...(rows.length > 0 ? [] : skipped.slice(0, 20).map(skippedLine))];
  if (columnQuestion) {
    return [
      say({ code: 'list.command.columns', values: { question: say(columnQuestion), roles: used.roles.join(',') } }),
    ];
  }
  const lines = faultLines(hasOnlyPanels ? panels : rows);
  return decimalQuestion ? [...lines, say({ code: 'list.command.decimal' })] : lines;
}

function faultLines(rows: readonly (ReadRow | ReadPanel)[]): string[] {
  return rows.flatMap(({ row, faults }) =>
    faults
      .filter(({ message }, at) => message !== faults[at - 1]?.message)
      .map(({ field, message }) => {
        const values = { row, field: say({ code: `list.column.${field}` }).toLowerCase(), cause: say(message) };
        return say({ code: 'list.command.fault', values });
      }),
  );
}

function skippedLine({ row, reason, text }: Reading['skipped'][number]): string {
  return say({ code: 'list.command.skipped', values: { row, reason: say(reason), text } });
}
