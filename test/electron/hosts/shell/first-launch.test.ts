// Ten ways for a packaged app to fail at its first launch, each checked on the asar that electron-builder really packs.
import { listPackage, statFile } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import {
  chmodSync,
  cpSync,
  existsSync,
  globSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { root } from '../../../../build/project.js';
import { CONTENT_SECURITY_POLICY } from '../../../../electron/hosts/assets.ts';
import { CHANNELS } from '../../../../electron/hosts/shell/channels.ts';
import { contract } from '../../../../shared/api/contract.ts';
import { planExample } from '../../../support/plan-example.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';
import { pack } from './pack.ts';
import { Ipc } from './stand-in/ipc.ts';
import { launchShell, until } from './stand-in/launch.ts';

const PREBUILDS = 'node_modules/better-sqlite3/prebuilds';
const SYSTEMS = [
  { target: 'linux', platform: 'linux', binaryMark: '\x7fELF' },
  { target: 'win', platform: 'win32', binaryMark: 'MZ' },
] as const;

describe.each(SYSTEMS)('the package for $target', ({ target, platform, binaryMark }) => {
  let folder, asar, extract, program, listed: string[];
  const inExtract = () => readdirSync(extract, { recursive: true }).map((path) => join(extract, path));
  const setWritable = (writable) =>
    [extract, ...inExtract()].forEach((path) => chmodSync(path, writable ? 0o755 : 0o555));

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'kroj-pack-'));
    ({ asar, extract, program } = await pack(target, folder));
    listed = listPackage(asar, { isPack: false })
      .map((path) => path.slice(1))
      .filter((path) => !('files' in statFile(asar, path)))
      .map((path) => path.replaceAll('\\', '/'));
    // Another system's SQLite cannot run here, so this one's is lent to the extract.
    const own = `${PREBUILDS}/${process.platform}-${process.arch}.node`;
    if (platform !== process.platform) cpSync(join(root, own), join(extract, own));
    setWritable(false);
  }, 240_000);

  afterAll(() => {
    setWritable(true);
    // Windows does not let go of a loaded addon.
    if (process.platform !== 'win32') rmSync(folder, { recursive: true, force: true });
  });

  async function launch(home = temporaryFolder(), world = {}) {
    const shell = await launchShell(extract, home, world);
    onTestFinished(shell.quit);
    expect(shell.electron.seen.errorBoxes).toEqual([]);
    return shell;
  }

  it('1: holds main, preload, every worker, the fonts and the page, and no source', () => {
    const workers = globSync('electron/**/*.worker.ts', { cwd: root });
    expect(listed).toEqual(
      expect.arrayContaining([
        'out/shell/main.cjs',
        'out/shell/preload.cjs',
        ...workers.map((path) => `out/workers/${basename(path, '.worker.ts')}.cjs`),
        'out/fonts/DejaVuSansCondensed.ttf',
        'out/fonts/DejaVuSansCondensed-Bold.ttf',
        'out/renderer/index.html',
        'out/renderer/licences.json',
      ]),
    );
    const wanted = /^(package\.json$|out\/(shell|workers|fonts|renderer)\/|node_modules\/better-sqlite3\/(?!deps|src))/;
    expect(listed.filter((path) => !wanted.test(path))).toEqual([]);
  });

  it('2: starts outside the checkout, migrates, and requires nothing that was left out', async () => {
    const { call } = await launch();
    expect(await call('data/status')).toMatchObject({ problem: null, backupProblem: null });
    expect(await call('order/list')).toMatchObject({ orders: [] });

    const required = listed
      .filter((path) => path.endsWith('.cjs'))
      .flatMap((path) => [...readFileSync(join(extract, path), 'utf8').matchAll(/[^.\w]require\("([^."][^"]*)"\)/g)])
      .map(([, name]) => name)
      .filter((name) => !process.getBuiltinModule(name));
    expect(new Set(required)).toEqual(new Set(['electron', 'better-sqlite3']));
  });

  it('3: has a preload that runs with `electron` alone', () => {
    const source = readFileSync(join(extract, 'out/shell/preload.cjs'), 'utf8');
    expect(Object.keys(new Ipc().runPreload(source))).toEqual([
      'call',
      'setMenuLanguage',
      'onMenuCommand',
      'onBeforeClose',
    ]);
    expect(source).not.toMatch(/\b(Buffer|process|__dirname)\b/);
    expect(() => new Ipc().runPreload(`require('node:path');${source}`)).toThrow('cannot require');
  });

  it('4: calls each API in its time, and takes the lock before it opens the database', async () => {
    const { electron } = await launch();
    expect(electron.seen.schemes).toMatchObject([{ scheme: 'app', privileges: { standard: true, secure: true } }]);
    expect(() => electron.module.protocol.registerSchemesAsPrivileged([])).toThrow('before ready');

    const home = temporaryFolder();
    const second = await launch(home, { isFirstInstance: false });
    expect(second.electron.seen.exitStatus).toBe(0);
    expect(second.electron.windows).toEqual([]);
    expect(readdirSync(join(home, 'userData'))).toEqual([]);
  });

  it('5: has its own system’s SQLite binaries, unpacked, and no others', async () => {
    const binaries = listed.filter((path) => path.endsWith('.node'));
    expect(binaries.sort()).toEqual(['arm64', 'x64'].map((arch) => `${PREBUILDS}/${platform}-${arch}.node`));
    for (const path of binaries) {
      expect(readFileSync(join(`${asar}.unpacked`, path)).toString('latin1', 0, binaryMark.length)).toBe(binaryMark);
    }
    const { call } = await launch();
    await call('settings/save', { workshopName: 'Stolarija Č' });
    expect(await call('settings/get')).toMatchObject({ workshopName: 'Stolarija Č' });
  });

  it('6: serves every asset, and all that the page refers to, with its media type', async () => {
    const { electron } = await launch();
    const types = { '.html': 'text/html', '.js': 'text/javascript', '.mjs': 'text/javascript', '.css': 'text/css' };
    const assets = listed.flatMap((path) => /^out\/renderer\/(.*)/.exec(path)?.[1] ?? []);
    const page = await (await electron.request('app://kroj/')).text();
    const referred = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, path]) => path);
    expect(referred.length).toBeGreaterThan(1);
    for (const path of [...assets, ...referred]) {
      const response = await electron.request(new URL(path, 'app://kroj/').href);
      expect(response.status, path).toBe(200);
      expect(response.headers.get('Content-Type'), path).toContain(
        types[extname(new URL(path, 'app://kroj/').pathname)] ?? '/',
      );
    }
    for (const path of ['../../package.json', '..%2f..%2fpackage.json', '..%5c..%5cpackage.json', 'C:/Windows/x.txt']) {
      expect((await electron.request(`app://kroj/${path}`)).status, path).toBe(404);
    }
  });

  it('7: sends the policy, and the very page, that the browser tests run under', async () => {
    const response = await (await launch()).electron.request('app://kroj/');
    expect(response.headers.get('Content-Security-Policy')).toBe(CONTENT_SECURITY_POLICY);
    expect(CONTENT_SECURITY_POLICY).toMatch(/^default-src 'none'; script-src 'self';/);
    // The names of its scripts are hashes of their content.
    expect(await response.text()).toBe(readFileSync(join(root, 'out/renderer/index.html'), 'utf8'));
  });

  it('8: has a listener for every channel and a handler for every call, and sends only what can be cloned', async () => {
    const { electron, window, attempt } = await launch();
    window.bridge!.onMenuCommand(() => {});
    const { handlers, inMain, inPage } = electron.ipc;
    expect([...handlers.keys(), ...inMain.keys(), ...inPage.keys()].sort()).toEqual(Object.values(CHANNELS).sort());
    for (const name of Object.keys(contract)) {
      expect(await attempt(name, 'no call takes this'), name).toMatchObject({ failure: { code: 'call.invalid' } });
    }
    await expect(window.bridge!.call('settings/get', new Proxy({}, {}) as never)).rejects.toThrow('cloned');
  });

  it('9: answers its own page at any route, and no other sender', async () => {
    const { electron, attempt } = await launch();
    const isAnswered = async (senderFrame) => {
      electron.ipc.senderFrame = senderFrame;
      return (await attempt('settings/get')).ok;
    };
    for (const url of ['app://kroj/', 'app://kroj/#/orders/1/parts', 'app://kroj/index.html?x#/']) {
      expect(await isAnswered({ url, parent: null }), url).toBe(true);
    }
    const windowsPaths = ['file:///C:/Program%20Files/Kroj/resources/app.asar/index.html', 'C:\\Kroj\\index.html'];
    for (const url of [
      'app://other/',
      'app://kroj.example/',
      'app://kroj@other/',
      'http://kroj/',
      '',
      ...windowsPaths,
    ]) {
      expect(await isAnswered({ url, parent: null }), url).toBe(false);
    }
    expect(await isAnswered({ url: 'app://kroj/', parent: {} })).toBe(false);
    expect(await isAnswered(null)).toBe(false);
  });

  it('10: plans and prints from a read-only folder, in another directory, with no data folder yet', async () => {
    const [home, cwd] = [temporaryFolder(), process.cwd()];
    const state = () => inExtract().map((path) => `${path} ${statSync(path).mtimeMs}`);
    const before = state();
    process.chdir(temporaryFolder());
    onTestFinished(() => process.chdir(cwd));

    const { call, electron, window } = await launch(home);
    const plan = await planExample(call);
    expect(plan.bars).toBe(4556);
    await call('sheet/export', { planId: plan.id, as: 'print' });
    expect(readFileSync(electron.seen.openedPaths[0]).toString('latin1', 0, 5)).toBe('%PDF-');
    window.close();
    await until(() => electron.seen.exitStatus === 0);

    expect(existsSync(join(home, 'userData/data/kroj.sqlite'))).toBe(true);
    expect(readdirSync('.')).toEqual([]);
    expect(state()).toEqual(before);
  });

  it('has the licences of what it holds, and none of a build tool', () => {
    const names = JSON.parse(readFileSync(join(extract, 'out/renderer/licences.json'), 'utf8')).map(({ name }) => name);
    const held = ['electron', 'better-sqlite3', 'fontkit', '@vue/reactivity', '@fontsource-variable/inter'];
    expect(names).toEqual(expect.arrayContaining(held));
    expect(names.filter((name) => /babel|compiler|postcss/.test(name))).toEqual([]);
  });

  it('has its fuses set', async () => {
    const [off, on] = [...'01'].map((state) => state.charCodeAt(0));
    expect(await getCurrentFuseWire(program)).toMatchObject({
      [FuseV1Options.RunAsNode]: off,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
      [FuseV1Options.EnableNodeCliInspectArguments]: off,
      [FuseV1Options.GrantFileProtocolExtraPrivileges]: off,
      [FuseV1Options.OnlyLoadAppFromAsar]: on,
      [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: on,
    });
  });
});
