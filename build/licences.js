import { existsSync, globSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './project.js';

const modules = join(root, 'node_modules');
const PACKAGE_IMPORT = /(?:from |import |import\()'((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^']*)?'/g;

/** @typedef {{ name: string, version: string, identifier?: string, text?: string }} Licence */

/**
 * Adds the packages that run in Node to Vite's list of the page's licences.
 * @param {string} file
 */
export function completeLicences(file) {
  const folders = new Set(['dejavu-fonts-ttf', ...importedInNode()].flatMap((name) => findPackage(name, root)));
  // The set grows while it is walked. Electron's dependencies only download it.
  for (const folder of folders) {
    const { name, dependencies = {} } = manifestIn(folder);
    if (name === 'electron') continue;
    for (const found of Object.keys(dependencies).flatMap((other) => findPackage(other, folder))) folders.add(found);
  }
  /** @type {Licence[]} */
  const found = [...JSON.parse(readFileSync(file, 'utf8')), ...[...folders].map(licenceIn)];
  const licences = [...new Map(found.map((licence) => [licence.name, licence])).values()]
    .sort((one, other) => one.name.localeCompare(other.name))
    .map(({ name, version, identifier = '', text }) => ({
      name,
      version,
      licence: identifier.startsWith('SEE ') ? '' : identifier,
      text: text || identifier,
    }));
  writeFileSync(file, JSON.stringify(licences));
}

function importedInNode() {
  return globSync('{shared,db,electron}/**/*.ts', { cwd: root })
    .flatMap((file) => [...readFileSync(join(root, file), 'utf8').matchAll(PACKAGE_IMPORT)])
    .map(([, name]) => name);
}

/** @param {string} folder */
function manifestIn(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/**
 * @param {string} folder
 * @returns {Licence}
 */
function licenceIn(folder) {
  const { name, version, license } = manifestIn(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const text = files.map((file) => readFileSync(join(folder, file), 'utf8').trim()).join('\n\n');
  return { name, version, identifier: license, text };
}

/**
 * @param {string} name
 * @param {string} from
 * @returns {string[]}
 */
function findPackage(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return [folder];
  return from.startsWith(modules) ? findPackage(name, dirname(from)) : [];
}
