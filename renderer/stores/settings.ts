import { defineStore } from 'pinia';
import { ref, watchEffect } from 'vue';
import type { Settings } from '../../shared/api/settings.ts';
import type { Outcome } from '../../shared/failure.ts';
import { LANGUAGES, type Language } from '../../shared/messages/language.ts';
import { api } from '../transport/api.ts';
import { setMenuLanguage } from '../app/window.ts';
import { locale } from '../composables/use-text.ts';

export function systemLanguage(): Language {
  const spoken = navigator.languages.map((tag) => LANGUAGES.find((language) => language === tag.split('-')[0]));
  return spoken.find(Boolean) ?? 'en';
}

export const useSettings = defineStore('settings', () => {
  const settings = ref<Settings>({ language: null, workshopName: '', currency: null, unit: 'mm', dateOrder: null });

  watchEffect(() => {
    locale.language = settings.value.language ?? systemLanguage();
    locale.dateOrder = settings.value.dateOrder;
    locale.currency = settings.value.currency;
    document.documentElement.lang = locale.language;
    setMenuLanguage(locale.language);
  });

  /** Where the database cannot be opened, the screen that says so still needs a language: the defaults stay. */
  async function reload(): Promise<void> {
    const outcome = await api['settings/get']({});
    if (outcome.ok) settings.value = outcome.value;
  }

  async function save(changes: Partial<Settings>): Promise<Outcome<Settings>> {
    const outcome = await api['settings/save'](changes);
    if (outcome.ok) settings.value = outcome.value;
    return outcome;
  }

  return { settings, reload, save };
});
