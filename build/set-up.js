// Runs before anything is installed, on Node 20: it may import only Node's own modules.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { isCheckout, root } from './project.js';

const NODE_MAJOR = 24;

/**
 * Installs what is missing, and starts the running script again on the bundled Node if this one is too old.
 * It returns only in the process that is to go on.
 */
export async function setUp() {
  if (isCheckout && needsInstall()) {
    console.error('Installing Kroj’s packages…');
    // No package needs its install script but `node`, which `bundledNode` sees to.
    // npm would warn that many of them need a newer Node, which is what they then get.
    runOrExit('npm ci --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error', root);
    bundledNode();
  }
  if (parseInt(process.versions.node) >= NODE_MAJOR) return;
  process.exit(await runInstead(bundledNode(), [...process.execArgv, ...process.argv.slice(1)]));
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

/** The `node` package fetches its binary in an install script, which npm may have been told to skip. */
function bundledNode() {
  const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
  const binary = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (!existsSync(binary)) runOrExit('npm run --silent preinstall', folder);
  return binary;
}

/**
 * Its output goes to standard error, since standard output may be a result that a script reads.
 * @param {string} command
 * @param {string} cwd
 */
function runOrExit(command, cwd) {
  if (spawnSync(command, { cwd, shell: true, stdio: ['ignore', 2, 2] }).status === 0) return;
  console.error(`Kroj could not be set up: “${command}” failed in ${cwd}.`);
  process.exit(1);
}
