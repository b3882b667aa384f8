// `npm run test:install`: installs Kroj outside the checkout, from a packed tarball and from a git URL of the last
// commit, and uses each. Then it installs a clone with npm 10.
// It needs the package registry, and so is no part of `npm test`.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../build/project.js';
import { UNIT_LENGTH } from '../../shared/values/length.ts';
import { planExample } from '../support/plan-example.ts';
import { startServer } from '../support/start-server.ts';

const folder = mkdtempSync(join(tmpdir(), 'kroj-install-'));
// As a user has it: the system's Node, and none of the checkout's programs or npm settings for scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/i.test(name)),
);
env.PATH = process.env
  .PATH!.split(delimiter)
  .filter((path) => !path.includes('node_modules'))
  .join(delimiter);
const run = (command, cwd) =>
  execSync(command, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();

async function installAndUse(name, source) {
  const cwd = join(folder, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{}');
  run(`npm install --no-audit --no-fund --loglevel=error "${source}"`, cwd);

  const server = await startServer(join(cwd, 'data'), {
    command: ['node', 'node_modules/kroj/build/kroj.js'],
    cwd,
    env,
  });
  try {
    assert.match(await (await fetch(server.address)).text(), /<title>Kroj/);
    const plan = await planExample(server.call);
    assert.equal(plan.bars, 4556);
    // The command gets the same order.
    const { job } = plan.sheet.materials[0];
    const inMetres = ({ length, quantity }) => ({ length: length / UNIT_LENGTH.m, quantity });
    writeFileSync(
      join(cwd, 'job.json'),
      JSON.stringify({ unit: 'm', stock: job.stock.map(inMetres), parts: job.parts.map(inMetres) }),
    );
  } finally {
    await server.stop();
  }
  const { bars, optimal } = JSON.parse(run('npx --no kroj solve job.json --json --pdf sheet.pdf', cwd));
  assert.deepEqual({ bars, optimal }, { bars: 4556, optimal: true });
  assert.equal(readFileSync(join(cwd, 'sheet.pdf')).toString('latin1', 0, 5), '%PDF-');
  console.log(`${name}, on Node ${run('node -v', cwd)}: serves the app, plans ${bars} bars and writes the PDF`);
}

/** npm 10 comes with Node 20 and 22. */
function installCheckoutWithNpm10() {
  const cwd = join(folder, 'checkout');
  run(`git clone --quiet "${root}" "${cwd}"`, folder);
  run('npx --yes npm@10 install --no-audit --no-fund --loglevel=error', cwd);
  assert.equal(existsSync(join(cwd, 'node_modules/better-sqlite3/build')), false, 'node-gyp has run');
  assert.match(readFileSync(join(cwd, 'package-lock.json'), 'utf8'), /"gypfile": false/);
  assert.match(run('node build/kroj.js --version', cwd), /^\d/);
  console.log('checkout, with npm 10: installs and builds without node-gyp');
}

try {
  const tarball = run(`npm pack --silent --pack-destination "${folder}"`, root).split('\n').at(-1)!;
  await installAndUse('tarball', join(folder, tarball));
  await installAndUse('git', `git+${pathToFileURL(root)}`.replace(/\/$/, ''));
  installCheckoutWithNpm10();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
