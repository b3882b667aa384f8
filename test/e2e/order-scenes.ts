// Orders set up behind the page, and the parts table as a user handles it. Lengths are in millimetres.
import type { Page } from '@playwright/test';
import { mm, money, partRow, workshopOf } from '../support/workshop.ts';
import { expect, type Kroj } from './support/test.ts';

export { mm };

export async function makeMaterial(kroj, name: string, { length = 6000, price = 0, kerf = 0, ...bar } = {}) {
  const stock = { length: mm(length), price: price ? money(price) : null, ...bar };
  return (await workshopOf(kroj).material(name, { kerf: mm(kerf) }, stock)).id;
}

/** Each part is [label, material id, length, quantity], and may go on with its two angles. */
export async function makeOrder(kroj, parts = [], fields = {}) {
  const rows = parts.map(([label, materialId, length, quantity, angleStart = 0, angleEnd = 0]) =>
    partRow(materialId, length, quantity, { label, angleStart, angleEnd }),
  );
  return (await workshopOf(kroj).order(rows, { name: 'Chairs', ...fields })).id;
}

/** Each row as "label length×quantity", once the database has them. */
export function expectStoredParts(kroj: Kroj, id: number, rows: string[]) {
  const stored = async () => (await kroj.call('order/get', { id })).parts.rows;
  return expect
    .poll(async () => (await stored()).map((row) => `${row.label} ${row.length / mm(1)}×${row.quantity}`))
    .toEqual(rows);
}

/** `row` and `column` count from 1. */
export const cell = (page: Page, row: number, column: number) =>
  page
    .locator(`[role=grid] [aria-rowindex="${row + 1}"]`)
    .getByRole('gridcell')
    .nth(column - 1);

export const activeCell = (page: Page, name: string) => expect(page.getByLabel(name, { exact: true })).toBeFocused();

/** Opens an order of one part, Leg 720×4, and gives its id. */
export async function openLegOrder(page: Page, kroj: Kroj) {
  const id = await makeOrder(kroj, [['Leg', await makeMaterial(kroj, 'Tube'), 720, 4]]);
  await kroj.open(`/orders/${id}`);
  await activeCell(page, 'Label, row 1');
  return id;
}

/** Types text in which a tab and a new line are those keys. */
export async function typeCells(page: Page, text: string) {
  for (const piece of text.split(/([\t\n])/)) {
    if (piece === '\t' || piece === '\n') await page.keyboard.press(piece === '\t' ? 'Tab' : 'Enter');
    else await page.keyboard.type(piece);
  }
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Pastes as from another program. */
export async function pasteText(page: Page, text: string) {
  await page.context().grantPermissions(['clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}
