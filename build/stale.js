import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isCheckout, out, root } from './project.js';

export const NODE_SOURCES = ['shared', 'db', 'electron'];

/** Each part is one folder of out/, and is made from these. */
const SOURCES = {
  command: NODE_SOURCES,
  workers: NODE_SOURCES,
  shell: NODE_SOURCES,
  fonts: [],
  renderer: ['shared', 'renderer', 'vite.config.ts'],
};

/** @typedef {keyof typeof SOURCES} Part */

export const ALL_PARTS = /** @type {Part[]} */ (Object.keys(SOURCES));
export const STAMP = '.stamp';

/**
 * Builds those of the parts whose sources have changed. The bundler is loaded only then.
 * @param {Part[]} parts
 */
export async function buildIfStale(parts) {
  if (!isCheckout) return;
  if (parts.some(isStale)) await (await import('./parts.js')).buildParts(parts);
}

/** @param {Part} part */
export function isStale(part) {
  const stamp = join(out, part, STAMP);
  return !existsSync(stamp) || readFileSync(stamp, 'utf8') !== fingerprint(part);
}

/** @param {Part} part */
export function fingerprint(part) {
  const sources = [...SOURCES[part], 'build', 'package.json', 'package-lock.json'];
  return createHash('sha1').update(sources.map(describeOnce).join()).digest('hex');
}

/** @type {Map<string, string>} */
const described = new Map();

/** @param {string} source */
function describeOnce(source) {
  if (!described.has(source)) described.set(source, describe(source));
  return described.get(source);
}

/**
 * @param {string} source
 * @returns {string}
 */
function describe(source) {
  const path = join(root, source);
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry?.isDirectory()) return `${source} ${entry?.size} ${entry?.mtimeMs}`;
  const names = readdirSync(path).filter((name) => !name.endsWith('.tsbuildinfo'));
  return names.map((name) => describe(`${source}/${name}`)).join();
}
