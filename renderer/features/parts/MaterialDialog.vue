<!-- Makes a new material with its first bar or sheet, or that for a material that has none. -->
<script setup lang="ts">
import { RectangleHorizontal } from '@lucide/vue';
import { computed, nextTick, reactive, shallowRef, useTemplateRef } from 'vue';
import type { Material } from '../../../shared/api/stock.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { MaterialKind } from '../../../shared/kinds/material-settings.ts';
import { UNIT_LENGTH, type Unit } from '../../../shared/values/length.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import CheckField from '../../components/fields/CheckField.vue';
import LengthField from '../../components/fields/LengthField.vue';
import MoneyField from '../../components/fields/MoneyField.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import TextField from '../../components/fields/TextField.vue';
import FormDialog from '../../components/layout/FormDialog.vue';
import { locale, t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import { send } from '../../stores/queries.ts';
import { startingSettings } from './starting-settings.ts';

const { material, kinds, unit } = defineProps<{
  material: Material | string;
  /** What a new one may be. */
  kinds: readonly MaterialKind[];
  unit: Unit;
  closesAtOnce?: boolean;
}>();
/** `sent` comes before the answer, unless the name is sure to be refused. */
const emit = defineEmits<{ sent: [name: string, kind: MaterialKind]; done: [materialId: number] }>();
const materials = useMaterials();

const isNew = typeof material === 'string';
const cutsSheets = materials.ofKind('panels').length > 0;
const cutsOnlySheets = cutsSheets && materials.ofKind('bars').length === 0 && kinds.includes('panels');

const name = shallowRef(isNew ? material : material.name);
const kind = shallowRef(isNew ? (cutsOnlySheets ? 'panels' : kinds[0]) : material.kind);
/** A workshop that cuts only bars is not asked. */
const asksKind = computed(() => isNew && kinds.length > 1 && (cutsSheets || kind.value !== 'bars'));
const bar = reactive<Record<'length' | 'width' | 'price', number | null>>({ length: null, width: null, price: null });
const settings = reactive({
  bars: startingSettings('bars', materials.ofKind('bars'), unit),
  panels: startingSettings('panels', materials.ofKind('panels'), unit),
  edging: startingSettings('edging', materials.ofKind('edging'), unit),
});
const grain = shallowRef(false);
const lengthField = useTemplateRef('lengthField');

const wasSent = shallowRef(false);

async function askForSheets(): Promise<void> {
  kind.value = 'panels';
  await nextTick();
  lengthField.value?.querySelector('input')?.focus();
}

async function submit(actionId: string): Promise<Outcome<unknown>> {
  wasSent.value = !isNew || (name.value.trim() !== '' && !materials.named(name.value));
  if (wasSent.value) emit('sent', name.value.trim(), kind.value);
  const isSheet = kind.value === 'panels';
  const length = kind.value === 'edging' ? UNIT_LENGTH.m : (bar.length ?? 0);
  const stock = { length, price: bar.price, ...(isSheet && { width: bar.width }) };
  const lengths = Object.fromEntries(
    settings[kind.value].flatMap(({ field, value }) => (value ? [[field, value]] : [])),
  );
  const fields = { name: name.value, kind: kind.value, ...lengths, ...(isSheet && { grain: grain.value }) };
  const outcome = isNew
    ? await send('material/create', { actionId, ...fields, bar: stock })
    : await send('stock/add', { actionId, materialId: material.id, ...stock });

  if (outcome.ok) emit('done', isNew ? outcome.value.id : material.id);
  return outcome;
}
</script>

<template>
  <FormDialog
    :title="isNew ? t('materialDialog.new', { kind }) : t('materialDialog.bar', { name, kind })"
    :submit-label="t(isNew ? 'materialDialog.create' : 'materialDialog.add', { kind })"
    :submit
    :closes-at-once="closesAtOnce && wasSent"
  >
    <SegmentedField
      v-if="asksKind"
      v-model="kind"
      :label="t('materialDialog.kind')"
      hide-label
      :options="kinds.map((value) => ({ value, label: t(`materialDialog.kind.${value}`) }))"
    />
    <TextField
      v-if="isNew"
      v-model="name"
      :label="t('materialDialog.name')"
      :maxlength="TEXT_LIMITS.name"
      :autofocus="!material"
    />
    <div v-if="kind !== 'edging'" ref="lengthField" class="fields">
      <LengthField
        v-model="bar.length"
        :label="t('materialDialog.barLength', { kind })"
        :unit
        side="down"
        :autofocus="Boolean(material)"
      />
      <LengthField
        v-if="kind === 'panels'"
        v-model="bar.width"
        :label="t('materialDialog.sheetWidth')"
        :unit
        side="down"
      />
      <MoneyField
        v-model="bar.price"
        :label="t('materialDialog.price', { kind })"
        :hint="locale.currency ? undefined : t('materialDialog.noCurrency')"
        optional
      />
    </div>
    <CheckField v-if="isNew && kind === 'panels'" v-model="grain" :label="t('rack.grain')" />
    <div v-if="isNew" :key="kind" class="fields saw">
      <LengthField
        v-for="(setting, position) in settings[kind]"
        :key="setting.field"
        v-model="setting.value"
        :label="t(`rack.${setting.field}`, { kind })"
        :hint="setting.hint && t(setting.hint)"
        :unit
        :allow-zero="setting.field !== 'thickness'"
        :optional="position > 0"
        :placeholder="setting.field.includes('rim') ? '0' : undefined"
        :autofocus="kind === 'edging' && position === 0 && Boolean(material)"
      />
      <MoneyField v-if="kind === 'edging'" v-model="bar.price" :label="t('materialDialog.price', { kind })" optional />
    </div>
    <p class="small muted">{{ t('materialDialog.later', { kind }) }}</p>
    <div v-if="isNew && !asksKind && kinds.includes('panels')">
      <AppButton small variant="quiet" :icon="RectangleHorizontal" @click="askForSheets">{{
        t('materialDialog.sheetsInstead')
      }}</AppButton>
    </div>
  </FormDialog>
</template>

<style scoped>
.saw {
  grid-template-columns: 1fr 1fr;
}
</style>
