import type { Page } from '@playwright/test';
import { sheetGeometry } from '../../shared/panels/geometry.ts';
import { mm, money, panelRow, workshopOf } from '../support/workshop.ts';
import { expect, expectAccessible, test } from './support/test.ts';

/** The two doors cannot share a sheet, and everything else fits beside them. */
async function cupboard(kroj) {
  const workshop = workshopOf(kroj);
  const saw = { kerf: mm(4), trimStart: 0, grain: true, firstCut: 'rip', stages: 3 };
  const oak = await workshop.sheetMaterial('Oak', saw, { length: mm(2000), width: mm(1000), price: money(50) });
  const rows = [
    panelRow(oak.id, [1200, 700], 2, { label: 'Door', grain: true }),
    panelRow(oak.id, [600, 250], 1, { label: 'Shelf', grain: false }),
    panelRow(oak.id, [150, 280], 1, { label: 'Top front', grain: true, group: 'Drawers' }),
    panelRow(oak.id, [300, 280], 1, { label: 'Deep front', grain: true, group: 'Drawers' }),
  ];
  return { workshop, order: await workshop.order(rows) };
}

function editorIn(page: Page) {
  const editor = page.getByRole('dialog', { name: 'Edit by hand: Oak' });
  return {
    editor,
    button: (name) => editor.getByRole('button', { name, exact: true }),
    layout: (number) => editor.getByRole('group', { name: `Layout ${number}`, exact: true }),
    tray: editor.getByRole('region', { name: 'Tray' }),
    report: editor.locator('.report'),
    sheets: editor.locator('dl > div', { hasText: 'Sheets' }).locator('strong'),
  };
}

const panel = (place, label) => place.locator(`.handle[title*="${label}"]`);

async function storedPanels({ workshop, order }) {
  const { sheet } = await workshop.call('plan/get', { id: (await workshop.getOrder(order.id)).planId });
  const { job, plan } = sheet.materials[0];
  const pieces = plan.layouts.map((layout) =>
    sheetGeometry(job, layout).pieces.map(({ part, x, y, turned }) => [
      job.parts[part].label,
      x / mm(1),
      y / mm(1),
      turned,
    ]),
  );
  return { plan, pieces };
}

test('panels are dragged, turned and refused, and the rest is planned around a lock', async ({ page, kroj }) => {
  const scene = await cupboard(kroj);
  await kroj.open(`/orders/${scene.order.id}/rounding`);
  await page.getByRole('button', { name: 'Edit by hand' }).click();
  const { editor, button, layout, tray, report, sheets } = editorIn(page);
  await button('More actions').click();
  await page.getByRole('menuitem', { name: 'Empty the unlocked layouts into the tray' }).click();
  await expect(tray).toContainText('5 pieces on no sheet');

  await button('Add a sheet').first().click();
  await tray.getByRole('button', { name: 'Door' }).dragTo(layout(1));
  await tray.getByRole('button', { name: 'Door' }).dragTo(layout(1));
  await expect(report).toHaveText('That does not fit: with cuts from edge to edge, the sheet is 404 mm too short.');
  await tray.getByRole('button', { name: 'Shelf' }).click();
  await expectAccessible(page);
  await button('Put here: remainder of 2000 × 296 mm').click();
  await panel(layout(1), 'Shelf').dragTo(layout(1).locator('.sheet-diagram'), { targetPosition: { x: 330, y: 60 } });
  await expect(report).toContainText('Moved 1 × B');
  await panel(layout(1), 'Shelf').click();
  await button('Turn (R)').click();
  await panel(layout(1), 'Door').click();
  await page.keyboard.press('r');
  await expect(report).toContainText('cannot be turned');
  await page.keyboard.press('Escape');

  await button('Lock layout 1').click();
  await button('Plan the rest again').click();
  await expect(sheets).toHaveText('2');
  await expect(editor.locator('.claims')).not.toBeEmpty();
  await panel(layout(2), 'Deep front').dragTo(tray);
  await expect(tray).toContainText('2 pieces on no sheet');
  await expect(editor.locator('.claims')).toBeEmpty();
  await page.keyboard.press('Control+z');
  await button('Keep the changes').click();
  await page.getByRole('button', { name: 'Use this plan' }).click();
  await page.waitForURL('**/sheet');

  const { plan, pieces } = await storedPanels(scene);
  expect(plan).toMatchObject({ edited: true, optimal: true, uncut: [] });
  expect(pieces[0]).toEqual([
    ['Door', 0, 0, false],
    ['Shelf', 1204, 0, true],
  ]);
});

test('a stored plan of panels is edited by keyboard alone, and the draft outlasts the window', async ({
  page,
  kroj,
}) => {
  const scene = await cupboard(kroj);
  await scene.workshop.plan(scene.order.id);
  const { editor, button, layout, tray, report, sheets } = editorIn(page);
  const open = async () => {
    await kroj.open(`/orders/${scene.order.id}/sheet`);
    await page.getByRole('tab', { name: 'Layouts' }).click();
    await page.getByRole('button', { name: 'Edit by hand' }).click();
  };
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const focused = editor.locator(':focus');
  await open();

  await expect(layout(1).locator('.handle:focus')).toBeVisible();
  await panel(editor, 'Deep front').focus();
  await press('Enter', 'n');
  await expect(sheets).toHaveText('3');
  await panel(editor, 'Shelf').focus();
  await press('Delete');
  await tray.getByRole('button', { name: 'Shelf' }).focus();
  await press('Enter', 'r', 'ArrowLeft', 'End');
  await expect(focused).toHaveAccessibleName(/^Put here: layout/);
  await press('ArrowLeft');
  await expect(focused).toHaveAccessibleName('Put here: remainder of 2000 × 716 mm');
  const saved = page.waitForResponse('**/api/hand/saveDraft');
  await press('Enter');
  await saved;
  await expect(report).toContainText('Moved 1 × B');

  page.on('dialog', (dialog) => dialog.accept());
  await page.goto('about:blank');
  await open();
  await button('Bring them back').click();
  await expect(sheets).toHaveText('3');
  await press('Control+Enter');
  await expect(editor).toBeHidden();
  const { plan, pieces } = await storedPanels(scene);
  expect(plan).toMatchObject({ edited: true, optimal: false, uncut: [] });
  expect(pieces.at(-1)).toEqual([
    ['Top front', 0, 0, false],
    ['Deep front', 154, 0, false],
    ['Shelf', 0, 284, true],
  ]);
});
