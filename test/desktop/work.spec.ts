// The office's daily work, through the native menus and dialogs.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cell, makeMaterial, makeOrder, typeCells } from '../e2e/order-scenes.ts';
import { walkToCutSheet } from '../smoke/steps.ts';
import { planExample } from '../support/plan-example.ts';
import { pdfText } from '../support/read-pdf.ts';
import { expect, test } from './support/test.ts';

const goTo = (page, route) => page.evaluate((hash) => (location.hash = hash), route);

test('a first start leads to a saved PDF, and a restart finds everything', async ({ computer, display }) => {
  const kroj = await computer.start();
  await walkToCutSheet(kroj.page);
  const folder = join(computer.home, 'Cut sheets');
  mkdirSync(folder);
  await kroj.press('ctrl+s');
  await kroj.choosePath(join(folder, 'first.pdf'));
  await expect.poll(() => readdirSync(folder)).toEqual(['first.pdf']);
  expect(await pdfText(readFileSync(join(folder, 'first.pdf')))).toContain('4556');

  await display.xdotool('windowsize', kroj.window, 1100, 700);
  await expect.poll(() => kroj.page.evaluate(() => innerWidth)).toBe(1100);
  const before = await kroj.call('order/get', { id: 1 });
  await kroj.close();

  const again = await computer.start();
  expect(await again.call('order/get', { id: 1 })).toEqual(before);
  expect(await again.page.evaluate(() => innerWidth)).toBeCloseTo(1100, -2);
  await goTo(again.page, '/orders/1/sheet');
  await expect(again.page.locator('main canvas').first()).toBeVisible();
  // The dialog offers the folder that was last used.
  await again.press('ctrl+s');
  await again.choosePath();
  await expect.poll(() => readdirSync(folder).sort()).toEqual([expect.stringMatching(/^Cut sheet/), 'first.pdf']);
});

test('Print hands the sheet to the viewer, and says so when there is none', async ({ computer }) => {
  const { page, call, press } = await computer.start();
  await press('ctrl+p');
  await expect(page.getByText('Open an order’s cut sheet first.')).toBeVisible();

  await planExample(call);
  await goTo(page, '/orders/1/sheet');
  await expect(page.locator('main canvas').first()).toBeVisible();
  await press('ctrl+p');
  await expect.poll(computer.openedFiles).toEqual([expect.stringMatching(/\.pdf$/)]);
  expect(await pdfText(readFileSync(computer.openedFiles()[0]))).toContain('4556');

  // xdg-open's status for "no program was found".
  computer.setViewer('exit 3');
  await page.getByRole('button', { name: 'Print', exact: true }).click();
  await expect(page.getByText('No program on this computer opened the PDF')).toBeVisible();
});

test('a part list comes in through the file dialog', async ({ computer }) => {
  const { page, call, press, choosePath } = await computer.start();
  await makeMaterial({ call }, 'Oak');
  const file = join(computer.home, 'chairs.csv');
  writeFileSync(file, 'Label;Material;Length (mm);Quantity\nLeg;Oak;720;4\nRail;Oak;450;2\n');
  await press('ctrl+o');
  await choosePath(file);
  await page.getByRole('button', { name: /2 rows/ }).click();
  await expect(cell(page, 1, 1)).toHaveText('Leg');
  await expect(cell(page, 2, 1)).toHaveText('Rail');
});

test('shortcuts and menus reach their screens, in the language of the page', async ({ computer }) => {
  const { page, call, press } = await computer.start();
  const heading = page.getByRole('heading', { level: 1 });
  const id = await makeOrder({ call }, [['Leg', await makeMaterial({ call }, 'Oak'), 720, 4]]);
  for (const [key, name] of Object.entries({ 2: 'Stock', 3: 'Products', 1: 'Orders', comma: 'Settings' })) {
    await press(`ctrl+${key}`);
    await expect(heading).toHaveText(name);
  }

  await goTo(page, `/orders/${id}/parts`);
  await cell(page, 1, 1).click();
  await typeCells(page, 'Post\n');
  await expect(cell(page, 1, 1)).toHaveText('Post');
  // Undo is the first item of the Edit menu.
  await press('alt+e', 'Home', 'Return');
  await expect(cell(page, 1, 1)).toHaveText('Leg');
  await press('ctrl+y');
  await expect(cell(page, 1, 1)).toHaveText('Post');

  // Only the German menus have "Ansicht" under Alt+A.
  await call('settings/save', { language: 'de' });
  await page.reload();
  await expect.poll(() => readLocalState(computer).language).toBe('de');
  await page.getByRole('grid').waitFor();
  await press('alt+a', 'Home', 'Return');
  await expect(heading).toHaveText('Aufträge');
});

function readLocalState({ ownFolder }) {
  const file = join(ownFolder, 'window.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

test('every usual key zooms, and a shortcut does not throw a dialog away', async ({ computer }) => {
  const { page, press } = await computer.start();
  const zoom = () => page.evaluate(() => Math.sign(Math.round(100 * devicePixelRatio) - 100));
  const steps = [
    ['equal', 1],
    ['0', 0],
    ['KP_Add', 1],
    ['KP_Subtract', 0],
    ['minus', -1],
    ['plus', 0],
  ];
  for (const [key, direction] of steps) {
    await press(`ctrl+${key}`);
    await expect.poll(zoom, { message: `Ctrl+${key}` }).toBe(direction);
  }

  await press('F1');
  await page.getByRole('button', { name: 'About Kroj' }).click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.evaluate(() => globalThis.kroj.onMenuCommand((command) => (globalThis.heard = command)));
  await press('ctrl+2');
  await page.waitForFunction(() => globalThis.heard === 'stock');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('heading', { name: 'From an order to the saw' })).toBeVisible();
});
