import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import type { Call } from '../../shared/api/call.ts';
import { contract } from '../../shared/api/contract.ts';
import { storageCalls } from '../../shared/api/storage.ts';
import { fail, Refusal, succeed, type Outcome } from '../../shared/failure.ts';
import { checkInput } from './check-input.ts';
import type { Context, Host } from './context.ts';
import { explainError } from './explain-error.ts';
import { allHandlers } from './handlers.ts';
import { openLog } from './log.ts';
import type { Resources } from './resources.ts';
import { hasVanished } from './storage/data-folder.ts';
import type { DataLocation } from './storage/data-location.ts';
import { DataStore } from './storage/data-store.ts';
import { createSolverPool } from './workers/solver-pool.ts';

export interface AppOptions extends DataLocation {
  host: Host;
  resources: Resources;
  now?: () => Date;
}

export interface App {
  readonly context: Context;
  /**
   * The one gate of every door. It trusts no argument and never rejects.
   * `dataId` is that of the data which the caller shows: if a restore has replaced it, the call is refused.
   */
  call(name: string, input: unknown, dataId?: unknown): Promise<Outcome<unknown>>;
  close(): Promise<void>;
}

/** Opens even where the database cannot be used, so that the page can say why and offer a way out. */
export async function openApp({ host, resources, now = () => new Date(), ...location }: AppOptions): Promise<App> {
  const { dataFolder, logFile } = location;
  const log = openLog(logFile ?? join(dataFolder, 'kroj.log'), () => !logFile && hasVanished(dataFolder));
  const data = new DataStore(location, log, now, resources);
  await data.open();
  log.write(`Kroj ${manifest.version} starts on ${process.platform} ${process.arch}, Node ${process.versions.node}`);
  const context: Context = {
    get db() {
      return data.db;
    },
    data,
    log,
    solver: createSolverPool(resources),
    host,
    resources,
    now,
  };
  const calls: Record<string, Call> = contract;
  const handlers = allHandlers(context) as Record<string, (input: unknown) => unknown>;

  return {
    context,
    async call(name, input, dataId) {
      if (!Object.hasOwn(calls, name)) return fail('call.unknown', { name: name.slice(0, 100) });
      // These also work on replaced data, and look into other databases than the one in use.
      const isAboutStorage = Object.hasOwn(storageCalls, name);
      try {
        const checked = checkInput(name, calls[name].input, input);
        if (!checked.ok) return checked;
        await data.ready();
        const isReplaced = dataId !== undefined && data.dataId !== null && dataId !== data.dataId;
        if (isReplaced && !isAboutStorage) return fail('data.replaced');
        return succeed(await handlers[name](checked.value));
      } catch (error) {
        if (!(error instanceof Refusal)) log.write(name, error);
        if (!isAboutStorage) data.notice(error);
        const failure = isAboutStorage && data.problem ? explainError(error) : data.explain(error);
        if (failure.code === 'call.failed') console.error(name, error);
        return { ok: false, failure };
      }
    },
    async close() {
      await context.solver.close();
      await data.close();
    },
  };
}
