import { read, utils } from '@e965/xlsx';
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LABEL_OPTIONS } from '../../../shared/printing/label-formats.ts';
import { misplacedText, pdfText, readPdf } from '../../support/read-pdf.ts';
import { logoFile } from '../../support/sheets.ts';
import { money, openWorkshop, partRow } from '../../support/workshop.ts';

const textOf = ({ bytes }) => new TextDecoder().decode(bytes);

async function plannedChairs({ quantity = 45, ...options } = {}) {
  const shop = await openWorkshop(options);
  const tube = await shop.material('Tube', {}, { price: money(21.5) });
  const rows = [partRow(tube.id, 442.5, quantity, { label: '=1+2' })];
  const order = await shop.order(rows, { number: '../a:b', name: 'Chairs' });
  return { ...shop, tube, order, planId: (await shop.plan(order.id)).id };
}

test.each(['best', 'down'])('the sheet of the 1983 order takes at most three pages: %s', async (rounding) => {
  const shop = await openWorkshop();
  await shop.call('settings/save', { workshopName: 'Bravarija' });
  await shop.call('paper/setLogo', { image: logoFile('logo.png').toString('base64') });
  const order = await shop.call('order/createExample', { actionId: randomUUID() });
  const plan = await shop.plan(order.id, rounding);
  for (const options of [{}, { pageSize: 'letter', language: 'de' }]) {
    await shop.call('sheet/export', { planId: plan.id, as: 'pdf', options });
    const pages = await readPdf(shop.saved.at(-1).bytes);
    expect(pages.length).toBeLessThanOrEqual(3);
    expect(misplacedText(pages, 30)).toEqual([]);
    expect(pages[0].text).toMatch(new RegExp(`${plan.bars} (bars of|Stangen à) 400`));
  }
});

test('the preview is what is printed, and files get safe names', async () => {
  const { call, planId, opened, saved } = await plannedChairs();
  const preview = await call('sheet/preview', { planId });
  expect(await call('sheet/export', { planId, as: 'print' })).toEqual({ done: true });
  expect(await readPdf(opened[0].bytes)).toEqual(await readPdf(Buffer.from(preview.pdf, 'base64')));
  await call('sheet/export', { planId, as: 'xlsx' });
  expect([opened[0].name, saved[0].name]).toEqual([
    'Cut sheet a-b plan 1 Chairs.pdf',
    'Cut list a-b plan 1 Chairs.xlsx',
  ]);
  const rows = utils.sheet_to_json(read(saved[0].bytes).Sheets['Cut list']);
  expect(rows[0]).toMatchObject({ Label: '=1+2', Length: 442.5 });
  expect(rows.reduce((sum, row) => sum + row.Pieces, 0)).toBe(45);
});

test('a long sheet needs little memory, and what needs too much is refused', async () => {
  const script = join(import.meta.dirname, 'paper-in-little-memory.ts');
  const { stdout } = await promisify(execFile)(process.execPath, ['--max-old-space-size=52', script]);
  expect(stdout).toMatch(/^\d{3} pages\s+paper\.tooLarge\s+$/);
});

test('declining to save is no failure', async () => {
  const { call, planId } = await plannedChairs({ host: { saveFile: async () => false } });
  expect(await call('sheet/export', { planId, as: 'csv' })).toEqual({ done: false });
});

test('a plan that is out of date needs consent, and then says so on paper and in its name', async () => {
  const { call, refusal, saveParts, order, tube, planId, saved, opened } = await plannedChairs();
  await saveParts(order.id, { put: [partRow(tube.id, 300, 1)] });
  for (const as of ['print', 'pdf', 'csv', 'xlsx']) {
    expect(await refusal('sheet/export', { planId, as })).toEqual({ code: 'paper.planOutOfDate' });
  }
  expect(await refusal('labels/export', { planId, as: 'print' })).toEqual({ code: 'paper.planOutOfDate' });
  expect([...saved, ...opened]).toEqual([]);

  await call('sheet/export', { planId, as: 'pdf', evenIfOutOfDate: true });
  expect(saved[0].name).toMatch(/^OUT OF DATE /);
  expect(await pdfText(saved[0].bytes)).toContain('OUT OF DATE');
});

