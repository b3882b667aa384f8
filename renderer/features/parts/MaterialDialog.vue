<!-- Makes a new material with its first bar, or a bar for a material that has none. -->
<script setup lang="ts">
import { reactive, shallowRef } from 'vue';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import type { Material } from '../../../shared/api/stock.ts';
import type { Length, Unit } from '../../../shared/values/length.ts';
import type { Money } from '../../../shared/values/money.ts';
import { startingKerf, startingMinOffcut } from '../../../shared/bars/starting-kerf.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { useMaterials } from '../../stores/materials.ts';
import LengthField from '../../components/fields/LengthField.vue';
import MoneyField from '../../components/fields/MoneyField.vue';
import TextField from '../../components/fields/TextField.vue';
import { locale, t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import FormDialog from '../../components/layout/FormDialog.vue';

const { material, unit } = defineProps<{ material: Material | string; unit: Unit; closesAtOnce?: boolean }>();
/** `sent` comes before the answer, unless the name is sure to be refused. */
const emit = defineEmits<{ sent: [name: string]; done: [materialId: number] }>();
const materials = useMaterials();

const isNew = typeof material === 'string';

const name = shallowRef(isNew ? material : material.name);
const bar = reactive<{ length: Length | null; price: Money | null }>({ length: null, price: null });
const saw = reactive<Record<'kerf' | 'trimStart' | 'trimEnd' | 'minOffcut', Length | null>>({
  kerf: startingKerf(materials.active, unit),
  trimStart: null,
  trimEnd: null,
  minOffcut: startingMinOffcut(materials.active, unit),
});

const wasSent = shallowRef(false);

async function submit(actionId: string): Promise<Outcome<unknown>> {
  wasSent.value = !isNew || (name.value.trim() !== '' && !materials.named(name.value));
  if (wasSent.value) emit('sent', name.value.trim());
  const stock = { length: bar.length ?? 0, price: bar.price };
  const sawFields = Object.fromEntries(Object.entries(saw).map(([field, length]) => [field, length ?? 0]));
  const outcome = isNew
    ? await send('material/create', { actionId, name: name.value, ...sawFields, bar: stock })
    : await send('stock/add', { actionId, materialId: material.id, ...stock });

  if (outcome.ok) emit('done', isNew ? outcome.value.id : material.id);
  return outcome;
}
</script>

<template>
  <FormDialog
    :title="isNew ? t('materialDialog.new') : t('materialDialog.bar', { name })"
    :submit-label="t(isNew ? 'materialDialog.create' : 'materialDialog.add')"
    :submit
    :closes-at-once="closesAtOnce && wasSent"
  >
    <TextField
      v-if="isNew"
      v-model="name"
      :label="t('materialDialog.name')"
      :maxlength="TEXT_LIMITS.name"
      :autofocus="!material"
    />
    <div class="fields">
      <LengthField
        v-model="bar.length"
        :label="t('materialDialog.barLength')"
        :unit
        side="down"
        :autofocus="Boolean(material)"
      />
      <MoneyField
        v-model="bar.price"
        :label="t('materialDialog.price')"
        :hint="locale.currency ? undefined : t('materialDialog.noCurrency')"
        optional
      />
    </div>
    <div v-if="isNew" class="fields saw">
      <LengthField v-model="saw.kerf" :label="t('rack.kerf')" :hint="t('materialDialog.kerfHint')" :unit allow-zero />
      <LengthField
        v-model="saw.minOffcut"
        :label="t('rack.minOffcut')"
        :hint="t('materialDialog.minOffcutHint')"
        :unit
        allow-zero
        optional
      />
      <LengthField v-model="saw.trimStart" :label="t('rack.trimStart')" :unit allow-zero optional placeholder="0" />
      <LengthField v-model="saw.trimEnd" :label="t('rack.trimEnd')" :unit allow-zero optional placeholder="0" />
    </div>
    <p class="small muted">{{ t('materialDialog.later') }}</p>
  </FormDialog>
</template>

<style scoped>
.saw {
  grid-template-columns: 1fr 1fr;
}
</style>
