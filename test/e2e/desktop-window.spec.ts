import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../build/project.js';
import { launchShell } from '../electron/hosts/shell/stand-in/launch.ts';
import { walkToCutSheet } from '../smoke/steps.ts';
import { test } from './support/desktop-window.ts';
import { expect, expectAccessible } from './support/test.ts';

test('the smoke test’s walk leads to a cut sheet, which the menu prints and saves', async ({ page, desktop }) => {
  await walkToCutSheet(page);
  desktop.chooseInMenu('Print…');
  await expect.poll(() => desktop.electron.seen.openedPaths).toEqual([expect.stringMatching(/\.pdf$/)]);

  desktop.electron.world.openPathError = 'No application';
  await expect(async () => {
    desktop.chooseInMenu('Print…');
    await expect(page.getByText('No program on this computer opened the PDF')).toBeVisible({ timeout: 5000 });
  }).toPass();

  desktop.chooseInMenu('Save as PDF…');
  const documents = join(desktop.home, 'documents');
  await expect.poll(() => existsSync(documents) && readdirSync(documents)).toEqual([expect.stringMatching(/\.pdf$/)]);
});

test('closing the window saves the cell being typed', async ({ page, desktop }) => {
  await page.getByRole('navigation').waitFor();
  desktop.chooseInMenu('New order');
  await page.getByRole('gridcell').first().click();
  await page.keyboard.type('Half a wor');
  desktop.window.close();
  await expect.poll(() => desktop.electron.seen.exitStatus).toBe(0);

  const again = await launchShell(root, desktop.home);
  expect((await again.call('order/get', { id: 1 })).parts.rows).toMatchObject([{ label: 'Half a wor' }]);
  await again.quit();
});

test('closing the window says that changes by hand will be offered again', async ({ page, desktop }) => {
  await page.getByRole('button', { name: 'Open the example' }).click();
  for (const name of ['Find the plan', 'Edit by hand', 'One bar more of layout 1']) {
    await page.getByRole('button', { name, exact: true }).click();
  }
  desktop.window.close();
  await expect.poll(() => JSON.stringify(desktop.electron.seen.messageBoxes)).toMatch(/by hand.*offered again/);
  desktop.electron.world.pressesButton = 1;
});

test('the menus follow the language, and the data can be moved', async ({ page, desktop }) => {
  await page.getByRole('navigation').waitFor();
  desktop.chooseInMenu('Settings');
  const share = join(desktop.home, 'share');
  mkdirSync(share);
  desktop.electron.world.picksFolder = share;
  await page.getByRole('button', { name: 'Move the data' }).click();
  await expect(page.getByText(share)).toBeVisible();
  await expectAccessible(page);

  await desktop.call('settings/save', { language: 'de' });
  await page.reload();
  await expect.poll(() => desktop.electron.seen.menu[0].label).toBe('&Datei');
  desktop.chooseInMenu('Über Kroj');
  await expect(page.getByRole('dialog', { name: 'Über Kroj' })).toBeVisible();
});
