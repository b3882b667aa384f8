// Takes the pictures in docs/images from the running app: `node test/screenshots.ts`.
import { join } from 'node:path';
import { makeMaterial, makeOrder } from './e2e/order-scenes.ts';
import { withAppInBrowser } from './support/app-in-browser.ts';
import { mm, money, panelRow, partRow, workshopOf } from './support/workshop.ts';

await withAppInBrowser(async (page, server) => {
  const button = (name: string) => page.getByRole('button', { name });
  async function shoot(name: string) {
    await page.mouse.move(0, 0);
    // Diagrams are drawn a frame after their rows, and a PDF's page some frames after its text.
    await page.waitForTimeout(1500);
    await page.screenshot({ path: join(import.meta.dirname, '../docs/images', `${name}.png`) });
  }

  await page.goto(server.address);
  await button('Open the example').click();
  await button('Find the plan').click();
  await page.getByRole('radio', { name: 'Round down' }).check();
  await shoot('rounding');

  await server.call('settings/save', { currency: 'EUR' });
  const tube = await makeMaterial(server, 'Tube 20×20', { price: 12.5, kerf: 3 });
  const oak = await makeMaterial(server, 'Oak 40×20', { length: 4000, price: 9.8, kerf: 3 });
  const parts = [
    ['Front leg', tube, 442.5, 80],
    ['Back leg', tube, 870, 80],
    ['Seat rail', tube, 405, 160],
    ['Footrest', tube, 1310, 20],
    ['Frame, long', oak, 1200, 20, 45, 45],
    ['Frame, short', oak, 640, 20, 45, 45],
    ['Slat', oak, 380, 120],
  ];
  const id = await makeOrder(server, parts, { name: 'Canteen chairs', dueDate: '2027-02-15' });
  await page.goto(`${server.address}#/orders/${id}/parts`);
  await page.reload();
  await page.getByText('Footrest').waitFor();
  await shoot('parts');

  await button('Find the plan').click();
  await button('Use this plan').click();
  await page
    .getByRole('region', { name: 'Preview of the cut sheet' })
    .getByText('Canteen chairs')
    .first()
    .waitFor({ state: 'attached' });
  await shoot('sheet');

  const shop = workshopOf(server);
  const saw = { kerf: mm(4), sheetTrim: mm(10), minOffcut: mm(400), minOffcutWidth: mm(200), grain: true };
  const { id: mfc } = await shop.sheetMaterial('MFC oak 18', saw, { price: money(62.5) });
  const { id: abs } = await shop.edging('ABS oak 2', { overlength: mm(30) }, { price: money(0.8) });
  const panel = (label, size, quantity, edges, grain = true) =>
    panelRow(mfc, size, quantity, { label, grain, edging: [0, 1, 2, 3].map((edge) => (edge < edges ? abs : 0)) });
  const desks = await shop.order(
    [
      panel('Top', [1380, 680], 24, 4),
      panel('Screen', [1270, 350], 24, 1),
      panel('Side', [715, 600], 24, 1),
      panel('Shelf', [400, 520], 36, 0, false),
      partRow(tube, 720, 48, { label: 'Leg' }),
    ],
    { name: 'School desks' },
  );
  await page.goto(`${server.address}#/orders/${desks.id}/rounding`);
  await page.reload();
  await page.getByRole('region', { name: 'MFC oak 18' }).evaluate((section) => section.scrollIntoView());
  await shoot('panels');
});
