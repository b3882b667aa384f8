#!/usr/bin/env node
// The `kroj` command: sets up and builds what is missing, then hands over to the app.
import module from 'node:module';
import { join } from 'node:path';
import { out } from './project.js';
import { setUp } from './set-up.js';
import { buildIfStale } from './stale.js';

await setUp();
module.enableCompileCache();

const args = process.argv.slice(2);
const opensApp = args.length === 0 || /^--data(=|$)/.test(args[0]);
await buildIfStale(['command', 'workers', 'fonts']);
if (opensApp || args[0] === 'serve') await buildIfStale(['renderer']);

if (opensApp) {
  const window = await (await import('./open-window.js')).openWindow(args);
  if ('status' in window) process.exit(window.status);
  console.error(`Kroj opens in the browser, since ${window.reason}.`);
  process.argv.splice(2, 0, 'serve', '--open');
}
module.createRequire(import.meta.url)(join(out, 'command/main.cjs'));
