import { extractFile, listPackage, statFile } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { basename, dirname, join, normalize } from 'node:path';
import { root } from '../../../build/project.js';

export const PREBUILDS = 'node_modules/better-sqlite3/prebuilds';
const BINARY_MARKS = { linux: '\x7fELF', win32: 'MZ' };

/** What can be seen of a packed program without running it. */
export async function checkPackage(program, platform: keyof typeof BINARY_MARKS) {
  const asar = join(dirname(program), 'resources/app.asar');
  const read = (path) => String(extractFile(asar, normalize(path)));
  const listed = listPackage(asar, { isPack: false })
    .map((path) => path.slice(1))
    .filter((path) => !('files' in statFile(asar, path)))
    .map((path) => path.replaceAll('\\', '/'));

  const workers = globSync('electron/**/*.worker.ts', { cwd: root });
  const needed = [
    'out/shell/main.cjs',
    'out/shell/preload.cjs',
    ...workers.map((path) => `out/workers/${basename(path, '.worker.ts')}.cjs`),
    'out/fonts/DejaVuSansCondensed.ttf',
    'out/fonts/DejaVuSansCondensed-Bold.ttf',
    'out/renderer/index.html',
  ];
  const allowed = /^(package\.json$|out\/(shell|workers|fonts|renderer)\/|node_modules\/better-sqlite3\/(?!deps|src))/;
  assert.deepEqual(
    needed.filter((path) => !listed.includes(path)),
    [],
    'missing files',
  );
  assert.deepEqual(
    listed.filter((path) => !allowed.test(path)),
    [],
    'needless files',
  );

  const requiredBy = (folder) => [
    ...new Set(
      listed
        .filter((path) => path.startsWith(folder) && path.endsWith('.cjs'))
        .flatMap((path) => [...read(path).matchAll(/[^.\w]require\("([^."][^"]*)"\)/g)])
        .map(([, name]) => name)
        .filter((name) => !process.getBuiltinModule(name)),
    ),
  ];
  assert.deepEqual(requiredBy('out/shell'), ['electron'], 'the window’s thread must not load SQLite');
  assert.deepEqual(requiredBy('out/workers'), ['better-sqlite3']);

  const binaries = listed.filter((path) => path.endsWith('.node')).sort();
  assert.deepEqual(
    binaries,
    ['arm64', 'x64'].map((arch) => `${PREBUILDS}/${platform}-${arch}.node`),
  );
  for (const path of binaries) {
    assert.ok(readFileSync(join(`${asar}.unpacked`, path), 'latin1').startsWith(BINARY_MARKS[platform]), path);
  }

  const licensed = JSON.parse(read('out/renderer/licences.json')).map(({ name }) => name);
  const held = ['electron', 'better-sqlite3', 'fontkit', '@vue/reactivity', '@fontsource-variable/inter'];
  assert.deepEqual(
    held.filter((name) => !licensed.includes(name)),
    [],
    'missing licences',
  );
  assert.deepEqual(
    licensed.filter((name) => /babel|compiler|postcss/.test(name)),
    [],
    'licences of build tools',
  );

  const fuses = await getCurrentFuseWire(program);
  const statesOf = (...names) => names.map((name) => String.fromCharCode(fuses[FuseV1Options[name]])).join('');
  const off = ['RunAsNode', 'EnableNodeOptionsEnvironmentVariable', 'EnableNodeCliInspectArguments'];
  assert.equal(statesOf(...off, 'GrantFileProtocolExtraPrivileges'), '0000');
  assert.equal(statesOf('OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation'), '11');
}