test('paper and CSV follow the screen until they are set, and the settings outlast a restart', async () => {
  const first = await plannedChairs();
  const request = { planId: first.planId, as: 'csv', screenLanguage: 'de' };
  await first.call('sheet/export', request);
  expect(textOf(first.saved[0])).toMatch(/^Auftrag;Material;.*;'=1\+2;442,5;mm;/s);
  await first.call('paper/savePreferences', { sheet: { language: 'hr' } });
  await first.call('paper/savePreferences', { sheet: { compact: true }, csv: { separator: 'tab', decimal: 'point' } });
  await first.close();

  const second = await openWorkshop({ dataFolder: first.dataFolder });
  await second.call('sheet/export', request);
  expect(textOf(second.saved[0])).toMatch(/^Nalog\tMaterijal\t.*\t442\.5\t/s);
});

test('pieces from the shelf keep their angles', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material();
  const mitred = { angleStart: 45, angleEnd: 45 };
  const first = await shop.order([partRow(tube.id, 1400, 5, mitred)]);
  await shop.call('plan/markCut', { id: (await shop.plan(first.id, 'up')).id });
  const second = await shop.order([partRow(tube.id, 1400, 2, mitred)], { useShelf: true });
  await shop.call('sheet/export', { planId: (await shop.plan(second.id)).id, as: 'pdf' });
  expect(await pdfText(shop.saved[0].bytes)).toMatch(
    /From the shelf: 2 × 1400 45° \/ 45° A .*Check.* A 1400 45° \/ 45°/,
  );
});

test('the purchase list prints and exports', async () => {
  const { call, order, saved, opened } = await plannedChairs();
  await call('purchases/export', { orderId: order.id, as: 'print' });
  expect(await pdfText(opened[0].bytes)).toMatch(/Tube 4 × 6000 mm \S*21\.50 \S*86\.00/);
  await call('purchases/export', { as: 'csv' });
  expect(textOf(saved[0])).toContain('Tube,6000,mm,4,21.5,86,');
});

describe('labels', () => {
  const options = { pieces: 'each', offcuts: false };

  test('are counted first, and then take as many pages', async () => {
    const { call, planId, saved } = await plannedChairs();
    const preview = await call('labels/preview', { planId, options, startAt: 5 });
    expect(preview).toMatchObject({ labels: 45, pages: 3 });
    expect(await readPdf(Buffer.from(preview.firstPage, 'base64'))).toHaveLength(1);
    await call('labels/export', { planId, options, startAt: 5, as: 'pdf' });
    expect(await readPdf(saved[0].bytes)).toHaveLength(3);
  });

  test('that cannot be made are refused with the cause', async () => {
    const { call, refusal, planId } = await plannedChairs({ quantity: 1_000_000 });
    const codeOf = async (request) => (await refusal('labels/export', { planId, as: 'pdf', ...request })).code;
    const custom = { ...DEFAULT_LABEL_OPTIONS.custom, carrier: 'a4', columns: 4 };
    expect(await call('labels/preview', { planId, options })).toMatchObject({ labels: 1_000_000, pages: 41_667 });
    expect(await codeOf({ options })).toBe('labels.tooMany');
    expect(await codeOf({ options: { ...options, pieces: 'none' } })).toBe('labels.none');
    expect(await codeOf({ startAt: 25 })).toBe('labels.startBeyondSheet');
    expect(await codeOf({ options: { format: 'custom', custom } })).toBe('labels.doNotFit');
  });
});

test('a logo is printed, outlasts a refused one, and can be removed', async () => {
  const { call, refusal, planId } = await plannedChairs();
  const hasLogo = async () => /\/Width 96\b/.test(atob((await call('sheet/preview', { planId })).pdf));
  await call('paper/setLogo', { image: logoFile('logo.jpg').toString('base64') });
  expect((await refusal('paper/setLogo', { image: btoa('%PDF-1.7') })).code).toBe('paper.logo.notAPicture');
  expect(await hasLogo()).toBe(true);
  await call('paper/setLogo', { image: null });
  expect(await hasLogo()).toBe(false);
});
