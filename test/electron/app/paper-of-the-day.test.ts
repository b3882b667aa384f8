import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readDxf } from '../../support/read-machine-files.ts';
import { pdfText, readPdf } from '../../support/read-pdf.ts';
import { mm, openWorkshop, panelRow, partRow } from '../../support/workshop.ts';

/** Each leg takes a bar of its own. */
async function withLegs() {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube');
  const planLegs = async (count, number = '1') =>
    shop.plan((await shop.order([partRow(tube.id, 4000, count)], { number })).id);
  const printed = async ({ id }) =>
    pdfText(Buffer.from((await shop.call('sheet/preview', { planId: id })).pdf, 'base64'));
  const markCut = (plan, only) => shop.call('plan/markCut', { id: plan.id, only });
  return { ...shop, tube, planLegs, printed, markCut };
}

describe('what to fetch', () => {
  test('follows the rack as it is on the day of printing', async () => {
    const shop = await withLegs();
    await shop.deliver(shop.tube.barId, 15);
    const [first, second] = [await shop.planLegs(45), await shop.planLegs(2, '2')];
    expect(await shop.printed(first)).toContain('45 bars of 6000 ⚠ only 15 on the rack Layout');
    expect(await shop.printed(second)).toContain(
      '2 bars of 6000 ⚠ none on the rack for this plan, the rest is reserved',
    );
    await shop.markCut(first, { material: 0, layouts: [0], upTo: 10 });
    expect(await shop.printed(first)).toContain('45 bars of 6000 ⚠ only 5 on the rack · 35 still to cut');
    await shop.deliver(shop.tube.barId, 30);
    expect(await shop.printed(first)).not.toContain('⚠');
  });

  test('says nothing of the rack where stock is never counted, even after a booking', async () => {
    const shop = await withLegs();
    await shop.markCut(await shop.planLegs(3));
    expect(await shop.printed(await shop.planLegs(45, '2'))).not.toContain('⚠');
  });
});

test('the day’s sheets are one PDF, in which each plan counts its own pages', async () => {
  const shop = await withLegs();
  const oak = await shop.material('Oak');
  const order = await shop.order([partRow(shop.tube.id, 900, 2), partRow(oak.id, 700, 2)], { number: '7' });
  const [mixed, legs] = [await shop.plan(order.id), await shop.planLegs(2, '8')];
  const pagesOf = async (input) => {
    await shop.call('sheet/exportMany', { planIds: [legs.id, mixed.id, legs.id], as: 'print', ...input });
    const pages = await readPdf(shop.opened.at(-1).bytes);
    return pages.map(({ text }) => text.match(/Order \d|OUT OF DATE|Tube|Oak|Page .*/g).join());
  };
  const [first, second] = mixed.sheet.materials.map(({ name }) => name);
  expect(await pagesOf({})).toEqual([
    'Order 8,Tube,Page 1 of 1',
    `Order 7,${first},Page 1 of 2`,
    `Order 7,${second},Page 2 of 2`,
  ]);
  await shop.markCut(mixed, { material: 0 });
  await shop.saveParts(legs.orders[0].id, { put: [partRow(shop.tube.id, 100, 1)] });
  expect(await shop.attempt('sheet/exportMany', { planIds: [mixed.id, legs.id], as: 'pdf' })).toMatchObject({
    failure: { code: 'paper.planOutOfDate' },
  });
  expect(await pagesOf({ evenIfOutOfDate: true })).toEqual([
    'Order 8,OUT OF DATE,Tube,Page 1 of 1',
    `Order 7,${second},Page 1 of 1`,
  ]);
  expect(shop.opened.at(-1).name).toMatch(/^OUT OF DATE Cut sheets \d{4}/);
});

test('a desk of tube, sheets and edging gives one PDF, labels and machine files', async () => {
  const shop = await withLegs();
  const mfc = await shop.sheetMaterial('MFC 18', { grain: true, minOffcut: mm(400), minOffcutWidth: mm(200) });
  const abs = await shop.edging('ABS 2');
  await shop.deliver(mfc.barId, 1);
  const top = panelRow(mfc.id, [1600, 800], 3, { label: 'Top', grain: true, edging: [abs.id, 0, 0, 0] });
  const order = await shop.order([partRow(shop.tube.id, 700, 4, { angleStart: 45 }), top], { number: '9' });
  const plan = await shop.plan(order.id);
  const text = await shop.printed(plan);
  for (const words of [
    '1 bar of 6000',
    '2 sheets of 2800 × 2070 ⚠ only 1 on the rack',
    '1600 × 798 Top · finished 1600 × 800',
    'ABS 2 2 B: L1',
  ]) {
    expect(text).toContain(words);
  }

  const offcutLabels = async () => {
    await shop.call('labels/export', {
      planId: plan.id,
      as: 'pdf',
      options: { pieces: 'none' },
      material: plan.sheet.materials.findIndex(({ kind }) => kind === 'panels'),
    });
    return (await pdfText(shop.saved.at(-1).bytes)).match(/[\d.]+ × [\d.]+ mm Offcut no\. \d+/g).sort();
  };
  const planned = await offcutLabels();
  await shop.markCut(plan);
  expect(await offcutLabels()).toEqual(planned);

  const exported = (format, more = {}) => shop.attempt('machine/export', { planId: plan.id, format, ...more });
  expect(await exported('tigerstop')).toMatchObject({ failure: { code: 'machine.onlySquare' } });
  await exported('dxf');
  expect(shop.saved.at(-1).name).toBe('Machine files 9 plan 1.zip');
  const drawings = Object.values(unzipSync(shop.saved.at(-1).bytes)).map((bytes) =>
    readDxf(new TextDecoder().decode(bytes)),
  );
  expect(drawings.flat().filter((record) => record[8]?.[0] === 'PANEL')).toHaveLength(3);

  const columns = ['quantity', 'length', 'width', 'angleStart', 'angleEnd', 'material'].map((field) => ({ field }));
  await shop.call('paper/savePreferences', { machineProfile: { columns, rows: 'length' } });
  await shop.call('paper/savePreferences', { machineProfile: { filePerMaterial: false, titles: false } });
  await exported('csv');
  expect(parse(Buffer.from(shop.saved.at(-1).bytes), { delimiter: ';' }).sort()).toEqual([
    ['3', '1600', '798', '0', '0', 'MFC 18'],
    ['4', '700', '', '45', '0', 'Tube'],
  ]);
});
