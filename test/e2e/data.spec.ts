import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { alter, damage, databaseIn, spoilSectorOf } from '../support/database-files.ts';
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
  await expect(page.getByText('The backup is restored.')).toBeVisible();
  await expect(page.getByText('Chairs')).toBeVisible();
  await expect(page.getByText('Tables')).toBeHidden();
  await kroj.open('/settings');
  await page.getByText(/\d automatic backups/).click();
  await expect(page.getByRole('cell', { name: 'Before a restore' })).toBeVisible();
  await expectAccessible(page);
});

test('a second window is told of a restore, reloads, and edits nothing of the new data', async ({ page, kroj }) => {
  await addOrder(kroj, 'Chairs');
  await kroj.restart();
  const [{ name }] = await kroj.call('backup/list');
  await page.goto('about:blank');
  const second = await kroj.secondWindow('/orders/1/parts');
  const field = second.getByRole('textbox', { name: 'Customer' });
  await field.click();
  await kroj.call('backup/restore', { name });

  await second.keyboard.type('Typed too late\n');
  await expect(second.getByText('The data was replaced')).toBeVisible();
  await expect(second.getByRole('heading', { level: 1 })).toHaveText('Orders');
  expect(await kroj.call('order/get', { id: 1 })).toMatchObject({ customer: '' });
});

test('a damaged record leads to the recovery screen, and work can go on beside it', async ({ page, kroj }) => {
  await kroj.call('order/create', { actionId: randomUUID(), name: 'Chairs', note: 'Q'.repeat(3000) });
  await kroj.restart('/orders/1/parts', () => spoilSectorOf(databaseIn(kroj.dataFolder), 'Q'));
  await expect(page.getByRole('button', { name: 'Restore this backup' })).toBeVisible();
  await page.getByText('Go on without a backup').click();
  await page.getByRole('button', { name: 'Go on with the damaged data' }).click();
  await page.getByRole('link', { name: 'Stock' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Stock');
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
