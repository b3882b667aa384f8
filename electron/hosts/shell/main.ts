// The entry of the Electron shell: what must happen before Electron is ready.
import { app, dialog, Menu } from 'electron';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { LANGUAGES, type Language } from '../../../shared/messages/language.ts';
import { translate, type Translate } from '../../../shared/messages/translate.ts';
import { builtResources } from '../built-files.ts';
import { startAppThread } from './app-thread.ts';
import { hardenBeforeReady } from './harden-session.ts';
import { openLocalState } from './local-state.ts';
import { collectOpenedFiles } from './opened-files.ts';
import { start } from './start.ts';

const memory = openLocalState(join(app.getPath('userData'), 'window.json'));
const t: Translate = (code, values) => translate(memory.values.language ?? systemLanguage(), code, values);

function systemLanguage(): Language {
  const spoken = app.getPreferredSystemLanguages().map((locale) => LANGUAGES.find((known) => locale.startsWith(known)));
  return spoken.find(Boolean) ?? 'en';
}

function giveUp(cause: unknown): void {
  console.error(cause);
  dialog.showErrorBox('Kroj', t('shell.cannotStart', { cause: String(cause) }));
  app.exit(1);
}

// Chromium's own switches stand among the arguments.
function dataOption(): string | undefined {
  const options = { data: { type: 'string' } } as const;
  const { data } = parseArgs({ args: process.argv.slice(1), options, strict: false }).values;
  return typeof data === 'string' ? data : undefined;
}

// The lock comes before the database. A second start only brings the first window forward.
if (app.requestSingleInstanceLock()) {
  // The database opens while Electron gets ready.
  const kroj = startAppThread(builtResources, { dataOption: dataOption(), ownFolder: app.getPath('userData') });
  hardenBeforeReady();
  collectOpenedFiles();
  // Or Electron would first build a menu of its own.
  Menu.setApplicationMenu(null);
  app
    .whenReady()
    .then(() => start(kroj, memory, t, giveUp))
    .then(() => kroj.ended)
    .catch(giveUp);
} else {
  app.quit();
}
