import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from '../../build/project.js';

export const launcher = join(root, 'build/kroj.js');

/** Runs the real `kroj serve` on a free port. */
export async function startServer(dataFolder, { command = [process.execPath, launcher], ...options } = {}) {
  const child = spawn(command[0], [...command.slice(1), 'serve', '--data', dataFolder], options);
  const exited = once(child, 'close');
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  if (typeof address !== 'string') throw new Error(`kroj serve ended with ${address}: ${errors}`);

  const post = async (name, body) => (await fetch(`${address}api/${name}`, { method: 'POST', body })).json();
  return {
    address,
    post,
    async call(name, input = {}) {
      const { outcome } = await post(name, JSON.stringify({ input }));
      if (!outcome.ok) throw new Error(`${name}: ${JSON.stringify(outcome.failure)}`);
      return outcome.value;
    },
    async stop() {
      child.kill();
      return (await exited)[0];
    },
  };
}
