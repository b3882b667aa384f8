import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { root } from '../../../../build/project.js';
import { menuTemplate } from '../../../../electron/hosts/shell/menu.ts';
import { translator } from '../../../../shared/messages/translate.ts';
import { runTask } from '../../../support/run-task.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';
import { launchShell, until } from './stand-in/launch.ts';

beforeAll(() => runTask('build'));

async function launch({ home = temporaryFolder(), appFolder = root, ...world } = {}) {
  const shell = await launchShell(appFolder, home, world);
  onTestFinished(shell.quit);
  return { ...shell, home, seen: shell.electron.seen, world: shell.electron.world };
}

const itemsOf = (menu) => menu.flatMap(({ submenu }) => submenu);

describe('the window', () => {
  it('is sandboxed, has no permission, and can reach nothing outside', async () => {
    const { electron, window, seen } = await launch();
    expect(window.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    const answers = [seen.permissionCheck!(null, 'media', '', {})];
    seen.permissionRequest!(null, 'media', (granted) => answers.push(granted), {});
    expect(answers).toEqual([false, false]);
    expect(seen.spellChecker).toEqual({ enabled: false, languages: [] });
    expect(seen.switches['host-resolver-rules']).toBe('MAP * ~NOTFOUND');
    expect(window.openHandler!({ url: 'app://kroj/' })).toEqual({ action: 'deny' });
    for (const url of ['https://kroj.example/', 'file:///C:/list.csv', 'app://other/']) {
      expect(electron.isBlocked(url), url).toBe(true);
      expect(window.pageEvents.emit('will-navigate', { url }), url).toBe(true);
    }
    expect(window.pageEvents.emit('will-navigate', { url: 'app://kroj/#/' })).toBe(false);
  });

  it('comes back where it was, unless that screen is gone', async () => {
    const screens = [0, 1920].map((x) => ({ x, y: 0, width: 1920, height: 1040 }));
    const first = await launch({ screens });
    const bounds = { x: 2000, y: 40, width: 1500, height: 900 };
    first.window.bounds = bounds;
    first.window.state.maximized = true;
    first.window.close();
    await until(() => first.seen.exitStatus === 0);

    const again = await launch({ home: first.home, screens });
    expect(again.window.options).toMatchObject(bounds);
    expect(again.window.state.maximized).toBe(true);
    const { window } = await launch({ home: first.home, screens: [{ x: 0, y: 0, width: 1280, height: 680 }] });
    expect(window.options).toMatchObject({ width: 1280, height: 680 });
    expect(window.options.x).toBeUndefined();
  });

  it('comes forward when Kroj is started again', async () => {
    const { electron, window } = await launch();
    window.state.minimized = true;
    electron.events.emit('second-instance');
    expect(window.state).toMatchObject({ minimized: false, focused: true });
  });

  it('lets the page save before it closes', async () => {
    const { window, call, seen, home } = await launch();
    window.bridge!.onBeforeClose(() => call('settings/save', { workshopName: 'Typed last' }).then(() => 'saved'));
    window.close();
    window.close();
    await until(() => seen.exitStatus === 0);
    expect(seen.messageBoxes).toEqual([]);
    expect(await (await launch({ home })).call('settings/get')).toMatchObject({ workshopName: 'Typed last' });
  });

  it('asks before it closes on what could not be saved', async () => {
    const { window, seen, world } = await launch();
    window.bridge!.onBeforeClose(async () => 'failed');
    window.close();
    await until(() => seen.messageBoxes.length === 1);
    expect(window.state.destroyed).toBe(false);
    world.pressesButton = 1;
    window.close();
    await until(() => seen.exitStatus === 0);
  });

  it('loads a crashed page once more, and logs its errors', async () => {
    const { window, seen, home } = await launch();
    window.pageEvents.emit('console-message', { level: 'error', message: 'x is not defined' });
    window.pageEvents.emit('render-process-gone', {}, { reason: 'oom' });
    await until(() => window.state.loads === 2);
    window.pageEvents.emit('render-process-gone', {}, { reason: 'oom' });
    expect(seen.exitStatus).toBe(1);
    expect(readFileSync(join(home, 'userData/kroj.log'), 'utf8')).toMatch(/x is not defined[^]*crashed: oom/);
  });

  it.each([
    ['a missing page', (folder) => rmSync(join(folder, 'out/renderer/index.html')), 'ERR_FILE_NOT_FOUND'],
    ['a broken preload', (folder) => writeFileSync(join(folder, 'out/shell/preload.cjs'), 'Buffer'), 'Buffer'],
    ['a missing library', (folder) => rmSync(join(folder, 'node_modules')), 'better-sqlite3'],
  ])('shows an error box for %s', async (_, spoil, cause) => {
    const appFolder = temporaryFolder();
    for (const path of ['package.json', 'out/shell', 'out/renderer/index.html']) {
      cpSync(join(root, path), join(appFolder, path), { recursive: true });
    }
    symlinkSync(join(root, 'node_modules'), join(appFolder, 'node_modules'), 'junction');
    spoil(appFolder);
    const { seen } = await launch({ appFolder });
    expect(seen.errorBoxes).toEqual([expect.stringContaining(cause)]);
    expect(seen.exitStatus).toBe(1);
  });
});

describe('the menus', () => {
  it('speak the system’s language, then the page’s, and send their commands to it', async () => {
    const { window, seen } = await launch({ languages: ['fr-FR', 'de-AT'] });
    const item = (label) => itemsOf(seen.menu).find((each) => each.label === label);
    expect(item('Drucken…').accelerator).toBe('CmdOrCtrl+P');

    const commands: string[] = [];
    window.bridge!.onMenuCommand((command) => commands.push(command));
    window.bridge!.setMenuLanguage('hr');
    await until(() => item('Novi nalog'));
    item('Novi nalog').click();
    await until(() => commands.length > 0);
    expect(commands).toEqual(['new-order']);

    item('Uvezi popis dijelova…').click();
    await until(() => commands.includes('import'));
    expect(window.state.hadGesture).toBe(true);
  });

  it.each([true, false])('offer every command once, and no developer tools (macOS: %s)', (isMac) => {
    const commands: string[] = [];
    const items = itemsOf(menuTemplate(translator('en'), (command) => commands.push(command), isMac));
    for (const { click } of items) click?.();
    expect(commands.sort().join(' ')).toBe(
      'about help import new-order orders print products redo save-pdf settings stock undo',
    );
    expect(items.filter(({ role }) => /reload|devtools/i.test(role))).toEqual([]);
    const keys = items.flatMap(({ accelerator }) => accelerator ?? []);
    expect(new Set(keys).size).toBe(keys.length);
  });
});

describe('the save dialog', () => {
  it('opens in Documents, and later in the folder last used', async () => {
    const { call, world, home, quit } = await launch();
    const chosen = join(home, 'Cut sheets');
    mkdirSync(chosen);
    const offered: string[] = [];
    world.savesAs = (suggested) => (offered.push(dirname(suggested)), join(chosen, 'log.txt'));
    expect(await call('log/save')).toBe(true);
    expect(readdirSync(chosen)).toEqual(['log.txt']);
    await quit();

    const again = await launch({ home, savesAs: (suggested) => (offered.push(dirname(suggested)), null) });
    expect(await again.call('log/save')).toBe(false);
    expect(offered).toEqual([join(home, 'documents'), chosen]);
  });

  it('never writes over the database', async () => {
    const { attempt, call, world, home } = await launch();
    world.savesAs = () => join(home, 'userData/data/kroj.sqlite');
    expect(await attempt('log/save')).toMatchObject({ failure: { code: 'data.ownFile' } });
    expect(await call('data/status')).toMatchObject({ problem: null });
  });
});

it('finds the data in its new folder after a move and a restart', async () => {
  const picksFolder = temporaryFolder();
  const { call, home, quit } = await launch({ picksFolder });
  await call('settings/save', { workshopName: 'Moved' });
  expect(await call('data/move')).toBe(true);
  await quit();

  const again = await launch({ home });
  expect(await again.call('data/status')).toMatchObject({ folder: picksFolder, problem: null });
  expect(await again.call('settings/get')).toMatchObject({ workshopName: 'Moved' });
});
