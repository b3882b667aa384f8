import { onTestFinished } from 'vitest';
import type { OutputFile } from '../../electron/app/context.ts';
import { openApp } from '../../electron/app/open-app.ts';
import type { CallInput, CallName, CallResult } from '../../shared/api/contract.ts';
import type { Outcome } from '../../shared/failure.ts';
import { translate } from '../../shared/messages/translate.ts';
import { testResources } from './resources.ts';
import { temporaryFolder } from './temporary-folder.ts';

const throughJson = (value) => (value === undefined ? undefined : JSON.parse(JSON.stringify(value)));

export type TestApp = Awaited<ReturnType<typeof openTestApp>>;

/**
 * The real app on a real database file, closed when the running test ends. Call it in a test or in `beforeEach`.
 * Pass another app's `dataFolder` for a restart or for a second program.
 */
export async function openTestApp({ dataFolder = temporaryFolder(), host = {}, ...options } = {}) {
  const saved: OutputFile[] = [];
  const opened: OutputFile[] = [];
  const app = await openApp({
    dataFolder,
    resources: testResources,
    host: { saveFile: async (file) => saved.push(file) > 0, openPdf: async (file) => void opened.push(file), ...host },
    ...options,
  });
  let closing;
  const close = () => (closing ??= app.close());
  onTestFinished(close);

  async function attempt<Name extends CallName>(name: Name, input?: CallInput<Name>) {
    return throughJson(await app.call(name, throughJson(input))) as Outcome<CallResult<Name>>;
  }

  /** The value of a call that must succeed. */
  async function call<Name extends CallName>(name: Name, input?: CallInput<Name>) {
    const outcome = await attempt(name, input);
    if (outcome.ok) return outcome.value;
    throw new Error(
      `${name}: ${outcome.failure.code}: ${translate('en', outcome.failure.code, outcome.failure.values)}`,
    );
  }

  /** The failure of a call that must be refused. */
  async function refusal<Name extends CallName>(name: Name, input?: CallInput<Name>) {
    const outcome = await attempt(name, input);
    if (outcome.ok) throw new Error(`${name} was not refused`);
    // Throws if a value of the message is missing.
    translate('en', outcome.failure.code, outcome.failure.values);
    return outcome.failure;
  }

  return { call, attempt, refusal, saved, opened, dataFolder, context: app.context, close };
}
