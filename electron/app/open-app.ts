import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { migrate } from '../../db/migrate.ts';
import { openDatabase } from '../../db/open.ts';
import type { Call } from '../../shared/api/call.ts';
import { contract } from '../../shared/api/contract.ts';
import { fail, Refusal, succeed, type Outcome } from '../../shared/failure.ts';
import type { Context, Host } from './context.ts';
import { explainError } from './explain-error.ts';
import { allHandlers } from './handlers.ts';
import type { Resources } from './resources.ts';
import { createSolverPool } from './solving/solver-pool.ts';

export interface AppOptions {
  dataFolder: string;
  host: Host;
  resources: Resources;
  now?: () => Date;
}

export interface App {
  readonly context: Context;
  /** The one gate of every door. It trusts neither argument and never rejects. */
  call(name: string, input: unknown): Promise<Outcome<unknown>>;
  close(): Promise<void>;
}

export async function openApp({ dataFolder, host, resources, now = () => new Date() }: AppOptions): Promise<App> {
  mkdirSync(dataFolder, { recursive: true });
  const db = openDatabase(join(dataFolder, 'kroj.sqlite'));
  migrate(db);
  const context: Context = { db, solver: createSolverPool(resources), host, resources, now };
  const calls: Record<string, Call> = contract;
  const handlers = allHandlers(context) as Record<string, (input: unknown) => unknown>;

  return {
    context,
    async call(name, input) {
      if (!Object.hasOwn(calls, name)) return fail('call.unknown', { name });
      try {
        const parsed = calls[name].input.safeParse(input);
        if (parsed.success) return succeed(await handlers[name](parsed.data));
        const [{ path, message }] = parsed.error.issues;
        return fail('call.invalid', { place: [name, ...path].join('.'), cause: message });
      } catch (error) {
        if (!(error instanceof Refusal)) console.error(name, error);
        return { ok: false, failure: explainError(error) };
      }
    },
    async close() {
      await context.solver.close();
      db.close();
    },
  };
}
