import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished, vi } from 'vitest';
import { launcher, startServer } from '../support/start-server.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const kroj = (...args) => spawnSync(process.execPath, [launcher, ...args], { encoding: 'utf8' });

it('tells its version and its commands, and refuses what it does not know', () => {
  expect(kroj('--version')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  expect(kroj('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('kroj solve FILE') });
  expect(kroj('slove')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('“slove”') });
  expect(kroj('serve', '--port', '8o')).toMatchObject({ status: 2, stderr: expect.stringContaining('“8o”') });
  expect(kroj('parts', 'gone.csv')).toMatchObject({ status: 2, stderr: 'gone.csv: There is no such file.\n' });
  expect(kroj('serve', '--prot')).toMatchObject({ status: 2, stderr: expect.stringContaining('--prot') });
});

it('names a port that is taken', async () => {
  const server = await startServer(temporaryFolder());
  onTestFinished(server.stop);
  const { port } = new URL(server.address);
  const refused = kroj('serve', '--port', port, '--data', temporaryFolder());
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining(`Port ${port} is in use`) });
});

it.runIf(process.platform === 'linux')(
  'says in one line that there is no window, and opens the browser instead',
  async () => {
    const folder = temporaryFolder();
    const opened = join(folder, 'opened');
    writeFileSync(join(folder, 'xdg-open'), `#!/bin/sh\nprintf %s "$1" > '${opened}'`);
    chmodSync(join(folder, 'xdg-open'), 0o755);
    const env = {
      PATH: folder + delimiter + process.env.PATH,
      KROJ_DATA: join(folder, 'data'),
      ELECTRON_SKIP_BINARY_DOWNLOAD: '1',
    };
    const child = spawn(process.execPath, [launcher], { env });
    onTestFinished(() => void child.kill());
    const errors = text(child.stderr);
    const [address] = await once(createInterface(child.stdout), 'line');

    await vi.waitFor(() => expect(readFileSync(opened, 'utf8')).toMatch(/^http/), { timeout: 30_000 });
    expect(readFileSync(opened, 'utf8')).not.toContain(new URL(address).pathname.slice(0, -1));
    expect((await fetch(readFileSync(opened, 'utf8'))).url).toBe(address);
    expect(existsSync(join(folder, 'data/kroj.sqlite'))).toBe(true);

    child.kill('SIGINT');
    expect((await once(child, 'exit'))[0]).toBe(0);
    expect((await errors).split('\n')).toContain('Kroj opens in the browser, since there is no display.');
  },
);
