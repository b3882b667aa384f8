// Backups, the data folder, and other programs on the same database.
import Sqlite from 'better-sqlite3';
import { existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible } from '../e2e/support/accessibility.ts';
import { databaseIn, pad } from '../support/database-files.ts';
import { expect, test } from './support/test.ts';

const addOrder = (kroj, name) => kroj.call('order/create', { actionId: name, name });

for (const [size, megabytes] of Object.entries({ small: 0, large: 40 })) {
  test(`a ${size} backup is saved and restored through the file dialogs`, async ({ computer }) => {
    const kroj = await computer.start();
    const { page } = kroj;
    await addOrder(kroj, 'Chairs');
    pad(databaseIn(computer.dataFolder), megabytes);
    const file = join(computer.home, 'saved.sqlite');
    await kroj.press('ctrl+comma');
    await page.getByRole('button', { name: 'Save a backup' }).click();
    await kroj.choosePath(file);
    await expect.poll(() => existsSync(file)).toBe(true);
    expect(statSync(file).size).toBeGreaterThan(megabytes * 1e6);

    await addOrder(kroj, 'Tables');
    await page.getByRole('button', { name: 'Restore from a file' }).click();
    await kroj.choosePath(file);
    await page.getByRole('button', { name: 'Restore', exact: true }).click();
    await expect(page.getByText('The backup is restored.')).toBeVisible({ timeout: 60_000 });
    await expect(page.getByText('Chairs')).toBeVisible();
    await expect(page.getByText('Tables')).toBeHidden();
    const reasons = (await kroj.call('backup/list')).map(({ reason }) => reason);
    expect(reasons).toEqual(['daily', 'before-restore']);
  });
}

test('the data is moved, found there after a restart, and missed when its drive goes', async ({ computer }) => {
  const kroj = await computer.start();
  await addOrder(kroj, 'Chairs');
  const share = join(computer.home, 'share');
  mkdirSync(share);
  await kroj.press('ctrl+comma');
  await kroj.page.getByRole('button', { name: 'Move the data' }).click();
  await kroj.choosePath(share);
  await expect(kroj.page.getByText(share)).toBeVisible();
  await expectAccessible(kroj.page);
  await kroj.close();

  const again = await computer.start();
  await expect(again.page.getByText('Chairs')).toBeVisible();
  await addOrder(again, 'Tables');
  renameSync(share, `${share} unplugged`);
  await again.press('ctrl+n');
  await expect(again.page.getByText('The drive is offline').first()).toBeVisible();
  await again.close();
  expect(existsSync(share)).toBe(false);
});

test('the save dialog never writes over the database', async ({ computer, display }) => {
  const { call, attempt, choosePath, window } = await computer.start();
  const saving = attempt('log/save');
  await choosePath(join(computer.home, 'kroj.sqlite'));
  expect(await saving).toMatchObject({ failure: { code: 'data.ownFile' } });

  const declined = call('log/save');
  await display.answerDialog(window, () => display.press('Escape'));
  expect(await declined).toBe(false);
});

test('the menus and the page answer while another program holds the database for 10 seconds', async ({ computer }) => {
  const kroj = await computer.start();
  const { page, press } = kroj;
  await addOrder(kroj, 'Chairs');
  const waiting = page.getByText('Kroj is waiting for its data');
  const other = new Sqlite(databaseIn(computer.dataFolder)).exec('BEGIN IMMEDIATE');
  const until = Date.now() + 10_000;

  // These block the app's thread inside SQLite, one after the other, for longer than the lock is held.
  const saves = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight'];
  const saved = Promise.all(saves.map((workshopName) => kroj.attempt('settings/save', { workshopName })));
  await press('ctrl+2');
  await expect(waiting).toBeVisible();
  do {
    await press('F1');
    await expect(page.getByRole('heading', { name: 'From an order to the saw' })).toBeVisible();
    await page.getByRole('link', { name: 'Settings' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Settings');
    await expect(waiting).toBeVisible();
  } while (Date.now() < until);

  other.close();
  const outcomes = await saved;
  expect([outcomes[0].failure.code, outcomes.at(-1).ok]).toEqual(['data.locked', true]);
  await expect(waiting).toBeHidden();
});

test('the window shows before a locked database opens', async ({ computer }) => {
  const first = await computer.start();
  await addOrder(first, 'Chairs');
  await first.close();
  const other = new Sqlite(databaseIn(computer.dataFolder)).exec('BEGIN EXCLUSIVE');
  const { page } = await computer.start({ waitsForScreen: false });
  await expect(page.getByText('Kroj is waiting for its data')).toBeVisible();
  other.close();
  await expect(page.getByText('Chairs')).toBeVisible();
});
