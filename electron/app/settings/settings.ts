import { inTransaction, type Database } from '../../../db/database.ts';
import { readPreference, writePreference } from '../../../db/tables/preferences.ts';
import { settingsSchema, type Settings } from '../../../shared/api/settings.ts';

const KEY = 'settings';
const DEFAULTS: Settings = { language: null, workshopName: '', currency: null, unit: 'mm', dateOrder: null };

export function readSettings(db: Database): Settings {
  return { ...DEFAULTS, ...readPreference(db, KEY, settingsSchema.partial().strip()) };
}

export function saveSettings(db: Database, changes: Partial<Settings>): Settings {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return inTransaction(db, () => {
    writePreference(db, KEY, { ...readSettings(db), ...Object.fromEntries(given) });
    return readSettings(db);
  });
}
