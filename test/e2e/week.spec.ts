import type { Page } from '@playwright/test';
import { pdfText } from '../support/read-pdf.ts';
import { makeMaterial, makeOrder, mm } from './order-scenes.ts';
import {
  button,
  chooseAction,
  enter,
  expectRows,
  field,
  goTo,
  openCutting,
  setSaw,
  table,
  toast,
  typeAt,
} from './rack-scenes.ts';
import { expect, test } from './support/test.ts';

/** Bars read length | price | on hand | reserved | free. Offcuts have their number first, and their origin last. */
async function expectRack(page: Page, rack: { bars: string; offcuts: string[]; shelf: string[] }) {
  await goTo(page, 'Stock');
  await expectRows(table(page, 'Bars'), [rack.bars]);
  await expectRows(table(page, 'Offcuts'), rack.offcuts);
  await expectRows(table(page, 'Surplus shelf'), rack.shelf);
}

async function openOrder(page: Page, title: string) {
  await goTo(page, 'Orders');
  await page.getByRole('link', { name: title }).click();
}

async function usePlan(page: Page) {
  await button(page, 'Use this plan').click();
  await expect(page.getByRole('tab', { name: 'Cutting and cost' })).toBeVisible();
}

test('every count is right at every step of a week', async ({ page, kroj }) => {
  test.slow();
  const tube = await makeMaterial(kroj, 'Tube', { price: 10, kerf: 5 });
  await setSaw(kroj, tube, { minOffcut: mm(500) });
  await makeOrder(kroj, [['Leg', tube, 1300, 14]], { number: 'A', name: 'Tables' });
  const rail = await makeOrder(kroj, [['Rail', tube, 1450, 1]], { number: 'B', name: 'Rail' });
  const stools = [
    ['Post', tube, 1300, 2],
    ['Rung', tube, 700, 3],
  ];
  await makeOrder(kroj, stools, { number: 'C', name: 'Stools' });
  const printed = async () => pdfText((await kroj.download(() => button(page, 'Save PDF').click())).bytes);
  await kroj.open('/stock');
  await expectRack(page, { bars: '6000 | 10.00 | 0 | 0 | unlimited', offcuts: [], shelf: [] });

  await test.step('a delivery, and an offcut that was lying about', async () => {
    await button(page, 'Delivery…').click();
    await enter(field(page, 'Bars delivered'), '10');
    await expect(page.getByRole('dialog')).toBeHidden();
    await typeAt(table(page, 'Offcuts'), -1, 'Length', '1500\n');
    await expect(toast(page, 'Write no. 1 on the offcut')).toBeVisible();
    await expectRack(page, { bars: '6000 | 10.00 | 10 | 0 | 10', offcuts: ['1 | 1500 | 1 | 0 | 1'], shelf: [] });
  });

  const firstPrint = await test.step('two orders want the offcut, and the one rounded up gets it', async () => {
    const other = await kroj.secondWindow(`/orders/${rail}/rounding`);
    await expect(other.getByText(/offcut.*1500/).first()).toBeVisible();

    await openOrder(page, 'A Tables');
    await button(page, 'Find the plan').click();
    await page.getByRole('radio', { name: 'Round up' }).check();
    await usePlan(page);
    const paper = await printed();
    await expectRack(page, { bars: '6000 | 10.00 | 10 | 4 A | 6', offcuts: ['1 | 1500 | 1 | 1 A | 0'], shelf: [] });

    await button(other, 'Use this plan').click();
    await expect(other.getByRole('alert')).toContainText('Order A has meanwhile reserved');
    await button(other, 'Plan again').click();
    await expect(other.getByRole('alert')).toBeHidden();
    await usePlan(other);
    await other.close();
    await goTo(page, 'Orders');
    await expectRack(page, { bars: '6000 | 10.00 | 10 | 5 A, B | 5', offcuts: ['1 | 1500 | 1 | 1 A | 0'], shelf: [] });
    return paper;
  });

  const bars = '6000 | 10.00 | 6 | 1 B | 5';
  await test.step('it is cut', async () => {
    await openOrder(page, 'A Tables');
    await button(await openCutting(page), 'Mark all as cut').click();
    await expect(page.getByRole('heading', { name: '5 of 5 bars cut' })).toBeVisible();
    await expectRack(page, { bars, offcuts: ['2 | 780 | 4 | 0 | 4 | A'], shelf: ['Leg | 1300 | 3 | 0 | 3 | A'] });
  });

  const reservedForStools = { bars, offcuts: ['2 | 780 | 4 | 3 C | 1 | A'], shelf: ['Leg | 1300 | 3 | 2 C | 1 | A'] };
  const stoolsCut = { bars, offcuts: ['2 | 780 | 1 | 0 | 1 | A'], shelf: ['Leg | 1300 | 1 | 0 | 1 | A'] };
  await test.step('a third order uses its surplus and its offcuts', async () => {
    await openOrder(page, 'C Stools');
    await page.getByRole('checkbox', { name: 'Take 2 finished pieces from the surplus shelf' }).check();
    await button(page, 'Find the plan').click();
    await usePlan(page);
    await expectRack(page, reservedForStools);

    await openOrder(page, 'C Stools');
    await button(await openCutting(page), 'Mark all as cut').click();
    await expect(page.getByRole('heading', { name: '3 of 3 bars cut' })).toBeVisible();
    await expectRack(page, stoolsCut);
  });

  await test.step('the first cut cannot be undone, and the last one can', async () => {
    await openOrder(page, 'A Tables');
    await (await openCutting(page)).getByRole('button', { name: 'Undo the booking' }).click();
    await expect(toast(page, 'order C has used an offcut')).toBeVisible();
    await button(toast(page, 'order C has used an offcut'), 'Dismiss').click();
    await expectRack(page, stoolsCut);

    await openOrder(page, 'C Stools');
    await (await openCutting(page)).getByRole('button', { name: 'Undo the booking' }).click();
    await expect(page.getByRole('heading', { name: '0 of 3 bars cut' })).toBeVisible();
    await expectRack(page, reservedForStools);
  });

  const atWeekEnd = { ...reservedForStools, bars: '6000 | 12.50 | 6 | 1 B | 5' };
  await test.step('the price changes, and the first order prints and costs as before', async () => {
    await typeAt(table(page, 'Bars'), 1, 'Price', '12.5\n');
    await openOrder(page, 'A Tables');
    expect(await printed()).toEqual(firstPrint);
    await openCutting(page);
    // 14 legs of 1300 and the scrap; four offcuts of 780 less the one of 1500; three legs for the shelf.
    await expectRows(page.getByRole('group', { name: 'Material cost' }), [
      'Tube | 4 | 40.00 24 m | 30.80 18.48 m | 0.47 0.28 m | +2.70 +1.62 m | +6.50 +3.9 m | 75.83 %',
    ]);
    await expectRack(page, atWeekEnd);
  });

  await test.step('after a restart the counts stand, and the ledger explains them', async () => {
    await kroj.restart('/orders');
    await expectRows(table(page, 'Orders'), [/^C .* Planned$/, /^B .* Planned$/, /^A .* Cut$/]);
    await expectRack(page, atWeekEnd);
    await chooseAction(page, 'Offcut no. 2 (780 mm)', 'Explain this count');
    await expectRows(page.getByRole('dialog'), [
      /Reversal \| \+3 \| 4 \| C$/,
      /Cut \| −3 \| 1 \| C$/,
      /Cut \| \+4 \| 4 \| A$/,
    ]);
    await page.keyboard.press('Escape');
    await chooseAction(page, 'Bar 6000 mm', 'Explain this count');
    await expectRows(page.getByRole('dialog'), [/Cut \| −4 \| 6 \| A$/, /Delivery \| \+10 \| 10$/]);
  });
});
