import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { Settings } from '../../shared/api/settings.ts';
import type { Outcome } from '../../shared/failure.ts';
import { LANGUAGES, type Language } from '../../shared/messages/language.ts';
import { useQuery, send } from './queries.ts';

export function systemLanguage(): Language {
  const spoken = navigator.languages.map((tag) => LANGUAGES.find((language) => language === tag.split('-')[0]));
  return spoken.find(Boolean) ?? 'en';
}

/** Where the database cannot be opened, the screen that says so still needs a language. */
const DEFAULTS: Settings = { language: null, workshopName: '', currency: null, unit: 'mm', dateOrder: null };

export const useSettings = defineStore('settings', () => {
  const { data, refetch } = useQuery('settings/get', () => ({}));
  const save = (changes: Partial<Settings>): Promise<Outcome<Settings>> => send('settings/save', changes);
  return { settings: computed(() => data.value ?? DEFAULTS), refetch, save };
});
