import type { Page } from '@playwright/test';
import { pdfText } from '../support/read-pdf.ts';
import { mm, money, partRow, workshopOf } from '../support/workshop.ts';
import { expect, expectAccessible, test } from './support/test.ts';

/** The fractional optimum is unique: 10.5 bars of two rails and 10.67 of three posts. Rounded down, three pieces are left. */
async function railsAndPosts(kroj) {
  const workshop = workshopOf(kroj);
  const tube = await workshop.material('Tube', { kerf: mm(3) }, { price: money(20) });
  const rows = [partRow(tube.id, 2600, 21, { label: 'Rail' }), partRow(tube.id, 1900, 32, { label: 'Post' })];
  return { workshop, tube, order: await workshop.order(rows) };
}

function editorIn(page: Page) {
  const editor = page.getByRole('dialog', { name: 'Edit by hand: Tube' });
  return {
    editor,
    button: (name) => editor.getByRole('button', { name, exact: true }),
    layout: (number) => editor.getByRole('group', { name: `Layout ${number}`, exact: true }),
    tray: editor.getByRole('region', { name: 'Tray' }),
    report: editor.locator('.report'),
    figure: (name) => editor.locator('dl > div', { hasText: name }).locator('strong'),
  };
}

const piece = (place, label) => place.getByRole('button', { name: label });

async function editChosenPlan(page: Page, kroj, orderId) {
  await kroj.open(`/orders/${orderId}/sheet`);
  await page.getByRole('tab', { name: 'Layouts' }).click();
  await page.getByRole('button', { name: 'Edit by hand' }).click();
  return editorIn(page);
}

test('a leftover plan is made by hand, a piece is refused, and the rest is planned around a lock', async ({
  page,
  kroj,
}) => {
  const { workshop, order } = await railsAndPosts(kroj);
  await kroj.open(`/orders/${order.id}/rounding`);
  await page.getByRole('radio', { name: 'Round down + leftover plan' }).check();
  await page.getByRole('button', { name: 'Make it by hand' }).click();
  const { editor, button, layout, tray, report, figure } = editorIn(page);

  await expect(button('Lock layout 1')).toHaveAttribute('aria-pressed', 'true');
  await button('More actions').click();
  await page.getByRole('menuitem', { name: 'Empty the unlocked layouts into the tray' }).click();
  await expect(tray).toContainText('3 pieces on no bar');
  await expect(figure('Bars')).toHaveText('20');
  await expect(figure('Price')).toContainText('400.00');
  await expect(figure('Yield')).toHaveText('90.83 %');

  await button('Add a bar').first().click();
  await piece(tray, 'Rail').dragTo(layout(3));
  await piece(tray, 'Post').dragTo(layout(3));
  await expect(layout(3)).toContainText('room for 1494 mm');
  await expect(figure('Bars')).toHaveText('21');

  await piece(tray, 'Post').dragTo(layout(3));
  await expect(report).toHaveText('That does not fit: the bar is 406 mm too short.');
  await expect(tray).toContainText('1 piece on no bar');
  await piece(tray, 'Post').click();
  await expect(layout(3)).toContainText('406 mm short');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await layout(3).locator('.handle').last().dragTo(tray);
  await expect(tray).toContainText('2 pieces on no bar');
  await button('Lock layout 3').click();
  await button('Plan the rest again').click();
  await expect(piece(layout(4), '2 × B')).toBeVisible();
  await expect(layout(3)).toContainText('room for 3397 mm');
  await expect(editor).toContainText('Fewest bars possible');
  await button('Add a bar').first().click();
  await piece(layout(4), 'Post').click();
  await button('Put here: layout 5').click();
  await expect(figure('Bars')).toHaveText('23');
  await expect(editor).not.toContainText('Fewest bars possible');
  await expectAccessible(page);
  await button('Keep the changes').click();

  await page.getByRole('button', { name: 'Use this plan' }).click();
  const answered = page.waitForResponse('**/api/sheet/export');
  await page.getByRole('button', { name: 'Print', exact: true }).click();
  const [{ address }] = (await (await answered).json()).deliveries;
  const printed = await pdfText(await (await page.request.get(new URL(address, page.url()).href)).body());
  expect(printed).toContain('edited by hand');
  expect(printed).toMatch(/Leftover plan.*Layout 3 1 bar of 6000.*1 × 2600.*Layout 4 2 bars of 6000.*1 × 1900/s);

  const { sheet } = await kroj.call('plan/get', { id: (await workshop.getOrder(order.id)).planId! });
  const { plan } = sheet.materials[0];
  expect(plan).toMatchObject({ rounding: 'down', edited: true, optimal: false, uncut: [] });
  expect(plan.layouts.filter(({ leftover }) => leftover)).toMatchObject([
    { count: 1, cuts: [{ part: 0, quantity: 1 }] },
    { count: 2, cuts: [{ part: 1, quantity: 1 }] },
  ]);
});

