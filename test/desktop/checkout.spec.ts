// The window of a checkout: `npm start` and `npm run dev`.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../build/project.js';
import { expect, test } from './support/test.ts';

const moreEnv = { ELECTRON_OVERRIDE_DIST_PATH: process.env.ELECTRON_OVERRIDE_DIST_PATH };

test('npm start opens the window in the Electron at hand', async ({ computer }) => {
  const data = join(computer.home, 'given');
  const args = [join(root, 'build/kroj.js'), '--data', data];
  const { call, close } = await computer.start({ program: process.execPath, args, moreEnv });
  expect(await call('data/status')).toMatchObject({ folder: data, problem: null });
  await close();
});

test('npm run dev reloads the page hot, and starts a changed main process again', async ({ computer }) => {
  test.slow();
  const copy = join(computer.home, 'checkout');
  const sources = ['build', 'db', 'electron', 'renderer', 'shared'];
  const configuration = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.base.json', 'vite.config.ts'];
  for (const path of [...sources, ...configuration]) cpSync(join(root, path), join(copy, path), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  const edit = (path, from, to) =>
    writeFileSync(join(copy, path), readFileSync(join(copy, path), 'utf8').replace(from, to));

  const dev = computer.run({ program: process.execPath, args: [join(copy, 'build/task.js'), 'dev'], moreEnv });
  const page = await dev.connect();
  await page.getByRole('heading', { name: 'Welcome to Kroj' }).waitFor({ timeout: 180_000 });
  await page.evaluate(() => (globalThis.notReloaded = true));
  edit('renderer/features/storage/DataGate.vue', '<template>', '<template><p>Changed hot</p>');
  await expect(page.getByText('Changed hot')).toBeVisible();
  expect(await page.evaluate(() => globalThis.notReloaded)).toBe(true);

  edit('electron/app/storage/handlers.ts', "'data/ping': () => null", "'data/ping': () => 'rebuilt'");
  const again = await dev.connect(1);
  expect(await again.evaluate(() => globalThis.kroj.call('data/ping', '{"input":{}}'))).toMatchObject({
    value: 'rebuilt',
  });
});
