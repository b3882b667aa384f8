// `npm run dev`: the page reloads hot from Vite's server, and a change to the rest rebuilds it and starts Electron again.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { Server } from 'node:net';
import { join } from 'node:path';
import { createServer } from 'vite';
import { downloadElectron, electronBinary, electronFolder } from './open-window.js';
import { out, root } from './project.js';
import { NODE_SOURCES } from './stale.js';

/** An editor saves several files, or one in several steps. */
const SETTLING_MS = 150;

const binary = electronBinary(electronFolder) ?? (await downloadElectron(electronFolder));
if (!binary) {
  console.error('`npm run dev` needs Electron. Run “npx install-electron”, or set ELECTRON_OVERRIDE_DIST_PATH.');
  process.exit(1);
}

// The page's own address is app://kroj, so it must be told where the server's socket is.
const [host, port] = ['127.0.0.1', await freePort()];
const vite = await createServer({
  configFile: join(root, 'vite.config.ts'),
  clearScreen: false,
  server: { host, port, strictPort: true, ws: { protocol: 'ws', host, clientPort: port } },
});
await vite.listen();

async function freePort() {
  const probe = new Server().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (probe.address());
  await once(probe.close(), 'close');
  return port;
}

/** @type {import('node:child_process').ChildProcess | undefined} */
let electron;

async function rebuildAndStart() {
  const build = spawn(process.execPath, [join(root, 'build/task.js'), 'build', 'shell', 'workers', 'fonts'], {
    stdio: 'inherit',
  });
  // After a failed build, the last good one goes on running.
  if ((await once(build, 'exit'))[0] !== 0) return;
  await stopElectron();
  // A profile of its own keeps unfinished code away from real data.
  const args = [root, `--user-data-dir=${join(out, 'dev-profile')}`, ...process.argv.slice(2)];
  const env = { ...process.env, KROJ_DEV_SERVER: `${host}:${port}`, ELECTRON_RUN_AS_NODE: undefined };
  electron = spawn(/** @type {string} */ (binary), args, { env, stdio: 'inherit' });
  electron.once('exit', (status) => process.exit(status ?? 1));
}

async function stopElectron() {
  if (!electron) return;
  // A polite end could stop at a question about unsaved work. The data survives being killed.
  const ended = once(electron.removeAllListeners('exit'), 'exit');
  electron.kill('SIGKILL');
  await ended;
}

let turn = rebuildAndStart();
/** @type {NodeJS.Timeout | undefined} */
let settling;
for (const folder of NODE_SOURCES) {
  watch(join(root, folder), { recursive: true }, () => {
    clearTimeout(settling);
    settling = setTimeout(() => (turn = turn.then(rebuildAndStart)), SETTLING_MS);
  });
}
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));
process.on('exit', () => electron?.kill('SIGKILL'));
