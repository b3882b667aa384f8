// Starting, closing and crashing.
import { cpSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { electronBinary, electronFolder } from '../../build/open-window.js';
import { root } from '../../build/project.js';
import { CONTENT_SECURITY_POLICY } from '../../electron/hosts/assets.ts';
import { checkPackage } from './support/package-checks.ts';
import { expect, test } from './support/test.ts';

test('closing saves the cell being typed', async ({ computer }) => {
  const { page, press, close } = await computer.start();
  await press('ctrl+n');
  await page.getByRole('gridcell').first().click();
  await page.keyboard.type('Half a wor');
  await close();

  const again = await computer.start();
  expect((await again.call('order/get', { id: 1 })).parts.rows).toMatchObject([{ label: 'Half a wor' }]);
});

test('closing with unsaved edits by hand asks first, and they are offered again', async ({ computer }) => {
  const { page, press, answerDialog, exited } = await computer.start();
  const click = async (on, ...names) => {
    for (const name of names) await on.getByRole('button', { name, exact: true }).click();
  };
  await click(page, 'Open the example', 'Find the plan', 'Edit by hand', 'One bar more of layout 1');
  const route = new URL(page.url()).hash;
  await press('alt+F4');
  await answerDialog('Escape');
  await expect(page.getByRole('button', { name: 'One bar more of layout 1', exact: true })).toBeVisible();

  await press('alt+F4');
  await answerDialog('Tab', 'space');
  expect(await exited).toBe(0);

  const again = await computer.start();
  await again.page.evaluate((hash) => (location.hash = hash), route);
  await click(again.page, 'Edit by hand');
  await expect(again.page.getByRole('button', { name: 'Bring them back' })).toBeVisible();
});

test('a second start brings the first window forward, and ends', async ({ computer, display }) => {
  const { window } = await computer.start();
  await display.xdotool('windowminimize', '--sync', window);
  await expect.poll(display.windows).toEqual([]);
  expect(await computer.run().exited).toBe(0);
  await expect.poll(display.windows).toEqual([window]);
  expect(computer.log().match(/ starts /g)).toHaveLength(1);
});

test('a crashed page is loaded again with its data, but not for ever', async ({ computer, display }) => {
  const kroj = await computer.start();
  await kroj.call('order/create', { actionId: 'one', name: 'Chairs' });
  async function crash(page) {
    const browser = await page.context().browser().newBrowserCDPSession();
    const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
    await page.context().browser().close();
    for (const { type, id } of processInfo) if (type === 'renderer') process.kill(id, 'SIGKILL');
    await display.answerDialog(kroj.window, () => display.press('Return'));
  }

  await crash(kroj.page);
  const page = await kroj.connect();
  await expect(page.getByText('Chairs')).toBeVisible();
  expect(computer.log()).toContain('the page crashed');
  await crash(page);
  expect(await kroj.exited).toBe(1);
});

test('the page has no Node, no permission and no way out', async ({ computer, display }) => {
  const { page, window, attempt } = await computer.start();
  const seen = await page.evaluate(async () => ({
    node: [typeof require, typeof process],
    policy: (await fetch('/')).headers.get('Content-Security-Policy'),
    notifications: await Notification.requestPermission(),
    newWindow: open('app://kroj/'),
  }));
  expect(seen).toEqual({
    node: ['undefined', 'undefined'],
    policy: CONTENT_SECURITY_POLICY,
    notifications: 'denied',
    newWindow: null,
  });
  // As when a file is dropped on the window.
  await page.evaluate(() => (location.href = 'app://other/'));
  expect(await attempt('settings/get', 'no call takes this')).toMatchObject({ failure: { code: 'call.invalid' } });
  expect([await page.evaluate(() => location.host), await display.windows()]).toEqual(['kroj', [window]]);
});

test('the package holds what it needs and no more', () => checkPackage(process.env.KROJ_PROGRAM, 'linux'));

const BROKEN_INSTALLATIONS = {
  'a missing page': [(folder) => rmSync(join(folder, 'out/renderer/index.html')), 'app://kroj/'],
  'a broken preload': [(folder) => writeFileSync(join(folder, 'out/shell/preload.cjs'), 'gone()'), 'gone is not'],
  'a missing library': [(folder) => rmSync(join(folder, 'node_modules')), 'better-sqlite3'],
};

test('a broken installation ends in an error box, not in a blank window', async ({ computer, display }) => {
  for (const [name, [spoil, cause]] of Object.entries(BROKEN_INSTALLATIONS)) {
    const folder = join(computer.home, name);
    for (const path of ['package.json', 'out/shell', 'out/workers/app.cjs', 'out/renderer/index.html']) {
      cpSync(join(root, path), join(folder, path), { recursive: true });
    }
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
    spoil(folder);
    const { child, errors } = computer.run({ program: electronBinary(electronFolder), args: [folder] });
    await expect.poll(() => errors.join('\n'), name).toContain(cause);
    await expect(async () => {
      await display.press('Return');
      expect(child.exitCode).toBe(1);
    }, name).toPass({ intervals: [100], timeout: 30_000 });
  }
});
