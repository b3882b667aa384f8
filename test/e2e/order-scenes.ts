// Orders set up behind the page, and the parts table as a user handles it. Lengths are in millimetres.
import type { Page } from '@playwright/test';
import { randomUUID } from 'node:crypto';
import { lengthOfNumber } from '../../shared/length.ts';
import { moneyOfNumber } from '../../shared/money.ts';
import { expect, type Kroj } from './support/test.ts';

type Caller = Pick<Kroj, 'call'>;

export const mm = (millimetres: number) => lengthOfNumber(millimetres, 'mm');

export async function makeMaterial(kroj: Caller, name: string, { length = 6000, price = 0, kerf = 0, ...bar } = {}) {
  const stock = { length: mm(length), price: price ? moneyOfNumber(price) : null, ...bar };
  return (await kroj.call('material/create', { actionId: randomUUID(), name, kerf: mm(kerf), bar: stock })).id;
}

/** Each part is [label, material id, length, quantity]. */
export async function makeOrder(kroj: Caller, parts = [], fields = {}) {
  const order = await kroj.call('order/create', { actionId: randomUUID(), name: 'Chairs', ...fields });
  const put = parts.map(([label, materialId, length, quantity, angleStart = 0, angleEnd = 0]) => {
    return { id: randomUUID(), label, materialId, length: mm(length), quantity, angleStart, angleEnd, unread: {} };
  });
  await kroj.call('parts/save', { listId: order.parts.id, revision: order.parts.revision, put });
  return order.id;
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
