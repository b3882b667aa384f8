// The docs name files and functions, which move.
import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const pages = ['README.md', ...globSync('docs/**/*.md')].map((page) => ({ page, text: readFileSync(page, 'utf8') }));

test('every link and source path in the docs exists', () => {
  const missing = pages.flatMap(({ page, text }) => {
    const links = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => join(dirname(page), link));
    const paths = [...text.matchAll(/`((?:shared|db|electron|renderer|build|test)\/[\w./-]*)`/g)].map(
      ([, path]) => path,
    );
    return [...links, ...paths].filter((path) => !existsSync(path)).map((path) => `${page}: ${path}`);
  });
  expect(missing).toEqual([]);
});

test('every function on the code map is in the file that it names', () => {
  const named = [...readFileSync('docs/developer/code-map.md', 'utf8').matchAll(/`(\w+)`\s+\(`([^`]+\.ts)`\)/g)];
  const isDefined = ([, name, file]) =>
    new RegExp(`(function\\*?|class|const) ${name}\\b`).test(readFileSync(file, 'utf8'));
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((each) => !isDefined(each)).map(([whole]) => whole)).toEqual([]);
});
