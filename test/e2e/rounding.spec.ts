import { workshopOf } from '../support/workshop.ts';
import { makeMaterial, makeOrder, press } from './order-scenes.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('the example order shows its three roundings, and a trade-off can be chosen', async ({ page, kroj }) => {
  await kroj.open();
  await page.getByRole('button', { name: 'Open the example' }).click();
  await page.getByRole('button', { name: 'Find the plan' }).click();
  const card = (name: string) => page.getByRole('radio', { name });
  await expect(card('Round up')).toHaveAccessibleDescription(/^4558 bars.*set-ups 8.*surplus pieces.*2 more bars/);
  await expect(card('Round down')).toHaveAccessibleDescription(/^455\d \+ \d = 4556 bars.*Exact quantities/);
  await expect(card('Best whole plan')).toHaveAccessibleDescription(
    /^4556 bars.*set-ups 9.*Fewest bars possible.*Fewest set-ups possible/,
  );
  await expect(page.getByRole('button', { name: 'Search longer' })).toBeHidden();
  await expect(page.getByText('In theory: 4555.19 bars')).toBeVisible();

  await card('Round up').check();
  await expect(page.getByRole('img', { name: /× [A-H] / })).toHaveCount(8);
  await page.getByText('part by part').click();
  await expect(page.getByRole('row', { name: /^Total/ })).toContainText('19,780');
  await page.getByText('How this was worked out').click();
  await expect(page.getByText('4555.185')).toBeVisible();
  await expectAccessible(page);

  await card('Best whole plan').check();
  await page
    .getByRole('radio', { name: /more bars?, \d fewer set-up/ })
    .first()
    .check();
  await expect(card('Best whole plan')).toHaveAccessibleDescription(/more bars? than the best plan/);
  await page.getByRole('button', { name: 'Use this plan' }).click();
  await expect(page.getByRole('tab', { name: 'Layouts' })).toBeVisible();
  expect((await kroj.call('plan/get', { id: 1 })).bars).toBeGreaterThan(4556);
});

test('each material has its own choice, and uncut parts say why and what to buy', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube', { price: 10 });
  const oak = await makeMaterial(kroj, 'Oak', { length: 2000, onHand: 2, canBuy: false });
  const id = await makeOrder(kroj, [
    ['Leg', tube, 700, 20],
    ['Beam', tube, 6500, 1],
    ['Slat', oak, 1000, 7],
  ]);
  await kroj.open(`/orders/${id}/rounding`);
  await expect(page.getByText(/Beam – too long for every bar/)).toBeVisible();
  await expect(page.getByText(/bar length of at least 6500/)).toBeVisible();
  await expect(page.getByText(/3 × 1000\smm Slat – not enough stock/)).toBeVisible();
  await expect(page.getByText(/To buy: 2 more bars of 2000/)).toBeVisible();
  await expect(page.getByText('The price leaves out the materials that have none.')).toBeVisible();

  await page.getByRole('radiogroup', { name: 'Rounding of Tube' }).getByRole('radio', { name: 'Round up' }).check();
  await expect(page.getByText('Your choice per material')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Use this plan' }).click();
  await expect(page.getByText('Some parts are not cut')).toBeVisible();
  const { materials } = (await kroj.call('plan/get', { id: 1 })).sheet;
  expect(Object.fromEntries(materials.map(({ name, plan }) => [name, plan.rounding]))).toEqual({
    Tube: 'up',
    Oak: 'best',
  });
});

test('where nothing can be cut, no plan is offered', async ({ page, kroj }) => {
  const id = await makeOrder(kroj, [['Beam', await makeMaterial(kroj, 'Tube'), 6500, 1]]);
  await kroj.open(`/orders/${id}/rounding`);
  await expect(page.getByText(/Beam – too long for every bar/)).toBeVisible();
  await expect(page.getByRole('button', { name: 'Go to Stock' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Use this plan' })).toBeHidden();
});

test('no choice is asked for where there is none', async ({ page, kroj }) => {
  const [tube, oak] = [await makeMaterial(kroj, 'Tube'), await makeMaterial(kroj, 'Oak')];
  const rows = [
    ['Leg', tube, 700, 1],
    ['Beam', oak, 6500, 1],
  ];
  await kroj.open(`/orders/${await makeOrder(kroj, rows)}/rounding`);
  await expect(page.getByText('there is nothing to choose')).toBeVisible();
  await expect(page.getByRole('radio')).toHaveCount(1);
  await expect(page.getByRole('region', { name: 'Oak' })).not.toContainText(/0 bars|Edit by hand/);

  await workshopOf(kroj).addStock(tube, 'surplus', 700);
  await kroj.open(`/orders/${await makeOrder(kroj, rows.slice(0, 1))}/rounding`);
  await expect(page.getByRole('region', { name: 'Tube' })).toContainText('shelf');
  await expect(page.getByRole('main')).not.toContainText('0 bars');
  await page.getByRole('button', { name: 'Use this plan' }).click();
  await expect(page.getByRole('tab', { name: 'Layouts' })).toBeVisible();
});

test('a long search shows how it stands, and can be cancelled, stopped and continued', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube', { price: 10, kerf: 3 });
  const parts = Array.from({ length: 1500 }, (_, row) => [
    '',
    tube,
    1000 + ((row * 7919) % 14_000) / 10,
    1 + (row % 7),
  ]);
  const id = await makeOrder(kroj, parts);
  await kroj.open(`/orders/${id}/rounding`);
  await expect(page.getByRole('row', { name: /Tube \d+ [\d,.]+ (At most \d+ bars? more|Proved)/ })).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();

  await page.getByRole('button', { name: 'Find the plan' }).click();
  await page.getByRole('button', { name: 'Stop and compare' }).click();
  await expect(page.getByRole('radio', { name: 'Best whole plan' })).toHaveAccessibleDescription(
    /At most .* more than the least possible/,
  );
  await page.getByRole('button', { name: 'Search longer' }).click();
  await expect(page.locator('section:focus')).toContainText('Stop and use this plan');
  await press(page, 'Tab', 'Enter');
  await expect(page.getByRole('tab', { name: 'Layouts' })).toBeVisible();
  await expect(page.getByText(/At most .* more than the least possible|Fewest bars possible/)).toBeVisible();
  expect((await kroj.call('order/get', { id })).state).toBe('planned');
});

test('short stock is named with its amount, also where the search is stopped early', async ({ page, kroj }) => {
  const tube = await makeMaterial(kroj, 'Tube', { price: 10, kerf: 3, onHand: 100, canBuy: false });
  const parts = Array.from({ length: 600 }, (_, row) => ['', tube, 400 + ((row * 7919) % 2000), 1 + (row % 3)]);
  await kroj.open(`/orders/${await makeOrder(kroj, parts)}/rounding`);
  await expect(page.getByText('Stock is short; choosing the pieces to cut')).toBeVisible();
  await page.getByRole('button', { name: 'Stop and compare' }).click();
  await expect(page.getByText(/Stock is short: with any plan, pieces of at least 10\d\d\sm/)).toBeVisible({
    timeout: 15_000,
  });
  await expect(page.getByText('A longer search may cut more of them, but not all.')).toBeVisible();
});
