<script setup lang="ts">
import { EyeOff, Pencil, X } from '@lucide/vue';
import { computed, nextTick, reactive, ref, useId, useTemplateRef, watch } from 'vue';
import type { MatchedBar } from '../../../shared/api/imports.ts';
import { EDGE_CELLS } from '../../../shared/panels/edging.ts';
import { FIELDS, type Field, type ReadRow, type RowEdit } from '../../../shared/part-lists/list-reading.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import IconButton from '../../components/buttons/IconButton.vue';
import { format, say, t } from '../../composables/text.ts';
import ChangedValue from './ChangedValue.vue';

type Setting = 'canBuy' | 'location' | 'grain' | 'edging';

const {
  row,
  unit,
  materialNames,
  typed = undefined,
  matched = undefined,
} = defineProps<{
  row: ReadRow;
  fields: Field[];
  settings: Setting[];
  unit: Unit;
  /** By the name in the file, that of the workshop's material which it stands for. */
  materialNames: ReadonlyMap<string, string>;
  showsEffect: boolean;
  typed?: RowEdit['cells'];
  matched?: MatchedBar;
}>();
const emit = defineEmits<{ mend: [field: Field, text: string]; leaveOut: [] }>();
const causesId = useId();
const line = useTemplateRef('line');
const wasOpened = ref(false);
/** What is being typed, which an answer of the reader must not overwrite. */
const drafts = reactive<Partial<Record<Field, string>>>({});

const materialName = computed(() => materialNames.get(row.material) ?? '');
const isOpen = computed(() => wasOpened.value || row.faults.length > 0 || typed !== undefined);
const causes = computed(() => [...new Set(row.faults.map(({ message }) => say(message)))]);
const faultIn = (field: Field): ReadRow['faults'][number] | undefined =>
  row.faults.find((fault) => fault.field === field);
const isText = (field: Field): boolean => field === 'label' || field === 'material';

function shown(field: Field): string {
  if (field === 'label' || field === 'material') return row[field];
  if (field === 'length') return row.item ? '' : format.length(row.length, unit);
  if (field === 'width') return row.panel ? format.length(row.panel.width, unit) : '';
  if (field === 'price') return typeof row.stock?.price === 'number' ? format.money(row.stock.price) : '';
  if (field === 'quantity') return row.stock && !row.stock.isCounted ? '' : String(row.quantity);
  return `${format.number(row[field], 3)}°`;
}

/** What a cell holds after the import, and for a bar that the workshop has, what it holds now. */
function outcome(cell: Field | Setting): { value: string; before?: string } {
  const { stock } = row;
  if (cell === 'material') return { value: materialName.value };
  if (cell === 'grain') return { value: typeof row.panel?.grain === 'boolean' ? yesOrNo(row.panel.grain) : '' };
  if (cell === 'edging') return { value: edgingText() };
  if (cell === 'location') return { value: stock?.location || (matched?.location ?? ''), before: matched?.location };
  if (cell === 'canBuy') {
    const canBuy = matched && !stock?.statesCanBuy ? matched.canBuy : stock?.canBuy;
    return { value: stock?.kind === 'bar' ? yesOrNo(canBuy) : '', before: matched && yesOrNo(matched.canBuy) };
  }
  if (matched && cell === 'quantity')
    return { value: String(matched.onHand + row.quantity), before: String(matched.onHand) };
  if (!matched || cell !== 'price') return { value: shown(cell) };
  const before = matched.price === null ? '' : format.money(matched.price);
  return { value: shown(cell) || before, before };
}

/** Such as "ABS 2: L1 L2, ABS 0.8: W1". */
function edgingText(): string {
  const edges = EDGE_CELLS.flatMap((cell, at) => (row.panel?.edging[at] ? { cell, name: row.panel.edging[at] } : []));
  return [...Map.groupBy(edges, ({ name }) => materialNames.get(name) ?? name)]
    .map(([name, alike]) => `${name}: ${alike.map(({ cell }) => t(`parts.${cell}`).split(' ').at(-1)).join(' ')}`)
    .join(', ');
}

