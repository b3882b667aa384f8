import { copyFileSync, globSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { lock } from 'proper-lockfile';
import { renameFile } from '../electron/app/files.ts';
import { bundle } from './bundle.js';
import { completeLicences } from './licences.js';
import { out, root } from './project.js';
import { fingerprint, isStale, STAMP } from './stale.js';

const modules = join(root, 'node_modules');

/** @type {Record<import('./stale.js').Part, (folder: string) => Promise<unknown>>} */
const BUILDERS = {
  command: (folder) => bundle('electron/hosts/command/main.ts', folder, 'main', { split: true }),

  async shell(folder) {
    await bundle('electron/hosts/shell/main.ts', folder, 'main');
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
    const { build } = await import('vite');
    // A test runner's NODE_ENV would otherwise give Vue's development build.
    process.env.NODE_ENV = 'production';
    await build({ configFile: join(root, 'vite.config.ts'), logLevel: 'warn', build: { outDir: folder } });
    completeLicences(join(folder, 'licences.json'));
  },
};

/**
 * A part is made beside its folder and then swapped in, so a failed build leaves no half of one.
 * @param {import('./stale.js').Part[]} parts
 */
export async function buildParts(parts) {
  mkdirSync(out, { recursive: true });
  // Several commands started at once build one after the other.
  const unlock = await lock(out, {
    lockfilePath: join(out, '.building'),
    stale: 20_000,
    retries: { retries: 6000, factor: 1, minTimeout: 100 },
  });
  try {
    for (const part of parts.filter(isStale)) {
      const unfinished = join(out, `.${part}`);
      rmSync(unfinished, { recursive: true, force: true });
      mkdirSync(unfinished);
      await BUILDERS[part](unfinished);
      writeFileSync(join(unfinished, STAMP), fingerprint(part));
      rmSync(join(out, part), { recursive: true, force: true, maxRetries: 6 });
      await renameFile(unfinished, join(out, part));
    }
  } finally {
    await unlock();
  }
}
