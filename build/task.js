// What the npm scripts run, so that each works on a fresh clone: `node build/task.js TASK [arguments]`.
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { root } from './project.js';
import { keepNodeGypOff, runInstead, setUp } from './set-up.js';
import { ALL_PARTS, buildIfStale } from './stale.js';

await setUp();
process.env.PATH = dirname(process.execPath) + delimiter + process.env.PATH;
const [task, ...args] = process.argv.slice(2);

/** @type {Record<string, () => Promise<void>>} */
const TASKS = {
  build: () => buildIfStale(ALL_PARTS.filter((part) => args.length === 0 || args.includes(part))),
  async prepare() {
    keepNodeGypOff();
    await buildIfStale(ALL_PARTS);
  },
  dev: () => node('build/dev.js', ...args),
  node: () => node(...args),
  unit: () => tool('vitest', 'vitest', 'run', ...args),
  coverage: () => tool('vitest', 'vitest', 'run', '--coverage', ...args),
  e2e: () => tool('@playwright/test', 'playwright', 'test', ...args),
  async desktop() {
    const missing = await missingForDesktopTests();
    if (missing) {
      console.error(`The desktop tests cannot run, since ${missing}.`);
      process.exit(1);
    }
    await tool('@playwright/test', 'playwright', 'test', '--config', 'test/desktop', ...args);
  },
  install: () => node('test/install/install.ts', ...args),
  'bench:start': () => node('test/bench/start.ts', ...args),
  bench: () => node('test/bench/solver.ts', ...args),
  async dist() {
    await buildIfStale(ALL_PARTS);
    await tool('electron-builder', 'electron-builder', '--config', 'build/electron-builder.yml', ...args);
  },
  async smoke() {
    await buildIfStale(ALL_PARTS);
    await node('test/smoke/smoke.ts', ...args);
  },
  async test() {
    await TASKS.unit();
    if (args.length > 0) return;
    await TASKS.e2e();
    const missing = await missingForDesktopTests();
    if (missing) console.error(`The desktop tests were left out, since ${missing}.`);
    else await TASKS.desktop();
  },
  async lint() {
    await tool('eslint', 'eslint', '.');
    await tool('prettier', 'prettier', '--check', '--log-level=warn', '.');
    await node('build/structure.ts');
    await tool('knip', 'knip');
  },
  async typecheck() {
    await tool('typescript', 'tsc', '-p', '.');
    await tool('vue-tsc', 'vue-tsc', '-p', 'renderer');
  },
};
await TASKS[task]();

async function missingForDesktopTests() {
  // Imported late, since this file starts on a Node that cannot read TypeScript.
  return (await import('../test/desktop/support/requirements.ts')).missingForDesktopTests();
}

/** @param {string[]} nodeArgs */
async function node(...nodeArgs) {
  const status = await runInstead(process.execPath, nodeArgs, { cwd: root });
  if (status !== 0) process.exit(status);
}

/**
 * @param {string} packageName
 * @param {string} command
 * @param {string[]} toolArgs
 */
function tool(packageName, command, ...toolArgs) {
  const folder = join(root, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return node(join(folder, bin[command] ?? bin), ...toolArgs);
}
