import { join } from 'node:path';
import type { Resources } from '../app/resources.ts';

// Only bundles load this, and each of them lies one folder below out/.
const built = (...path: string[]): string => join(__dirname, '..', ...path);

export const builtResources: Resources = {
  worker: (name) => built('workers', `${name}.cjs`),
  font: (file) => built('fonts', file),
};

export const rendererFolder = built('renderer');
