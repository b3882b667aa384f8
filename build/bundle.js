import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'rolldown';
import { root } from './project.js';

const FILE_BESIDE_MODULE = /new URL\(['"]([\w./-]+)['"], ?import\.meta\.url\)/g;

/**
 * A library that reads a file from beside its own code finds it beside the bundle.
 * @type {import('rolldown').Plugin}
 */
const filesBesideModules = {
  name: 'files-beside-modules',
  transform: {
    filter: { code: 'import.meta.url' },
    handler(code, id) {
      return code.replace(FILE_BESIDE_MODULE, (whole, path) => {
        const file = join(dirname(id), path);
        if (!existsSync(file)) return whole;
        const asset = this.emitFile({ type: 'asset', name: basename(file), source: readFileSync(file) });
        return `new URL('./${this.getFileName(asset)}', import.meta.url)`;
      });
    },
  },
};

/**
 * CommonJS, since Electron's main process, its preload and a worker in an asar all need that.
 * With `split`, what is imported late is also loaded late.
 * @param {string} entry
 * @param {string} folder
 * @param {string} name
 */
export async function bundle(entry, folder, name, { split = false } = {}) {
  await build({
    cwd: root,
    input: { [name]: entry },
    platform: 'node',
    external: ['electron', 'better-sqlite3'],
    plugins: [filesBesideModules],
    checks: { pluginTimings: false },
    output: {
      dir: folder,
      format: 'cjs',
      strict: true,
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-[hash].cjs',
      assetFileNames: '[name]-[hash][extname]',
      codeSplitting: split,
      comments: false,
    },
  });
}
