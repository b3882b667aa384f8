<!-- What prices by weight or volume follow from, and the allowance. Folded away, with its values in the title. -->
<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Material } from '../../../shared/api/stock.ts';
import LengthField from '../../components/fields/LengthField.vue';
import ParsedField from '../../components/fields/ParsedField.vue';
import SavedValue from '../../components/fields/SavedValue.vue';
import { numberCodec, sectionCodec } from '../../components/fields/value-codecs.ts';
import FoldOut from '../../components/layout/FoldOut.vue';
import { format, t } from '../../composables/text.ts';
import { useSettings } from '../../stores/settings.ts';
import type { SaveSetting } from './material-settings.ts';

const { material } = defineProps<{ material: Material; save: SaveSetting }>();
const workshop = useSettings();
const { kind } = material;
const open = shallowRef(false);

const title = computed(() => {
  const [{ section, density, allowance }, { unit }] = [material, workshop.settings];
  const values = [
    section && sectionCodec(unit).show(section),
    density && `${format.number(density, 6)} kg/m³`,
    allowance && `+${format.lengthWithUnit(allowance, unit)}`,
  ].filter(Boolean);
  return t('price.more', { kind }) + (values.length > 0 && !open.value ? `: ${values.join(' · ')}` : '');
});
</script>

<template>
  <FoldOut v-model:open="open" :title>
    <div class="fields">
      <SavedValue
        v-if="kind === 'bars'"
        v-slot="{ field, error }"
        :value="material.section"
        :save="(section) => save('section', section)"
        :show="sectionCodec(workshop.settings.unit).show"
      >
        <ParsedField
          v-bind="field"
          :error
          :label="t('price.section')"
          :hint="t('price.sectionHint')"
          :codec="sectionCodec(workshop.settings.unit)"
          :suffix="workshop.settings.unit"
          optional
        />
      </SavedValue>
      <SavedValue
        v-slot="{ field, error }"
        :value="material.density"
        :save="(density) => save('density', density || null)"
        :show="(density) => format.number(density, 6)"
      >
        <ParsedField
          v-bind="field"
          :error
          :label="t('price.density')"
          :hint="t('price.densityHint')"
          :codec="numberCodec(100_000)"
          suffix="kg/m³"
          optional
        />
      </SavedValue>
      <SavedValue
        v-slot="{ field, error }"
        :value="material.allowance"
        :empty="0"
        :save="(length) => save('allowance', length)"
        :show="(length) => format.lengthWithUnit(length, workshop.settings.unit)"
      >
        <LengthField
          v-bind="field"
          :error
          :label="t('allowance.label')"
          :hint="t('allowance.hint', { kind })"
          :unit="workshop.settings.unit"
          allow-zero
          optional
        />
      </SavedValue>
    </div>
  </FoldOut>
</template>
