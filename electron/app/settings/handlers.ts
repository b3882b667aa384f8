import type { Handlers } from '../../../shared/api/call.ts';
import type { settingsCalls } from '../../../shared/api/settings.ts';
import type { Context } from '../context.ts';
import { readSettings, saveSettings } from './settings.ts';

export const settingsHandlers = (context: Context): Handlers<typeof settingsCalls> => ({
  'settings/get': () => readSettings(context.db),
  'settings/save': (changes) => saveSettings(context.db, changes),
});
