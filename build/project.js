import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = dirname(dirname(fileURLToPath(import.meta.url)));
export const out = join(root, 'out');

/** An installed package is already built, and has no source. */
export const isCheckout = existsSync(join(root, 'shared'));
