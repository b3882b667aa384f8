import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { alter, damage, databaseIn } from '../support/database-files.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const addOrder = (kroj, name) => kroj.call('order/create', { actionId: randomUUID(), name });

test('a backup is saved to a file and restored from it, and a wrong file is refused', async ({ page, kroj }) => {
  await addOrder(kroj, 'Chairs');
  await kroj.open('/settings');
  const backup = await kroj.download(() => page.getByRole('button', { name: 'Save a backup' }).click());
  await addOrder(kroj, 'Tables');

  async function restore(buffer) {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: 'Restore from a file' }).click(),
    ]);
    await chooser.setFiles({ name: '<b>x.sqlite', mimeType: 'application/octet-stream', buffer });
    await expect(page.getByRole('dialog')).toContainText('“<b>x.sqlite”');
    await page.getByRole('button', { name: 'Restore', exact: true }).click();
  }
  await restore(Buffer.alloc(4_000_000, 'not a backup'));
  await expect(page.getByRole('alert')).toContainText('is not a backup made by Kroj');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await restore(backup.bytes);
  await expect(page.getByText('Chairs')).toBeVisible();
  await expect(page.getByText('Tables')).toBeHidden();
  await kroj.open('/settings');
  await page.getByText(/\d automatic backups/).click();
  await expect(page.getByRole('cell', { name: 'Before a restore' })).toBeVisible();
  await expectAccessible(page);
});

test('a damaged database leads to the newest good backup, and a newer one is only refused', async ({ page, kroj }) => {
  await addOrder(kroj, 'Chairs');
  await kroj.restart('/', () => damage(databaseIn(kroj.dataFolder)));
  await expect(page.getByRole('alert')).toContainText('The database is damaged');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Restore this backup' }).click();
  await page.getByRole('button', { name: 'Restore', exact: true }).click();
  await expect(page.getByText('Chairs')).toBeVisible();
  expect(readdirSync(kroj.dataFolder)).toContainEqual(expect.stringContaining('damaged'));

  alter(databaseIn(kroj.dataFolder), 'PRAGMA user_version = 999');
  await page.getByRole('link', { name: 'Stock' }).click();
  await expect(page.getByRole('alert')).toContainText('written by a newer Kroj');
  await expect(page.getByRole('button', { name: /Restore/ })).toHaveCount(0);
});

test('the help leads to the licences and to the log', async ({ page, kroj }) => {
  await kroj.open('/help');
  await expect(page.getByRole('heading', { name: 'From an order to the saw' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'About Kroj' }).click();
  await page.getByText('Licences of the software').click();
  await page.getByText(/^better-sqlite3 /).click();
  await expect(page.getByRole('dialog')).toContainText('Permission is hereby granted');
  await expectAccessible(page);
  const log = await kroj.download(() => page.getByRole('button', { name: 'Save the log' }).click());
  expect(String(log.bytes)).toMatch(/Kroj [\d.]+ starts/);
});
