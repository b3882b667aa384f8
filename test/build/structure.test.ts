import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { structureFaults } from '../../build/structure.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

function faultsOf(files: Record<string, string>) {
  const project = temporaryFolder();
  const layers = Object.fromEntries(['shared', 'db', 'electron', 'renderer'].map((name) => [`${name}/a.ts`, '']));
  for (const [file, text] of Object.entries({ ...layers, ...files })) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), text);
  }
  return structureFaults(project);
}

const targets = Object.fromEntries(
  ['solver', 'import', 'export', 'hosts'].map((layer) => [`electron/${layer}/b.ts`, '']),
);

it.each([
  ['shared/b.ts', 'node:fs', false],
  ['shared/b.ts', '../db/a.ts', false],
  ['renderer/parts/a.ts', '../../electron/import/b.ts', false],
  ['renderer/parts/a.ts', '../../shared/a.ts', true],
  ['db/b.ts', '../electron/solver/b.ts', false],
  ['db/b.ts', 'better-sqlite3', true],
  ['electron/solver/a.ts', '../export/b.ts', false],
  ['electron/app/a.ts', '../hosts/b.ts', false],
  ['electron/app/a.ts', 'better-sqlite3', false],
  ['electron/app/a.ts', '../solver/b.ts', true],
  ['electron/hosts/command/a.ts', '../../solver/b.ts', false],
  ['electron/hosts/loopback/a.ts', 'electron', false],
  ['electron/hosts/shell/a.ts', 'electron', true],
])('%s may import %s: %s', async (file, imported, isAllowed) => {
  expect(await faultsOf({ ...targets, [file]: `import '${imported}';` })).toHaveLength(isAllowed ? 0 : 1);
});

it('finds a ring of sibling folders, also through types and components, where no files form one', async () => {
  const files = {
    'renderer/one/a.vue': `<script setup lang="ts">import '../two/deep/b.ts';</script>`,
    'renderer/one/d.ts': 'export type D = 1;',
    'renderer/two/deep/b.ts': '',
    'renderer/two/c.ts': '',
  };
  expect(await faultsOf(files)).toEqual([]);
  const ring = await faultsOf({ ...files, 'renderer/two/c.ts': `import type { D } from '../one/d.ts';` });
  expect(ring).toEqual(Array(2).fill(expect.stringMatching(/renderer\/\w+ and renderer\/\w+ are in a ring/)));
});

it('finds a crowded folder, and two types of one name', async () => {
  const crowd = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`db/${n}.ts`, '']));
  expect(await faultsOf({ ...crowd, 'db/a.ts': 'export type T = 1;', 'shared/a.ts': 'export class T {}' })).toEqual([
    'db has 21 loose files, and wants subfolders',
    'db/a.ts and shared/a.ts each export a type T',
  ]);
});
