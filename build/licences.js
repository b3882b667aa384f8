import { existsSync, globSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './project.js';

const modules = join(root, 'node_modules');
const PACKAGE_FOLDER = /^[^\0]*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const PACKAGE_IMPORT = /(?:from |import |import\()'((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^']*)?'/g;

/**
 * The licences of what Kroj ships. The page's libraries depend on build tools too, so for them the bundle decides.
 * @param {string[]} pageModules The files that went into the page.
 */
export function collectLicences(pageModules) {
  const folders = new Set(
    ['dejavu-fonts-ttf', ...importedBy('{shared,db,electron}')].flatMap((name) => findPackage(name, root)),
  );
  // The set grows while it is walked. Electron's dependencies only download it.
  for (const folder of folders) {
    const { name, dependencies = {} } = manifestIn(folder);
    if (name === 'electron') continue;
    for (const found of Object.keys(dependencies).flatMap((other) => findPackage(other, folder))) folders.add(found);
  }
  const ofPage = [
    ...importedBy('renderer').flatMap((name) => findPackage(name, root)),
    ...pageModules.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []),
  ];
  const licences = new Map([...folders, ...new Set(ofPage)].map(licenceIn).map((licence) => [licence.name, licence]));
  return [...licences.values()].sort((one, other) => one.name.localeCompare(other.name));
}

/** @param {string} sourceFolders */
function importedBy(sourceFolders) {
  return globSync(`${sourceFolders}/**/*.{ts,vue}`, { cwd: root })
    .flatMap((file) => [...readFileSync(join(root, file), 'utf8').matchAll(PACKAGE_IMPORT)])
    .map(([, name]) => name);
}

/** @param {string} folder */
function manifestIn(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** @param {string} folder */
function licenceIn(folder) {
  const { name, version, license = '' } = manifestIn(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const text = files.map((file) => readFileSync(join(folder, file), 'utf8').trim()).join('\n\n');
  return { name, version, licence: license.startsWith('SEE ') ? '' : license, text: text || license };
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
