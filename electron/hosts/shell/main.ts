// The entry of the Electron shell: what must happen before Electron is ready.
import { app, dialog } from 'electron';
import { join } from 'node:path';
import { LANGUAGES, type Language } from '../../../shared/messages/language.ts';
import { translate, type Translate } from '../../../shared/messages/translate.ts';
import { openLocalState } from './local-state.ts';
import { secludeBeforeReady } from './harden-session.ts';

const memory = openLocalState(join(app.getPath('userData'), 'window.json'));
const t: Translate = (code, values) => translate(memory.values.language ?? systemLanguage(), code, values);

function systemLanguage(): Language {
  const spoken = app.getPreferredSystemLanguages().map((locale) => LANGUAGES.find((known) => locale.startsWith(known)));
  return spoken.find(Boolean) ?? 'en';
}

function giveUp(cause: unknown): void {
  dialog.showErrorBox('Kroj', t('shell.cannotStart', { cause: String(cause) }));
  app.exit(1);
}

// The lock comes before the database. A second start only brings the first window forward.
if (app.requestSingleInstanceLock()) {
  secludeBeforeReady();
  app
    .whenReady()
    // Loaded late, so that a library that fails to load ends in the error box too.
    .then(async () => (await import('./start.ts')).start(memory, t, giveUp))
    .catch(giveUp);
} else {
  app.quit();
}
