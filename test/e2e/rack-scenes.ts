// The rack set up behind the page, and read from the page as a user sees it. Lengths are in millimetres.
import type { Locator, Page } from '@playwright/test';
import { randomUUID } from 'node:crypto';
import { mm, typeCells } from './order-scenes.ts';
import { expect, type Kroj } from './support/test.ts';

export function addStock(kroj: Kroj, materialId: number, kind, length: number, more = {}) {
  return kroj.call('stock/add', { actionId: randomUUID(), materialId, kind, length: mm(length), ...more });
}

export async function setSaw(kroj: Kroj, id: number, changes) {
  const { revision } = (await kroj.call('material/list', {})).find((material) => material.id === id)!;
  await kroj.call('material/save', { id, revision, changes });
}

export async function choosePlan(kroj: Kroj, orderId: number, rounding = 'best') {
  const { runId } = await kroj.call('planning/start', { orderIds: [orderId] });
  const { materials } = await kroj.call('planning/result', { runId });
  return kroj.call('planning/choose', { runId, choices: materials.map(() => ({ rounding })) });
}

export const goTo = (page: Page, place: string) =>
  page.getByRole('navigation', { name: 'Main menu' }).getByRole('link', { name: place }).click();

export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });

export const field = (within: Page | Locator, name: string) => within.getByRole('textbox', { name, exact: true });

export const toast = (page: Page, text: string | RegExp) => page.locator('.toast').filter({ hasText: text });

export async function enter(input: Locator, text: string) {
  await input.fill(text);
  await input.press('Enter');
}

/** The cell of a grid under `heading`; `row` counts from 1, and from the end if it is negative. */
export async function gridCell(grid: Locator, row: number, heading: string) {
  const column = await grid.getByRole('columnheader', { name: heading }).getAttribute('data-column');
  return grid
    .locator('[data-row]')
    .nth(row > 0 ? row - 1 : row)
    .locator(`[data-column="${column}"]`);
}

/** Clicks a cell, and types text in which a tab and a new line are those keys. */
export async function typeAt(grid: Locator, row: number, heading: string, text = '') {
  await (await gridCell(grid, row, heading)).click({ position: { x: 4, y: 4 } });
  await typeCells(grid.page(), text);
}

export async function chooseAction(page: Page, subject: string, action: string) {
  await button(page, `Actions for ${subject}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

/** Each body row as its cells' texts, between bars. Buttons, ticks, empty cells and empty rows are left out. */
export function rowsOf(table: Locator) {
  return table.locator('tbody tr, [data-row]').evaluateAll((rows) =>
    rows
      .map((row) =>
        [...row.children]
          .filter((cell) => cell.role !== 'rowheader' && !cell.querySelector('button, [type=checkbox]'))
          .map((cell) => cell.innerText.replace(/\s+/g, ' ').trim())
          .filter(Boolean)
          .join(' | '),
      )
      .filter(Boolean),
  );
}

export const expectRows = (table: Locator, rows: (string | RegExp)[]) =>
  expect
    .poll(() => rowsOf(table))
    .toEqual(rows.map((row) => (row instanceof RegExp ? expect.stringMatching(row) : row)));

export const table = (within: Page | Locator, name: string) =>
  within.getByRole('table', { name, exact: true }).or(within.getByRole('grid', { name, exact: true }));

export async function openCutting(page: Page) {
  await page.getByRole('tab', { name: 'Cutting and cost' }).click();
  return page.getByRole('region', { name: 'Book what is cut' });
}

/** Every entry of the ledger, the oldest first, such as "delivery bar 6000 +10". */
export async function ledgerOf(kroj: Kroj) {
  const { entries } = await kroj.call('ledger/list', {});
  return entries
    .toReversed()
    .map(
      ({ kind, stockKind, length, change }) =>
        `${kind} ${stockKind} ${length / mm(1)} ${change > 0 ? '+' : ''}${change}`,
    );
}
