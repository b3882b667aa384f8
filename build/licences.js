import { existsSync, globSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './project.js';

const modules = join(root, 'node_modules');
const PACKAGE_IMPORT = /(?:from |import |import\()'((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^']*)?'/g;

/** The licences of every package that the app's source imports, and of all that those depend on. */
export function collectLicences() {
  const sources = globSync('{shared,db,electron,renderer}/**/*.{ts,vue}', { cwd: root });
  const imported = sources.flatMap((file) => [...readFileSync(join(root, file), 'utf8').matchAll(PACKAGE_IMPORT)]);
  const names = ['dejavu-fonts-ttf', ...imported.map(([, name]) => name)];
  const folders = new Set(names.flatMap((name) => findPackage(name, root)));

  const licences = new Map();
  // The set grows while it is walked.
  for (const folder of folders) {
    const {
      name,
      version,
      license = '',
      dependencies = {},
    } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    const text = files.map((file) => readFileSync(join(folder, file), 'utf8').trim()).join('\n\n');
    licences.set(name, { name, version, licence: license.startsWith('SEE ') ? '' : license, text: text || license });
    // Electron's dependencies only download it.
    if (name === 'electron') continue;
    for (const found of Object.keys(dependencies).flatMap((other) => findPackage(other, folder))) folders.add(found);
  }
  return [...licences.values()].sort((one, other) => one.name.localeCompare(other.name));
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
