import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { runSolve } from '../../electron/hosts/command/solve.ts';
import { testResources } from './resources.ts';
import { temporaryFolder } from './temporary-folder.ts';

/** Runs `kroj solve` on a file with this name and content. */
export async function solve(name, content, ...args) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, typeof content === 'string' || content instanceof Buffer ? content : JSON.stringify(content));
  const [out, errors] = [[], []];
  vi.spyOn(console, 'log').mockImplementation((text) => out.push(text));
  vi.spyOn(console, 'error').mockImplementation((text) => errors.push(text.replace(path, name)));
  const status = await runSolve([path, ...args], testResources).finally(() => vi.restoreAllMocks());
  return {
    status,
    errors,
    text: out.join('\n'),
    results: args.includes('--json') ? out.map((line) => JSON.parse(line)) : [],
  };
}
