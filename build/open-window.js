import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isCheckout, root } from './project.js';
import { runInstead } from './set-up.js';
import { buildIfStale } from './stale.js';

export const electronFolder = join(root, 'node_modules/electron');
/** @type {Partial<Record<NodeJS.Platform, string>>} */
const PROGRAM_PATHS = { win32: 'electron.exe', darwin: 'Electron.app/Contents/MacOS/Electron' };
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
  if (!existsSync(electronFolder) || !isCheckout) return { reason: 'this package comes without Electron' };
  const binary = electronBinary(electronFolder) ?? (await downloadElectron(electronFolder));
  if (!binary) {
    const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
    return { reason: override ? `there is no Electron in ${override}` : 'Electron could not be downloaded' };
  }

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
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH || join(folder, 'dist');
  // The installer writes this note last, so without it the package's own folder may be half unpacked.
  if (dist === join(folder, 'dist') && !existsSync(join(folder, 'path.txt'))) return null;
  const binary = resolve(dist, PROGRAM_PATHS[process.platform] ?? 'electron');
  return existsSync(binary) ? binary : null;
}

/**
 * Runs Electron's installer for as long as bytes keep coming. After a failure it waits a day before it tries again.
 * @param {string} folder
 */
export async function downloadElectron(folder, { patienceMs = 8000 } = {}) {
  const failure = join(folder, '.download-failed');
  const failedAt = statSync(failure, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const { ELECTRON_SKIP_BINARY_DOWNLOAD, ELECTRON_OVERRIDE_DIST_PATH } = process.env;
  if (ELECTRON_SKIP_BINARY_DOWNLOAD || ELECTRON_OVERRIDE_DIST_PATH || Date.now() - failedAt < DAY_MS) return null;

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
