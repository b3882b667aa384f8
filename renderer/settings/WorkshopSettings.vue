<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { TEXT_LIMITS } from '../../shared/text-limits.ts';
import { LANGUAGES, LOCALE, type Language } from '../../shared/language.ts';
import { UNITS } from '../../shared/length.ts';
import { systemLanguage, useSettings } from '../stores/settings.ts';
import { registerPendingSave } from '../ui/pending-saves.ts';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { useText } from '../ui/use-text.ts';

/** Each in its own tongue, so that it can be found from any other. */
const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', hr: 'Hrvatski', de: 'Deutsch' };
const COMMON_CURRENCIES = ['EUR', 'USD', 'GBP', 'CHF'];

const { t, language } = useText();
const store = useSettings();
const workshopName = shallowRef(store.settings.workshopName);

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

async function saveName(): Promise<boolean> {
  return workshopName.value === store.settings.workshopName || store.save({ workshopName: workshopName.value });
}

registerPendingSave(saveName);
</script>

<template>
  <section class="card stack">
    <h2>{{ t('workshop.title') }}</h2>
    <div class="fields">
      <TextField
        v-model="workshopName"
        :label="t('workshop.name')"
        :hint="t('workshop.nameHint')"
        :maxlength="TEXT_LIMITS.name"
        @change="saveName"
      />
      <SelectField
        :model-value="store.settings.language"
        :label="t('workshop.language')"
        :options="languages"
        @update:model-value="store.save({ language: $event })"
      />
      <SelectField
        :model-value="store.settings.currency"
        :label="t('workshop.currency')"
        :hint="t('workshop.currencyHint')"
        :options="currencies"
        @update:model-value="store.save({ currency: $event })"
      />
      <SelectField
        :model-value="store.settings.unit"
        :label="t('workshop.unit')"
        :hint="t('workshop.unitHint')"
        :options="UNITS.map((value) => ({ value, label: t(`workshop.unit.${value}`) }))"
        @update:model-value="store.save({ unit: $event })"
      />
    </div>
  </section>
</template>

<style scoped>
.fields {
  grid-template-columns: 1fr 1fr;
}
</style>