const yesOrNo = (yes?: boolean): string => t('import.yesOrNo', { yes: String(yes) });

function hint(field: Field): string {
  const isRenamed = field === 'material' && row.material !== '' && row.material !== materialName.value;
  return isRenamed ? `${materialName.value}\n${t('import.inFile', { name: row.material })}` : outcome(field).value;
}

function editable(field: Field): string {
  const understood = field === 'length' || (field === 'width' && row.panel) ? `${shown(field)} ${unit}` : shown(field);
  return drafts[field] ?? faultIn(field)?.text ?? understood;
}

/** Enter also confirms a doubted cell as it stands. */
function commit(field: Field, confirms: boolean): void {
  if (drafts[field] !== undefined || (confirms && faultIn(field))) emit('mend', field, editable(field));
}

// Once the reader has answered, a cell shows what it understood.
watch(
  () => row,
  () => {
    for (const field of FIELDS) if (drafts[field] === typed?.[field]) drafts[field] = undefined;
  },
);

async function open(): Promise<void> {
  wasOpened.value = true;
  await nextTick();
  line.value?.querySelector('input')?.focus();
}
</script>

<template>
  <tr ref="line" :class="{ faulty: causes.length > 0 }">
    <th scope="row" class="num muted">
      <EyeOff v-if="row.hidden" :size="13" role="img" :aria-label="t('import.hidden')" />
      {{ row.row }}
    </th>
    <td v-if="row.stock">
      {{ t('import.kind', { kind: row.panel && row.stock.kind === 'bar' ? 'sheet' : row.stock.kind }) }}
      <p v-if="showsEffect" class="small muted">
        {{ t('import.effectName', { effect: matched ? (matched.isChanged ? 'changed' : 'none') : 'added' }) }}
      </p>
    </td>
    <td
      v-for="field in fields"
      :key="field"
      :class="{ num: !isText(field), open: isOpen }"
      :title="isOpen || !isText(field) ? undefined : hint(field)"
    >
      <input
        v-if="isOpen"
        class="control"
        :class="{ num: !isText(field) }"
        :value="editable(field)"
        :maxlength="TEXT_LIMITS.label"
        :aria-label="t('import.cell', { field: t(`list.column.${field}`), row: row.row })"
        :aria-invalid="faultIn(field) ? true : undefined"
        :aria-describedby="faultIn(field) ? causesId : undefined"
        @input="drafts[field] = ($event.target as HTMLInputElement).value"
        @blur="commit(field, false)"
        @keydown.enter.prevent="commit(field, true)"
        @keydown.esc="drafts[field] = undefined"
      />
      <ChangedValue v-else v-bind="outcome(field)" />
    </td>
    <td v-for="setting in settings" :key="setting" :title="outcome(setting).value">
      <ChangedValue v-bind="outcome(setting)" />
    </td>
    <td class="num tools">
      <IconButton v-if="!isOpen" small :icon="Pencil" :label="t('import.edit', { row: row.row })" @click="open" />
      <IconButton small :icon="X" :label="t('import.leaveOut', { row: row.row })" @click="emit('leaveOut')" />
    </td>
  </tr>
  <tr v-if="causes.length > 0" class="causes">
    <td />
    <td :id="causesId" class="small" :colspan="fields.length + settings.length + (row.stock ? 2 : 1)">
      <p v-for="cause in causes" :key="cause">{{ cause }}</p>
    </td>
  </tr>
</template>

<style scoped>
td {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

tr > td.open,
tr > td.tools {
  padding: 2px;
}

input {
  width: 100%;
  height: 28px;
}

.faulty,
.causes {
  background: var(--danger-soft);
}

tr.faulty > * {
  border-bottom: 0;
}

.causes td {
  height: auto;
  padding-top: 0;
  color: var(--danger);
  white-space: normal;
}
</style>
