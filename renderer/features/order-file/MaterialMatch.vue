<!-- One material of an order file: which of the workshop's it becomes, and how the two differ. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { FileMaterial, FileMaterialChoice } from '../../../shared/api/office/order-file.ts';
import type { StockRow } from '../../../shared/api/stock.ts';
import type { Size } from '../../../shared/kinds/shape.ts';
import { stockSizeText } from '../../../shared/kinds/size-text.ts';
import { changesPlan, materialDifferences, type FileSetting } from '../../../shared/orders/material-differences.ts';
import { formatPrice, quotedPriceOf } from '../../../shared/prices/parse-price.ts';
import CheckField from '../../components/fields/CheckField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import { format, language, locale, t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import { useSettings } from '../../stores/settings.ts';

const { material, newName, stock, currency, hasOtherCurrency } = defineProps<{
  material: FileMaterial;
  newName: string;
  stock: readonly StockRow[];
  currency: string | null;
  hasOtherCurrency: boolean;
}>();
const choice = defineModel<FileMaterialChoice>({ required: true });
const materials = useMaterials();
const workshop = useSettings();
const { kind } = material;

const options = computed(() => [
  { value: null, label: t('orderFile.new', { name: newName }) },
  ...materials.ofKind(kind).map(({ id, name }) => ({ value: id, label: name })),
]);
const isNew = computed(() => choice.value.materialId === null);
/** The chosen one, or else the namesake that a new one would stand beside. */
const own = computed(() => {
  const found = materials.byId.get(choice.value.materialId ?? 0) ?? materials.named(material.name);
  return found?.kind === kind ? found : undefined;
});
const differences = computed(() => {
  const types = stock.filter((row) => row.materialId === own.value?.id && row.kind === 'bar');
  return own.value && materialDifferences(material, own.value, types);
});

const sizeText = (size: Size): string => stockSizeText(kind, size, workshop.settings.unit, language.value);

function valueText(setting: FileSetting, settings: FileMaterial['settings']): string {
  const value = settings[setting];
  if (setting === 'stages' || setting === 'firstCut' || setting === 'turning')
    return t('rack.choice', { choice: `${setting}_${value}` });
  if (typeof value === 'boolean') return t('import.yesOrNo', { yes: String(value) });
  if (typeof value !== 'number') return '–';
  return setting === 'maxLengthsPerBar' ? String(value) : format.lengthWithUnit(value, workshop.settings.unit);
}

function priceText(row: Pick<StockRow, 'price' | 'rate'>, shownIn: string | null): string {
  const price = quotedPriceOf(row);
  return price ? formatPrice(price, shownIn, language.value) : '–';
}

const findings = computed(() => {
  const [mine, found] = [own.value, differences.value];
  if (!mine || !found) return [];
  return [
    ...found.settings.map((setting) => {
      const label = setting === 'allowance' ? t('allowance.label') : t(`rack.${setting}`, { kind });
      return t('orderFile.setting', {
        setting: label,
        theirs: valueText(setting, material.settings),
        own: valueText(setting, mine),
      });
    }),
    ...(found.missing.length > 0 ? [t('orderFile.missing', { sizes: found.missing.map(sizeText).join(', ') })] : []),
    ...found.prices.map(({ theirs, own }) => {
      const setting = `${t('rack.price')} ${sizeText(theirs)}`.trim();
      return t('orderFile.setting', {
        setting,
        theirs: priceText(theirs, currency),
        own: priceText(own, locale.currency),
      });
    }),
  ];
});
const offersPrices = computed(() =>
  isNew.value ? material.stock.some(({ price }) => price !== null) : Boolean(differences.value?.prices.length),
);

function choose(materialId: number | null): void {
  choice.value = { materialId, takeSettings: false, takePrices: materialId === null && !hasOtherCurrency };
}
</script>

<template>
  <tr>
    <th scope="row">{{ material.name }}</th>
    <td class="choice">
      <SelectField
        :model-value="choice.materialId"
        :label="t('orderFile.useFor', { name: material.name })"
        :options
        hide-label
        @update:model-value="choose"
      />
    </td>
    <td class="small">
      <p v-if="isNew">{{ t('orderFile.isNew') }}</p>
      <p v-else-if="findings.length === 0">{{ t('orderFile.same') }}</p>
      <template v-if="own && findings.length > 0">
        <p>{{ t('orderFile.differs', { name: own.name }) }}</p>
        <ul>
          <li v-for="text in findings" :key="text">{{ text }}</li>
        </ul>
      </template>
      <CheckField
        v-if="!isNew && differences && changesPlan(differences)"
        :model-value="choice.takeSettings"
        :label="t('orderFile.takeSettings')"
        @update:model-value="choice = { ...choice, takeSettings: $event }"
      />
      <CheckField
        v-if="offersPrices"
        :model-value="choice.takePrices"
        :label="t('orderFile.takePrices')"
        @update:model-value="choice = { ...choice, takePrices: $event }"
      />
    </td>
  </tr>
</template>

<style scoped>
tr > :is(th, td) {
  padding-block: var(--space-2);
  vertical-align: baseline;
}

.choice {
  width: 18rem;
}

ul {
  margin: 0;
  padding-left: var(--space-4);
}
</style>
