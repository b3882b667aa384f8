<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import { DATE_ORDERS } from '../../../shared/values/format.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { LANGUAGES, LOCALE, type Language } from '../../../shared/messages/language.ts';
import { systemLanguage, useSettings } from '../../stores/settings.ts';
import SavedValue from '../../components/fields/SavedValue.vue';
import SelectField from '../../components/fields/SelectField.vue';
import TextField from '../../components/fields/TextField.vue';
import { language, t } from '../../composables/text.ts';
import UnitSetting from './UnitSetting.vue';

/** Each in its own tongue, so that it can be found from any other. */
const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', hr: 'Hrvatski', de: 'Deutsch' };
const COMMON_CURRENCIES = ['EUR', 'USD', 'GBP', 'CHF'];

const { save } = useSettings();
const { settings } = storeToRefs(useSettings());

const languages = computed(() => [
  { value: null, label: t('workshop.systemLanguage', { language: LANGUAGE_NAMES[systemLanguage()] }) },
  ...LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] })),
]);

const currencies = computed(() => {
  const names = new Intl.DisplayNames(LOCALE[language.value], { type: 'currency' });
  const codes = new Set([...COMMON_CURRENCIES, ...Intl.supportedValuesOf('currency')]);
  return [
    { value: null, label: t('workshop.noCurrency') },
    ...[...codes].map((value) => ({ value, label: `${value} · ${names.of(value)}` })),
  ];
});

const dateOrders = computed(() => DATE_ORDERS.map((value) => ({ value, label: t(`workshop.dates.${value}`) })));
</script>

<template>
  <section class="card stack">
    <h2>{{ t('workshop.title') }}</h2>
    <div class="fields">
      <SavedValue
        v-slot="{ field, error }"
        :value="settings.workshopName"
        :save="(workshopName) => save({ workshopName })"
        lazy
      >
        <TextField
          v-bind="field"
          :error
          :label="t('workshop.name')"
          :hint="t('workshop.nameHint')"
          :maxlength="TEXT_LIMITS.name"
        />
      </SavedValue>
      <SavedValue v-slot="{ field, error }" :value="settings.language" :save="(chosen) => save({ language: chosen })">
        <SelectField v-bind="field" :error :label="t('workshop.language')" :options="languages" />
      </SavedValue>
      <SavedValue v-slot="{ field, error }" :value="settings.currency" :save="(currency) => save({ currency })">
        <SelectField
          v-bind="field"
          :error
          :label="t('workshop.currency')"
          :hint="t('workshop.currencyHint')"
          :options="currencies"
        />
      </SavedValue>
      <UnitSetting />
      <SavedValue
        v-if="language === 'en'"
        v-slot="{ field, error }"
        :value="settings.dateOrder ?? 'day-first'"
        :save="(dateOrder) => save({ dateOrder })"
      >
        <SelectField v-bind="field" :error :label="t('workshop.dates')" :options="dateOrders" />
      </SavedValue>
    </div>
  </section>
</template>

<style scoped>
.fields {
  grid-template-columns: 1fr 1fr;
}
</style>
