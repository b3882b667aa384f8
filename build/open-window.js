import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './project.js';
import { runInstead } from './set-up.js';
import { buildIfStale } from './stale.js';

export const electronFolder = join(root, 'node_modules/electron');
const DAY_MS = 86_400_000;
const STARTING_MS = 10_000;

/**
 * Runs the Electron window to its end. Where there can be none, it gives the reason.
 * @param {string[]} args
 * @returns {Promise<{ status: number } | { reason: string }>}
 */
export async function openWindow(args) {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return { reason: 'there is no display' };
  if (!existsSync(electronFolder)) return { reason: 'this package comes without Electron' };
  const binary = electronBinary(electronFolder) ?? (await downloadElectron(electronFolder));
  if (!binary) return { reason: 'Electron could not be downloaded' };

  await buildIfStale(['shell']);
  const started = Date.now();
  // The terminals of some editors set this, which would make Electron a plain Node.
  const status = await runInstead(binary, [root, ...args], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  const wasStopped = [0, 129, 130, 143].includes(status);
  return !wasStopped && Date.now() - started < STARTING_MS ? { reason: 'Electron did not start' } : { status };
}

/**
 * Importing the `electron` package would give the path too, but starts the download.
 * @param {string} folder
 */
export function electronBinary(folder) {
  const note = join(folder, 'path.txt');
  const binary = existsSync(note) && join(folder, 'dist', readFileSync(note, 'utf8'));
  return binary && existsSync(binary) ? binary : null;
}

/**
 * Runs Electron's installer for as long as bytes keep coming. After a failure it waits a day before it tries again.
 * @param {string} folder
 */
export async function downloadElectron(folder, { patienceMs = 8000 } = {}) {
  const failure = join(folder, '.download-failed');
  const failedAt = statSync(failure, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (process.env.ELECTRON_SKIP_BINARY_DOWNLOAD || Date.now() - failedAt < DAY_MS) return null;

  const downloads = mkdtempSync(join(tmpdir(), 'kroj-electron-'));
  const env = { ...process.env, TMPDIR: downloads, TEMP: downloads, TMP: downloads };
  const installer = spawn(process.execPath, [join(folder, 'install.js')], { env, stdio: 'ignore' });
  let [bytes, grownAt] = [0, Date.now()];
  const watch = setInterval(() => {
    const now = bytesIn(downloads) + bytesIn(join(folder, 'dist'));
    if (now > 0 && bytes === 0) console.error('Downloading Electron, once…');
    if (now !== bytes) [bytes, grownAt] = [now, Date.now()];
    if (Date.now() - grownAt > patienceMs * (bytes > 0 ? 4 : 1)) installer.kill();
  }, patienceMs / 8);
  await once(installer, 'exit');
  clearInterval(watch);
  rmSync(downloads, { recursive: true, force: true });

  const binary = electronBinary(folder);
  if (!binary) writeFileSync(failure, '');
  return binary;
}

/** @param {string} folder */
function bytesIn(folder) {
  try {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    return files.reduce((sum, file) => sum + statSync(join(file.parentPath, file.name)).size, 0);
  } catch {
    // The folder is not there yet, or the installer has just moved a file.
    return 0;
  }
}
