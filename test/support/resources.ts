import { join } from 'node:path';
import { out, root } from '../../build/project.js';

/**
 * The workers are the built ones. Node 24 strips types with WebAssembly, and when threads that do so come and go,
 * V8 now and then aborts the whole process.
 */
export const testResources = {
  worker: (name) => join(out, 'workers', `${name}.cjs`),
  font: (file) => join(root, 'node_modules/dejavu-fonts-ttf/ttf', file),
};
