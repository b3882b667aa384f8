import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { projectRoot } from './source-resources.ts';

export const launcher = join(projectRoot, 'build/kroj.js');

/** Runs the real `kroj serve` on a free port. */
export async function startServer(dataFolder, { command = [process.execPath, launcher], ...options } = {}) {
  const child = spawn(command[0], [...command.slice(1), 'serve', '--data', dataFolder], options);
  const exited = once(child, 'close');
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  if (typeof address !== 'string') throw new Error(`kroj serve ended with ${address}: ${errors}`);

  return {
    address,
    async attempt(name, input?) {
      const response = await fetch(`${address}api/${name}`, { method: 'POST', body: JSON.stringify({ input }) });
      return (await response.json()).outcome;
    },
    async stop() {
      child.kill();
      return (await exited)[0];
    },
  };
}
