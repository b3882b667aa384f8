import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const IN_ELECTRON = ['hosts', 'app', 'solver', 'import', 'export'];
const LAYERS = [...IN_ELECTRON, 'db', 'renderer', 'build', 'test'];
const NODE = { regex: '^node:', message: 'This layer is pure: pass in what it needs.' };
const ELECTRON = { regex: '^electron(/|$)', message: 'Only the shell imports electron.' };
const SQLITE = { regex: '^better-sqlite3', message: 'All SQL is in db/.' };

/** Imports run one way: hosts → app → solver, import, export, db → shared, and renderer → shared. */
function layer(folder, mayImport, alsoBarred) {
  const own = LAYERS.find((name) => folder.split('/').includes(name));
  const barred = LAYERS.filter((name) => name !== own && !mayImport.includes(name));
  // Seen from outside electron/, a bare ../import/ is a folder of the layer's own.
  const paths = barred.map((name) =>
    IN_ELECTRON.includes(name) ? `(electron/)${folder.startsWith('electron') ? '?' : ''}${name}` : name,
  );
  const inward = {
    regex: `^(\\.\\./)+(${paths.join('|')})/`,
    message: `${folder} may import only ${[...mayImport, 'shared'].join(', ')}.`,
  };
  return {
    files: [`${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [inward, ...alsoBarred] }] },
  };
}

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  { rules: vue.configs['no-layout-rules'].rules },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' },
  },
  { files: ['renderer/**'], languageOptions: { globals: globals.browser } },
  { files: ['build/**', 'test/**', '*.js'], languageOptions: { globals: globals.node } },
  { rules: { eqeqeq: 'error', '@typescript-eslint/no-invalid-void-type': 'off' } },
  {
    files: ['**/*.ts', '**/*.vue'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layer('shared', [], [NODE, ELECTRON, SQLITE]),
  layer('renderer', [], [NODE, ELECTRON, SQLITE]),
  layer('db', [], [ELECTRON]),
  layer('electron/solver', [], [NODE, ELECTRON, SQLITE]),
  layer('electron/import', [], [ELECTRON, SQLITE]),
  layer('electron/export', [], [ELECTRON, SQLITE]),
  layer('electron/app', ['solver', 'import', 'export', 'db'], [ELECTRON, SQLITE]),
  layer('electron/hosts', ['app'], [ELECTRON, SQLITE]),
  layer('electron/hosts/shell', ['app'], [SQLITE]),
);
