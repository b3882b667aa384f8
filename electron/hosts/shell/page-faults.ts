import { dialog, type WebContents } from 'electron';
import type { Translate } from '../../../shared/messages/translate.ts';
import type { Log } from '../../app/log.ts';

/** Chromium's code for a load that gave way to another. */
const ABORTED = -3;

/** A blank window tells the user nothing, so whatever keeps the page from running is shown and logged. */
export function watchPage(
  contents: WebContents,
  log: Pick<Log, 'write'>,
  t: Translate,
  giveUp: (cause: unknown) => void,
): void {
  contents.on('preload-error', (_event, _path, error) => giveUp(error));
  contents.on('did-fail-load', (_event, code, description, address, isMainFrame) => {
    if (isMainFrame && code !== ABORTED) giveUp(`${description} ${address}`);
  });
  // A missing page loads without failing, as a blank one.
  contents.on('did-navigate', (_event, address, status) => status >= 400 && giveUp(`${status} ${address}`));
  contents.on('console-message', ({ level, message }) => level === 'error' && log.write(`page: ${message}`));

  let hasCrashed = false;
  contents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    if (hasCrashed) return giveUp(reason);
    hasCrashed = true;
    log.write(`the page crashed: ${reason}`);
    dialog.showErrorBox('Kroj', t('shell.pageCrashed'));
    // Navigating from inside this event can crash the main process.
    setImmediate(() => contents.reload());
  });
}
