import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { root } from '../../build/project.js';

const eslint = new ESLint({ cwd: root });

it.each([
  ['shared/a.ts', 'node:fs', false],
  ['shared/a.ts', '../db/open.ts', false],
  ['renderer/parts/a.ts', '../../electron/import/a.ts', false],
  ['renderer/parts/a.ts', '../import/a.ts', true],
  ['db/a.ts', '../electron/app/a.ts', false],
  ['electron/solver/a.ts', '../export/a.ts', false],
  ['electron/app/a.ts', '../hosts/a.ts', false],
  ['electron/app/a.ts', 'better-sqlite3', false],
  ['electron/app/a.ts', '../solver/a.ts', true],
  ['electron/hosts/command/a.ts', '../../solver/a.ts', false],
  ['electron/hosts/loopback/a.ts', 'electron', false],
  ['electron/hosts/shell/a.ts', 'electron', true],
])('%s may import %s: %s', async (filePath, imported, isAllowed) => {
  const [{ messages }] = await eslint.lintText(`import '${imported}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ['no-restricted-imports']);
});
