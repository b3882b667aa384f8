import { copyFileSync, globSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bundle } from './bundle.js';
import { collectLicences } from './licences.js';
import { out, root } from './project.js';
import { fingerprint, isStale, STAMP } from './stale.js';

const modules = join(root, 'node_modules');

/** @type {Record<import('./stale.js').Part, (folder: string) => Promise<unknown>>} */
const BUILDERS = {
  command: (folder) => bundle('electron/hosts/command/main.ts', folder, 'main', { split: true }),

  async shell(folder) {
    await bundle('electron/hosts/shell/main.ts', folder, 'main', { split: true });
    await bundle('electron/hosts/shell/preload.ts', folder, 'preload');
    copyFileSync(join(root, 'build/icon.png'), join(folder, 'icon.png'));
  },

  async workers(folder) {
    const entries = globSync('electron/**/*.worker.ts', { cwd: root });
    await Promise.all(entries.map((entry) => bundle(entry, folder, basename(entry, '.worker.ts'))));
  },

  async fonts(folder) {
    for (const font of ['DejaVuSansCondensed.ttf', 'DejaVuSansCondensed-Bold.ttf']) {
      copyFileSync(join(modules, 'dejavu-fonts-ttf/ttf', font), join(folder, font));
    }
  },

  async renderer(folder) {
    const [{ build }, { default: vue }] = await Promise.all([import('vite'), import('@vitejs/plugin-vue')]);
    // A test runner's NODE_ENV would otherwise give Vue's development build.
    process.env.NODE_ENV = 'production';
    const built = await build({
      configFile: false,
      root: join(root, 'renderer'),
      base: './',
      logLevel: 'warn',
      plugins: [vue()],
      // The content security policy allows no font as a data: address.
      build: {
        outDir: folder,
        emptyOutDir: false,
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 2000,
        reportCompressedSize: false,
      },
    });
    const { output } = /** @type {import('rolldown').RolldownOutput} */ (built);
    const pageModules = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    writeFileSync(join(folder, 'licences.json'), JSON.stringify(collectLicences(pageModules)));
  },
};

/**
 * A part is made beside its folder and then swapped in, so a failed build leaves no half of one.
 * @param {import('./stale.js').Part[]} parts
 */
export async function buildParts(parts) {
  const unlock = await lock();
  try {
    for (const part of parts.filter(isStale)) {
      const unfinished = join(out, `.${part}`);
      rmSync(unfinished, { recursive: true, force: true });
      mkdirSync(unfinished);
      await BUILDERS[part](unfinished);
      writeFileSync(join(unfinished, STAMP), fingerprint(part));
      rmSync(join(out, part), { recursive: true, force: true });
      renameSync(unfinished, join(out, part));
    }
  } finally {
    unlock();
  }
}

/** Several commands started at once build one after the other. */
async function lock() {
  const file = join(out, '.lock');
  mkdirSync(out, { recursive: true });
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      return () => rmSync(file, { force: true });
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
      await sleep(100);
      if (isAbandoned(file)) rmSync(file, { force: true });
    }
  }
}

/** @param {string} lockFile */
function isAbandoned(lockFile) {
  try {
    const owner = Number(readFileSync(lockFile, 'utf8'));
    // Signal 0 only asks whether the process exists.
    return !owner || !process.kill(owner, 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'ESRCH';
  }
}
