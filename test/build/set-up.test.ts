// The launcher on a system whose Node is too old. No package is fetched: a script stands in for npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root } from '../../build/project.js';
import { launcher } from '../support/start-server.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const WORKING_NPM = `
  for last; do :; done
  bin="node_modules/\${last%@*}/bin"
  mkdir -p "$bin" && printf '#!/bin/sh\\necho fetched node\\n' > "$bin/node" && chmod +x "$bin/node"`;

function systemWith(nodeVersion, npm) {
  const home = temporaryFolder();
  const calls = join(home, 'calls');
  writeFileSync(join(home, 'npm'), `#!/bin/sh\necho "$*" >> '${calls}'\n${npm}\n`, { mode: 0o755 });
  const pretence = join(home, 'pretence.cjs');
  // A launcher that handed the pretence on to a real Node would start itself for ever.
  writeFileSync(
    pretence,
    `process.execArgv = []; Object.defineProperty(process.versions, 'node', { value: '${nodeVersion}' })`,
  );
  const env = { PATH: home + delimiter + process.env.PATH, XDG_CACHE_HOME: home };
  return {
    home,
    kroj: () =>
      spawnSync(process.execPath, ['-r', pretence, launcher, '--version'], { env, encoding: 'utf8', timeout: 50_000 }),
    npmCalls: () => (existsSync(calls) ? readFileSync(calls, 'utf8').trim().split('\n') : []),
  };
}

describe.skipIf(process.platform === 'win32')('a newer Node', () => {
  it('is not fetched where the system’s will do', () => {
    const { kroj, npmCalls } = systemWith('24.0.0', WORKING_NPM);
    expect([kroj().status, npmCalls()]).toEqual([0, []]);
  });

  it('is fetched once where it will not', () => {
    const { kroj, npmCalls } = systemWith('20.0.0', WORKING_NPM);
    expect([kroj().stdout, kroj().stdout]).toEqual(['fetched node\n', 'fetched node\n']);
    expect(npmCalls()).toEqual([expect.stringMatching(/ node-[\w-]+@24\.\d+\.\d+$/)]);
  });

  it('that cannot be fetched is asked for, and nothing half done stays', () => {
    const { kroj, home } = systemWith('20.0.0', `${WORKING_NPM}; exit 1`);
    expect(kroj()).toMatchObject({ status: 1, stderr: expect.stringContaining('needs Node 24 or later') });
    expect(readdirSync(join(home, 'kroj'))).toEqual([]);
  });
});

it('the lock file installs no Node, and keeps npm 10 from node-gyp (if not, `npm run prepare` mends it)', () => {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  expect(packages['node_modules/node']).toBeUndefined();
  expect(packages['node_modules/better-sqlite3'].gypfile).toBe(false);
});
