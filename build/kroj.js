#!/usr/bin/env node
// The `kroj` command: sets up and builds what is missing, then hands over to the app.
import module from 'node:module';
import { join } from 'node:path';
import { out } from './project.js';
import { setUp } from './set-up.js';
import { buildIfStale } from './stale.js';

await setUp();
module.enableCompileCache();

if (process.argv.length === 2) process.argv.push('serve', '--open');
await buildIfStale(['command', 'workers', 'fonts']);
if (process.argv[2] === 'serve') await buildIfStale(['renderer']);
module.createRequire(import.meta.url)(join(out, 'command/main.cjs'));
