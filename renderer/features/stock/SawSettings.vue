<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Material } from '../../../shared/api/stock.ts';
import { massPerMetre } from '../../../shared/prices/rate.ts';
import CountField from '../../components/fields/CountField.vue';
import ParsedField from '../../components/fields/ParsedField.vue';
import SavedValue from '../../components/fields/SavedValue.vue';
import { numberCodec } from '../../components/fields/value-codecs.ts';
import FoldOut from '../../components/layout/FoldOut.vue';
import { format, t } from '../../composables/text.ts';
import { hasUnusualSetting, SETTINGS, type SaveSetting } from './material-settings.ts';
import MaterialSetting from './MaterialSetting.vue';
import SubstanceSettings from './SubstanceSettings.vue';

const { material } = defineProps<{ material: Material; save: SaveSetting }>();
const { kind } = material;
const showsMore = shallowRef(hasUnusualSetting(material));
/** As it follows from the section and the density. */
const weight = computed(() => massPerMetre({ ...material, kgPerMetre: null }));
</script>

<template>
  <section class="card" :aria-label="t('rack.saw')">
    <div class="fields">
      <MaterialSetting v-for="name in SETTINGS[kind].usual" :key="name" :material :name :save />
      <SavedValue
        v-if="kind !== 'edging'"
        v-slot="{ field, error }"
        :value="material.bundleSize"
        :empty="1"
        :save="(size) => save('bundleSize', size)"
      >
        <CountField v-bind="field" :error :label="t('rack.bundleSize', { kind })" :most="1000" optional />
      </SavedValue>
      <SavedValue
        v-if="kind === 'bars'"
        v-slot="{ field, error }"
        :value="material.maxLengthsPerBar"
        :save="(most) => save('maxLengthsPerBar', most)"
      >
        <CountField
          v-bind="field"
          :error
          :label="t('rack.maxLengthsPerBar')"
          :placeholder="t('rack.noLimit')"
          :most="1000"
          optional
        />
      </SavedValue>
      <SavedValue
        v-if="kind === 'bars'"
        v-slot="{ field, error }"
        :value="material.kgPerMetre"
        :save="(mass) => save('kgPerMetre', mass || null)"
        :show="(mass) => format.number(mass, 6)"
      >
        <ParsedField
          v-bind="field"
          :error
          :label="t('rack.kgPerMetre')"
          suffix="kg/m"
          :placeholder="weight === null ? undefined : format.number(weight, 4)"
          :codec="numberCodec(100_000)"
          optional
        />
      </SavedValue>
    </div>
    <FoldOut v-if="kind === 'bars' || kind === 'panels'" v-model:open="showsMore" :title="t(`rack.more.${kind}`)">
      <div class="fields">
        <MaterialSetting v-for="name in SETTINGS[kind].more" :key="name" :material :name :save />
      </div>
    </FoldOut>
    <SubstanceSettings v-if="kind !== 'edging'" :material :save />
  </section>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
  gap: var(--space-2) var(--space-4);
}

.card {
  display: grid;
  gap: var(--space-2);
  padding-block: var(--space-3);
}
</style>
