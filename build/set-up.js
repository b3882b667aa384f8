// Runs before anything is installed, on Node 20: it may import only Node's own modules.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { fetchNode } from './fetch-node.js';
import { isCheckout, root } from './project.js';

const NODE_MAJOR = 24;

/**
 * Installs what is missing, and starts the running script again on a fetched Node if this one is too old.
 * It returns only in the process that is to go on.
 */
export async function setUp() {
  if (isCheckout && needsInstall()) {
    console.error('Installing Kroj’s packages…');
    // No package needs its install script. npm would warn that many need a newer Node, which is what they then get.
    const install = 'npm ci --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error';
    if (!run(install, root)) giveUp(`“${install}” failed in ${root}.`);
  }
  if (parseInt(process.versions.node) >= NODE_MAJOR) return;
  const node = fetchNode(run);
  // A fetched Node that is too old itself would start itself for ever.
  if (!node || realpathSync(node) === realpathSync(process.execPath)) {
    giveUp(`it needs Node ${NODE_MAJOR} or later, and could not fetch it.`);
  }
  process.exit(await runInstead(node, [...process.execArgv, ...process.argv.slice(1)]));
}

/**
 * SQLite's package brings its binaries, and says `gypfile: false`. npm leaves that out of the lock file, and npm 10,
 * which also ignores `allowScripts`, then runs node-gyp and fails without a compiler. This puts it back.
 */
export function keepNodeGypOff() {
  const file = join(root, 'package-lock.json');
  const lock = JSON.parse(readFileSync(file, 'utf8'));
  const sqlite = lock.packages['node_modules/better-sqlite3'];
  if (sqlite.gypfile === false) return;
  Object.assign(sqlite, { gypfile: false, hasInstallScript: undefined });
  writeFileSync(file, `${JSON.stringify(lock, null, 2)}\n`);
}

/**
 * Runs a program on this one's terminal, passes signals on to it, and gives its exit status.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<number>}
 */
export function runInstead(program, args, options) {
  const child = spawn(program, args, { stdio: 'inherit', ...options });
  const signals = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);
  // On Windows the console signals the child itself, and `kill` would end it outright.
  const passOn = (/** @type {NodeJS.Signals} */ signal) => process.platform === 'win32' || child.kill(signal);
  for (const signal of signals) process.on(signal, passOn);
  return new Promise((resolve) => {
    child.on('error', () => resolve(127));
    child.on('exit', (status, signal) => resolve(signal ? 128 + constants.signals[signal] : (status ?? 1)));
  }).finally(() => signals.forEach((signal) => process.off(signal, passOn)));
}

function needsInstall() {
  const modules = lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false });
  // A linked folder belongs to someone else, and `npm ci` would empty it.
  if (modules?.isSymbolicLink()) return false;
  const record = join(root, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return true;
  const installed = JSON.parse(readFileSync(record, 'utf8')).packages;
  const wanted = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')).packages;
  return Object.keys({ ...wanted[''].dependencies, ...wanted[''].devDependencies })
    .map((name) => `node_modules/${name}`)
    .some((path) => installed[path]?.version !== wanted[path].version);
}

/**
 * Its output goes to standard error, since standard output may be a result that a script reads.
 * @param {string} command
 * @param {string} cwd
 */
function run(command, cwd) {
  return spawnSync(command, { cwd, shell: true, stdio: ['ignore', 2, 2] }).status === 0;
}

/**
 * @param {string} reason
 * @returns {never}
 */
function giveUp(reason) {
  console.error(`Kroj could not be set up: ${reason}`);
  process.exit(1);
}
