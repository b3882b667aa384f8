<script setup lang="ts">
import { computed, useId } from 'vue';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import type { ListedMaterial, ListPreview, MaterialChoice } from '../../../shared/api/imports.ts';
import type { ListKind } from '../../../shared/part-lists/list-reading.ts';
import { startingKerf } from '../../../shared/bars/starting-kerf.ts';
import { useMaterials } from '../../stores/materials.ts';
import type { FieldOption } from '../../components/fields/field.ts';
import LengthField from '../../components/fields/LengthField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import TextField from '../../components/fields/TextField.vue';
import { format, t } from '../../composables/text.ts';

const MAX_SHOWN = 60;
/** Centimetres read as millimetres make even the longest part less than this share of its bar. */
const SUSPECT_SHARE = 1 / 30;

const { preview, kind, choices } = defineProps<{
  preview: ListPreview;
  kind: ListKind;
  choices: ReadonlyMap<string, MaterialChoice>;
}>();
const emit = defineEmits<{ choose: [name: string, choice: MaterialChoice] }>();
const materials = useMaterials();
const titleId = useId();

type Picked = number | 'new' | null;

const options = computed((): FieldOption<Picked>[] => [
  { value: 'new', label: t('import.newMaterial') },
  ...materials.active.map(({ id, name }) => ({ value: id, label: name })),
]);
const none = computed(() => ({ value: null, label: t(kind === 'stock' ? 'import.choose' : 'import.chooseLater') }));

const matches = computed(() =>
  preview.materials.slice(0, MAX_SHOWN).map((listed) => {
    const choice = choices.has(listed.name) ? (choices.get(listed.name) ?? null) : listed.proposal;
    const created = typeof choice === 'object' ? choice : null;
    const picked: Picked = typeof choice === 'number' ? choice : created && 'new';
    const bar = typeof choice === 'number' ? preview.longestBars[choice] : created?.barLength;
    return { name: listed.name, created, picked, warning: bar && kind === 'parts' ? warningAbout(listed, bar) : null };
  }),
);

function warningAbout({ longest }: ListedMaterial, bar: number): string | null {
  const values = {
    length: format.lengthWithUnit(longest, preview.unit),
    bar: format.lengthWithUnit(bar, preview.unit),
  };
  if (longest > bar) return t('import.tooLongForBar', values);
  const suspect = preview.unitIsKnown ? SUSPECT_SHARE / 10 : SUSPECT_SHARE;
  return longest > 0 && longest < bar * suspect ? t('import.tooShortForBar', values) : null;
}

function pick(name: string, picked: Picked): void {
  emit(
    'choose',
    name,
    picked === 'new' ? { name, barLength: null, kerf: startingKerf(materials.active, preview.unit) } : picked,
  );
}
</script>

<template>
  <section class="materials" :aria-labelledby="titleId">
    <h3 :id="titleId">{{ t('import.materials') }}</h3>
    <div
      v-for="{ name, created, picked, warning } in matches"
      :key="name"
      class="match"
      role="group"
      :aria-label="name || t('import.unnamed')"
    >
      <SelectField
        :label="name || t('import.unnamed')"
        :options="name ? options : [none, ...options]"
        :model-value="picked"
        @update:model-value="pick(name, $event)"
      />
      <div v-if="created" class="new">
        <TextField
          class="wide"
          :label="t('import.newName')"
          :model-value="created.name"
          :maxlength="TEXT_LIMITS.name"
          @update:model-value="emit('choose', name, { ...created, name: $event })"
        />
        <LengthField
          v-if="kind === 'parts'"
          :label="t('import.barLength')"
          :unit="preview.unit"
          side="down"
          optional
          :model-value="created.barLength"
          @update:model-value="emit('choose', name, { ...created, barLength: $event })"
        />
        <LengthField
          :label="t('import.kerf')"
          :unit="preview.unit === 'in' ? 'in' : 'mm'"
          allow-zero
          :model-value="created.kerf"
          @update:model-value="emit('choose', name, { ...created, kerf: $event ?? created.kerf })"
        />
        <LengthField
          class="wide"
          :label="t('rack.minOffcut')"
          :unit="preview.unit"
          allow-zero
          :model-value="created.minOffcut ?? 0"
          @update:model-value="emit('choose', name, { ...created, minOffcut: $event ?? created.minOffcut })"
        />
      </div>
      <p v-if="warning" class="small warning" role="status">{{ warning }}</p>
    </div>
    <p v-if="preview.materials.length > MAX_SHOWN" class="small muted">
      {{ t('import.moreMaterials', { count: preview.materials.length - MAX_SHOWN }) }}
    </p>
  </section>
</template>

<style scoped>
.materials {
  position: relative;
  padding: var(--space-2) var(--space-3);
  overflow: auto;
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

.match {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  padding: var(--space-2) 0 var(--space-3);
  overflow-wrap: anywhere;
}

.match + .match {
  border-top: 1px solid var(--line-strong);
}

.new {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-1) var(--space-2);
}

.wide {
  grid-column: 1 / -1;
}

.warning {
  color: var(--warning);
}
</style>
