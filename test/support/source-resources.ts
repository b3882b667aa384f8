import { globSync } from 'node:fs';
import { join } from 'node:path';

export const projectRoot = join(import.meta.dirname, '../..');

/** Workers and fonts straight from the checkout, so that tests need no build. */
export const sourceResources = {
  worker: (name) => join(projectRoot, globSync(`electron/**/${name}.worker.ts`, { cwd: projectRoot })[0]),
  font: (file) => join(projectRoot, 'node_modules/dejavu-fonts-ttf/ttf', file),
};
