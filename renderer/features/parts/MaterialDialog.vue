<!-- Makes a new material with its first bar or sheet, or that for a material that has none. -->
<script setup lang="ts">
import { Package, RectangleHorizontal } from '@lucide/vue';
import { computed, nextTick, reactive, shallowReactive, shallowRef, useTemplateRef } from 'vue';
import type { Material } from '../../../shared/api/stock.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { ITEM_LENGTH, type MaterialKind } from '../../../shared/kinds/material-settings.ts';
import { priceFields } from '../../../shared/prices/parse-price.ts';
import { priceOfPiece, UNKNOWN_SUBSTANCE, type QuotedPrice, type Substance } from '../../../shared/prices/rate.ts';
import { UNIT_LENGTH, type Unit } from '../../../shared/values/length.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import CheckField from '../../components/fields/CheckField.vue';
import LengthField from '../../components/fields/LengthField.vue';
import ParsedField from '../../components/fields/ParsedField.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import TextField from '../../components/fields/TextField.vue';
import { numberCodec, priceCodec, sectionCodec } from '../../components/fields/value-codecs.ts';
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
const asksKind = computed(
  () => isNew && kinds.length > 1 && (cutsSheets || materials.ofKind('item').length > 0 || kind.value !== 'bars'),
);
const bar = reactive<Record<'length' | 'width', number | null>>({ length: null, width: null });
const price = shallowRef<QuotedPrice | null>(null);
/** What a price by the kilogram, square metre or cubic metre needs to know. */
const substance = shallowReactive<Substance>({ ...UNKNOWN_SUBSTANCE });
const needs = computed(() => {
  const per = isNew && price.value?.per;
  const isBar = kind.value === 'bars';
  return {
    section: isBar && (per === 'kg' || per === 'm2' || per === 'm3'),
    thickness: kind.value === 'panels' && (per === 'kg' || per === 'm3'),
    density: per === 'kg' && (isBar || kind.value === 'panels'),
    kgPerMetre: per === 'kg' && (isBar || kind.value === 'edging'),
  };
});
const needsMore = computed(() => Object.values(needs.value).some(Boolean));
const substanceFields = useTemplateRef('substanceFields');
const settings = reactive({
  bars: startingSettings('bars', materials.ofKind('bars'), unit),
  panels: startingSettings('panels', materials.ofKind('panels'), unit),
  edging: startingSettings('edging', materials.ofKind('edging'), unit),
  item: startingSettings('item', [], unit),
});
const grain = shallowRef(false);
const lengthField = useTemplateRef('lengthField');

const wasSent = shallowRef(false);

async function askFor(other: MaterialKind): Promise<void> {
  kind.value = other;
  await nextTick();
  lengthField.value?.querySelector('input')?.focus();
}

async function submit(actionId: string): Promise<Outcome<unknown>> {
  const isSheet = kind.value === 'panels';
  const length = kind.value === 'edging' ? UNIT_LENGTH.m : kind.value === 'item' ? ITEM_LENGTH : (bar.length ?? 0);
  const stock = { length, ...priceFields(price.value), ...(isSheet && { width: bar.width }) };
  const known = Object.fromEntries(
    Object.entries(substance).filter(([field, value]) => value && needs.value[field as keyof Substance]),
  );
  const priced = isNew && price.value && priceOfPiece(price.value, stock, substance);
  if (priced && !priced.ok) return priced;
  wasSent.value = !isNew || (name.value.trim() !== '' && !materials.named(name.value));
  if (wasSent.value) emit('sent', name.value.trim(), kind.value);
  const lengths = Object.fromEntries(
    settings[kind.value].flatMap(({ field, value }) => (value ? [[field, value]] : [])),
  );
  const fields = { name: name.value, kind: kind.value, ...lengths, ...known, ...(isSheet && { grain: grain.value }) };
  const outcome = isNew
    ? await send('material/create', { actionId, ...fields, bar: stock })
    : await send('stock/add', { actionId, materialId: material.id, ...stock });

  if (outcome.ok) emit('done', isNew ? outcome.value.id : material.id);
  return outcome;
}

let hasSeenSubstance = false;

/** Its fields appear as the price is left, when Tab has already chosen the field after them. */
function goToSubstance({ relatedTarget }: FocusEvent): void {
  if (hasSeenSubstance || !substanceFields.value) return;
  hasSeenSubstance = true;
  if (lengthField.value?.contains(relatedTarget as Node | null)) substanceFields.value.querySelector('input')?.focus();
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
        v-if="kind !== 'item'"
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
      <ParsedField
        v-model="price"
        :label="t('materialDialog.price', { kind })"
        :hint="locale.currency ? (kind === 'item' ? undefined : t('price.hint')) : t('materialDialog.noCurrency')"
        :codec="priceCodec"
        :suffix="price?.per ? null : locale.currency"
        optional
      />
    </div>
    <div v-if="needsMore" ref="substanceFields" class="fields">
      <ParsedField
        v-if="needs.section"
        v-model="substance.section"
        :label="t('price.section')"
        :hint="t('price.sectionHint')"
        :codec="sectionCodec(unit)"
        :suffix="unit"
        optional
      />
      <LengthField
        v-if="needs.thickness"
        v-model="substance.thickness"
        :label="t('rack.thickness', { kind })"
        :unit
        optional
      />
      <ParsedField
        v-if="needs.density"
        v-model="substance.density"
        :label="t('price.density')"
        :hint="t('price.densityHint')"
        :codec="numberCodec(100_000)"
        suffix="kg/m³"
        optional
      />
      <ParsedField
        v-if="needs.kgPerMetre"
        v-model="substance.kgPerMetre"
        :label="t('rack.kgPerMetre')"
        :hint="needs.section ? t('price.weightHint') : undefined"
        :codec="numberCodec(100_000)"
        suffix="kg/m"
        optional
      />
    </div>
    <CheckField v-if="isNew && kind === 'panels'" v-model="grain" :label="t('rack.grain')" />
    <div v-if="isNew && kind !== 'item'" :key="kind" class="fields saw" @focusin="goToSubstance">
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
      <ParsedField
        v-if="kind === 'edging'"
        v-model="price"
        :label="t('materialDialog.price', { kind })"
        :codec="priceCodec"
        :suffix="price?.per ? null : locale.currency"
        optional
      />
    </div>
    <p class="small muted">{{ t('materialDialog.later', { kind }) }}</p>
    <div v-if="isNew && !asksKind && kinds.includes('panels')" class="row">
      <AppButton small variant="quiet" :icon="RectangleHorizontal" @click="askFor('panels')">{{
        t('materialDialog.sheetsInstead')
      }}</AppButton>
      <AppButton small variant="quiet" :icon="Package" @click="askFor('item')">{{ t('items.instead') }}</AppButton>
    </div>
  </FormDialog>
</template>

<style scoped>
.saw {
  grid-template-columns: 1fr 1fr;
}
</style>
