// Takes the pictures in docs/images from the running app: `node test/screenshots.ts`.
import { join } from 'node:path';
import { makeMaterial, makeOrder } from './e2e/order-scenes.ts';
import { withAppInBrowser } from './support/app-in-browser.ts';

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
});
