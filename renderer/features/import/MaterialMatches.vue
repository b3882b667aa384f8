<script setup lang="ts">
import { computed, useId } from 'vue';
import type { ListedMaterial, ListPreview, MaterialChoice } from '../../../shared/api/imports.ts';
import { startingKerf } from '../../../shared/bars/starting-kerf.ts';
import { startingSheetSaw } from '../../../shared/panels/starting-saw.ts';
import type { ListKind } from '../../../shared/part-lists/list-reading.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import CheckField from '../../components/fields/CheckField.vue';
import type { FieldOption } from '../../components/fields/field.ts';
import LengthField from '../../components/fields/LengthField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import TextField from '../../components/fields/TextField.vue';
import { format, t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';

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

const optionsFor = (kind: ListedMaterial['kind']): FieldOption<Picked>[] => [
  { value: 'new', label: t('import.newMaterial', { kind }) },
  ...materials.ofKind(kind).map(({ id, name }) => ({ value: id, label: name })),
];
const none = computed(() => ({ value: null, label: t(kind === 'stock' ? 'import.choose' : 'import.chooseLater') }));

const matches = computed(() =>
  preview.materials.slice(0, MAX_SHOWN).map((listed) => {
    const choice = choices.has(listed.name) ? (choices.get(listed.name) ?? null) : listed.proposal;
    const created = typeof choice === 'object' ? choice : null;
    const picked: Picked = typeof choice === 'number' ? choice : created && 'new';
    const bar = typeof choice === 'number' ? preview.longestBars[choice] : created?.barLength;
    const warning = bar && kind === 'parts' && listed.kind === 'bars' ? warningAbout(listed, bar) : null;
    return { listed, name: listed.name, created, picked, warning, options: optionsFor(listed.kind) };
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

function pick({ name, kind, proposal }: ListedMaterial, picked: Picked): void {
  const alike = materials.ofKind(kind);
  const kerf = kind === 'panels' ? startingSheetSaw(alike, preview.unit).kerf : startingKerf(alike, preview.unit);
  const created = proposal && typeof proposal === 'object' ? proposal : { name, barLength: null, kerf };
  emit('choose', name, picked === 'new' ? created : picked);
}
</script>

<template>
  <section class="materials" :aria-labelledby="titleId">
    <h3 :id="titleId">{{ t('import.materials') }}</h3>
    <div
      v-for="{ listed, name, created, picked, warning, options } in matches"
      :key="name"
      class="match"
      role="group"
      :aria-label="name || t('import.unnamed')"
    >
      <SelectField
        :label="name || t('import.unnamed')"
        :options="name ? options : [none, ...options]"
        :model-value="picked"
        @update:model-value="pick(listed, $event)"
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
          v-if="kind === 'parts' && (listed.kind === 'bars' || listed.kind === 'panels')"
          :label="t(listed.kind === 'bars' ? 'import.barLength' : 'materialDialog.barLength', { kind: listed.kind })"
          :unit="preview.unit"
          side="down"
          optional
          :model-value="created.barLength"
          @update:model-value="emit('choose', name, { ...created, barLength: $event })"
        />
        <LengthField
          v-if="kind === 'parts' && listed.kind === 'panels'"
          :label="t('materialDialog.sheetWidth')"
          :unit="preview.unit"
          side="down"
          optional
          :model-value="created.sheetWidth ?? null"
          @update:model-value="emit('choose', name, { ...created, sheetWidth: $event })"
        />
        <LengthField
          v-if="listed.kind === 'edging'"
          :label="t('rack.thickness')"
          :unit="preview.unit === 'in' ? 'in' : 'mm'"
          optional
          :model-value="created.thickness ?? null"
          @update:model-value="emit('choose', name, { ...created, thickness: $event })"
        />
        <LengthField
          v-else
          :label="t('import.kerf')"
          :unit="preview.unit === 'in' ? 'in' : 'mm'"
          allow-zero
          :model-value="created.kerf"
          @update:model-value="emit('choose', name, { ...created, kerf: $event ?? created.kerf })"
        />
        <CheckField
          v-if="listed.kind === 'panels'"
          class="tick"
          :label="t('import.hasGrain')"
          :model-value="created.grain ?? false"
          @update:model-value="emit('choose', name, { ...created, grain: $event })"
        />
        <LengthField
          v-if="listed.kind === 'bars'"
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

.tick {
  align-self: end;
  padding-bottom: var(--space-1);
}
</style>
