import { computed, reactive, ref, shallowRef, type ComputedRef, type Ref } from 'vue';
import type { ImportTarget, ListPreview, ListSource, MaterialChoice } from '../../../shared/api/imports.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import type { Field, ReadingChoices, RowEdit } from '../../../shared/part-lists/list-reading.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { locale } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';

export interface ListPreviewState {
  preview: Ref<ListPreview | null>;
  /** Why the last reading gave nothing. */
  failure: Ref<Message | null>;
  isReading: ComputedRef<boolean>;
  edits: Map<number, RowEdit>;
  /** By the name in the file. */
  materials: Map<string, MaterialChoice>;
  source(): ListSource;
  /** Resolves once the preview shows all that the user has done. */
  settled(): Promise<void>;
  choose(changes: ReadingChoices): void;
  mend(id: number, field: Field, text: string): void;
  take(ids: readonly number[], taken: boolean): void;
  match(name: string, choice: MaterialChoice): void;
}

/** Every change is sent to the reader, so the preview is always exactly what an import would add. */
export function useListPreview(content: string, target: ImportTarget, defaultUnit: Unit): ListPreviewState {
  const preview = shallowRef<ListPreview | null>(null);
  const failure = shallowRef<Message | null>(null);
  const edits = reactive(new Map<number, RowEdit>());
  const materials = reactive(new Map<string, MaterialChoice>());
  const [asked, answered] = [ref(0), ref(0)];
  let choices: ReadingChoices = {};
  let queue = Promise.resolve();

  function source(): ListSource {
    const matched = [...materials].map(([name, choice]) => ({ name, choice }));
    return {
      content,
      target,
      defaultUnit,
      language: locale.language,
      withPanels: true,
      choices,
      edits: [...edits.values()],
      materials: matched,
    };
  }

  function read(): void {
    const turn = ++asked.value;
    queue = queue.then(async () => {
      if (turn < asked.value) return;
      const outcome = await send('list/preview', source());
      if (turn < asked.value && preview.value) return;
      failure.value = outcome.ok ? null : outcome.failure;
      if (outcome.ok) preview.value = outcome.value;
      answered.value = turn;
    });
  }

  function choose(changes: ReadingChoices): void {
    const { sheet, encoding } = choices;
    const isOtherTable = 'sheet' in changes || 'separator' in changes;
    if (isOtherTable) edits.clear();
    choices = { ...(isOtherTable ? { sheet, encoding } : choices), ...changes };
    if ('headerRow' in changes) delete choices.roles;
    read();
  }

  function mend(id: number, field: Field, text: string): void {
    const edit = edits.get(id);
    if (edit?.cells?.[field] === text) return;
    edits.set(id, { ...edit, id, taken: true, cells: { ...edit?.cells, [field]: text } });
    read();
  }

  function take(ids: readonly number[], taken: boolean): void {
    for (const id of ids) edits.set(id, { ...edits.get(id), id, taken });
    read();
  }

  function match(name: string, choice: MaterialChoice): void {
    materials.set(name, choice);
    // The preview compares the rows with the stock of their material.
    if (target.kind === 'stock') read();
  }

  read();
  const isReading = computed(() => answered.value < asked.value);
  return { preview, failure, isReading, edits, materials, source, settled: () => queue, choose, mend, take, match };
}