test('a chosen plan is edited by keyboard alone, and stored under the next number', async ({ page, kroj }) => {
  const { workshop, order } = await railsAndPosts(kroj);
  await workshop.plan(order.id, 'up');
  const { editor, layout, tray, report, figure } = await editChosenPlan(page, kroj, order.id);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const focused = editor.locator(':focus');

  await expect(layout(1).locator(':focus')).toHaveAttribute('data-piece');
  await press('Enter', 'ArrowDown');
  await expect(focused).toHaveAccessibleName(/mm short: layout 2/);
  await press('Enter');
  await expect(report).toContainText('does not fit');
  await press('n');
  await expect(figure('Bars')).toHaveText('23');
  await press('Control+z');
  await expect(figure('Bars')).toHaveText('22');

  await press('Home', 'Shift+Enter', 'Delete');
  await expect(report).toContainText('The empty bar was dropped');
  await expect(tray).toContainText('on no bar');
  await press('Escape');
  await expect(page.getByRole('dialog', { name: 'Discard your changes?' })).toBeVisible();
  await press('Enter', 'ArrowRight');
  await expect(tray.locator(':focus')).toHaveAttribute('data-piece');

  await press('Control+Enter');
  await expect(page.getByRole('dialog', { name: 'The tray is not empty' })).toBeVisible();
  await press('Enter');
  await expect(tray).toContainText('Every piece is on a bar');
  await press('Control+Enter');
  await expect(editor).toBeHidden();

  await expect(page.getByText('Edited by hand').first()).toBeVisible();
  const { plans } = await workshop.getOrder(order.id);
  expect(plans).toMatchObject([
    { number: 2, bars: 22, outOfDate: [] },
    { number: 1, outOfDate: ['replaced'] },
  ]);
});

test('counts and bars change within the stock, and pieces left in the tray are stored as uncut', async ({
  page,
  kroj,
}) => {
  const workshop = workshopOf(kroj);
  const tube = await workshop.material('Tube', {}, { onHand: 3000, canBuy: false });
  await workshop.addStock(tube.id, 'bar', 7000, { onHand: 1, canBuy: false });
  const order = await workshop.order([partRow(tube.id, 3000, 5000, { label: 'Rail' })]);
  await workshop.plan(order.id);
  const { editor, button, layout, tray, report, figure } = await editChosenPlan(page, kroj, order.id);
  const count = editor.getByLabel('Bars of layout 1');

  // In the smallest window, the count is still shown whole.
  await page.setViewportSize({ width: 800, height: 500 });
  await count.fill('1000000');
  expect(await count.evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0);
  await page.setViewportSize({ width: 1280, height: 720 });
  await count.fill('3001');
  await count.press('Enter');
  await expect(report).toContainText('3000 free for this plan, 3001 needed');
  await expect(count).toHaveValue('2500');
  await button('One bar more of layout 1').click();
  await expect(editor).toContainText('2 surplus pieces');

  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await (await asked).dismiss();

  await button('More for layout 1').click();
  await page.getByRole('menuitem', { name: 'Cut from another bar' }).click();
  const choice = page.getByRole('dialog', { name: 'Which bar?' });
  await expect(choice).toContainText('Not enough');
  await choice.getByRole('radio', { name: 'one bar' }).check();
  await expectAccessible(page);
  await choice.getByRole('button', { name: 'Take' }).click();
  await expect(layout(2)).toContainText('bar of 7000 mm');

  await editor.getByRole('radio', { name: 'all bars of a layout' }).check();
  await piece(layout(1), 'Rail').dragTo(tray);
  await expect(report).toContainText('off each of 2500 bars');
  await expect(figure('Bars')).toHaveText('2501');
  await button('Keep the changes').click();
  await page.getByRole('button', { name: 'Leave them uncut' }).click();
  await expect(editor).toBeHidden();

  const { sheet } = await kroj.call('plan/get', { id: (await workshop.getOrder(order.id)).planId! });
  expect(sheet.materials[0].plan).toMatchObject({
    optimal: false,
    uncut: [{ part: 0, quantity: 2498, reason: 'left-out' }],
  });
});

test('changes that a closed window cut short are offered again', async ({ page, kroj }) => {
  const { workshop, order } = await railsAndPosts(kroj);
  page.on('dialog', (question) => question.accept());
  const { editor, button, figure } = editorIn(page);
  const oneBarMore = async () => {
    const saved = page.waitForResponse('**/api/hand/saveDraft');
    await button('One bar more of layout 1').click();
    await saved;
  };
  const editRounding = async () => {
    await page.getByRole('radio', { name: 'Round up' }).check();
    await page.getByRole('button', { name: 'Edit by hand' }).click();
  };

  await kroj.open(`/orders/${order.id}/rounding`);
  await editRounding();
  await oneBarMore();
  await button('Keep the changes').click();
  await kroj.restart(`/orders/${order.id}/rounding`);
  await editRounding();
  await expect(figure('Bars')).toHaveText('22');
  await expectAccessible(page);
  await button('Bring them back').click();
  await expect(figure('Bars')).toHaveText('23');

  await page.goto('about:blank');
  await workshop.plan(order.id, 'up');
  await editChosenPlan(page, kroj, order.id);
  await oneBarMore();
  await expect(button('Bring them back')).toBeHidden();
  await page.goto('about:blank');
  await editChosenPlan(page, kroj, order.id);
  await button('Bring them back').click();
  await button('Keep the changes').click();
  await expect(editor).toBeHidden();
  expect((await workshop.getOrder(order.id)).plans[0]).toMatchObject({ number: 2, bars: 23 });
});
