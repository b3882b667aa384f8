// The parts of the shell that need no Electron. test/desktop drives the real one.
import { expect, it } from 'vitest';
import { menuTemplate } from '../../../../electron/hosts/shell/menu.ts';
import { isOwnPage } from '../../../../electron/hosts/shell/own-page.ts';
import { windowPlace } from '../../../../electron/hosts/shell/window-options.ts';
import { translator } from '../../../../shared/messages/translate.ts';

it.each([true, false])('the menus offer every command once, and no developer tools (macOS: %s)', (isMac) => {
  const commands: string[] = [];
  const menus = menuTemplate(translator('en'), (command) => commands.push(command), isMac);
  const items = menus.flatMap(({ submenu }) => submenu);
  for (const { click } of items) click?.();
  expect(commands.sort().join(' ')).toBe(
    'about help import new-order open-order orders print products redo save-pdf saw settings stock undo',
  );
  expect(items.filter(({ role }) => /reload|devtools/i.test(role))).toEqual([]);
  const keys = items.flatMap(({ accelerator }) => accelerator ?? []);
  expect(new Set(keys).size).toBe(keys.length);
});

it('the window comes back where it was, unless that screen is gone', () => {
  const screens = [0, 1920].map((x) => ({ x, y: 0, width: 1920, height: 1040 }));
  const bounds = { x: 2000, y: 40, width: 1500, height: 900 };
  expect(windowPlace(bounds, screens)).toEqual(bounds);
  expect(windowPlace(bounds, [{ x: 0, y: 0, width: 1280, height: 680 }])).toEqual({ width: 1280, height: 680 });
});

it('only Kroj’s own page, at any route, counts as a sender', () => {
  const isOwn = (url, parent = null) => isOwnPage({ senderFrame: { url, parent } });
  const own = ['app://kroj/', 'app://kroj/#/orders/1/parts', 'app://kroj/index.html?x#/'];
  const windowsPaths = ['file:///C:/Program%20Files/Kroj/resources/app.asar/index.html', 'C:\\Kroj\\index.html'];
  const foreign = ['app://other/', 'app://kroj.example/', 'app://kroj@other/', 'http://kroj/', '', ...windowsPaths];
  expect([...own, ...foreign].filter((url) => isOwn(url))).toEqual(own);
  expect([isOwn('app://kroj/', {}), isOwnPage({ senderFrame: null })]).toEqual([false, false]);
});
