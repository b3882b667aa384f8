import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../build/project.js';

/** Runs one of the npm scripts' tasks. */
export function runTask(task, ...args) {
  const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' };
  return promisify(execFile)(process.execPath, [join(root, 'build/task.js'), task, ...args], { env });
}
