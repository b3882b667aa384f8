import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import { openTestApp } from '../../support/open-test-app.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { mm, money, partRow, workshopOf } from '../../support/workshop.ts';

const NEW_ORDER = { kind: 'order' };
const source = (file, target = NEW_ORDER, more = {}) =>
  ({ content: Buffer.from(file).toString('base64'), target, defaultUnit: 'mm', language: 'en', ...more }) as const;

async function open() {
  const app = await openTestApp();
  const importList = (...list) => app.call('list/import', { ...source(...list), actionId: randomUUID() });
  const materialNames = async () => (await app.call('material/list', {})).map(({ name }) => name);
  return { app, workshop: workshopOf(app), importList, materialNames };
}

it('imports a list as one step, matching or creating its materials, and undoes it', async () => {
  const { app, workshop, importList, materialNames } = await open();
  const tube = await workshop.material('Tube 20x60');
  const file = 'Name;Length (cm);Qty;Material\nLeg;72;4;tube 60 × 20\nRail;50;2;Oak';
  const materials = [{ name: 'Oak', choice: { name: 'Oak 40x40', barLength: mm(3000), kerf: mm(2) } }];
  const { id, orderId } = await importList(file, NEW_ORDER, { materials, orderName: 'Bench' });

  const order = await workshop.getOrder(orderId);
  expect(order).toMatchObject({ name: 'Bench', unit: 'cm' });
  expect(order.parts.rows).toMatchObject([
    { label: 'Leg', length: mm(720), quantity: 4, materialId: tube.id },
    { label: 'Rail' },
  ]);
  expect(await materialNames()).toEqual(['Oak 40x40', 'Tube 20x60']);
  expect((await app.call('material/list', {}))[0].kerf).toBe(mm(2));
  expect(await workshop.rack()).toContain('bar 3000 ×0');

  await app.call('list/undo', { id });
  expect((await app.call('order/list', {})).orders).toEqual([]);
  expect(await materialNames()).toEqual(['Tube 20x60']);
});

it('adds nothing while a row has a fault, or when one step of the import fails', async () => {
  const { app, materialNames } = await open();
  const refusal = (file, more = {}) =>
    app.refusal('list/import', { ...source(file, NEW_ORDER, more), actionId: randomUUID() });
  expect((await refusal('Length;Material\n720;Oak\n1.250;Oak')).code).toBe('import.toMend');
  await refusal('Length;Material\n720;Oak\n500;Ash', { materials: [{ name: 'Ash', choice: 99 }] });
  expect((await app.call('order/list', {})).orders).toEqual([]);
  expect(await materialNames()).toEqual([]);
});

it('remembers the choices for the same headers, but believes a file’s own decimal sign', async () => {
  const { app, workshop, importList } = await open();
  const [oak] = [await workshop.material('Oak 40x40'), await workshop.material('Ash')];
  const file = (length) => iconv.encode(`Was;Hossz;Darab;Fa\nPrečka;${length};4;Tölgy`, 'windows-1250');
  const choices = {
    headerRow: 1,
    roles: ['label', 'length', 'quantity', 'material'],
    unit: 'cm',
    decimal: 'comma',
    encoding: 'windows-1250',
  };
  await importList(file('1.250'), NEW_ORDER, { choices, materials: [{ name: 'Tölgy', choice: oak.id }] });

  const next = await app.call('list/preview', source(file('1.100')));
  expect(next.rows).toMatchObject([{ label: 'Prečka', length: mm(11_000), quantity: 4, faults: [] }]);
  expect(next).toMatchObject({ usedRemembered: true, columnQuestion: null, materials: [{ proposal: oak.id }] });
  expect((await app.call('list/preview', source(file('42.5')))).used.decimal).toBe('point');
});

it('gives up on a small file that keeps the reader busy', async () => {
  const busy = join(temporaryFolder(), 'busy.cjs');
  writeFileSync(busy, 'for (;;);');
  const app = await openTestApp({ resources: { worker: () => busy } });
  expect((await app.refusal('list/preview', source('720'))).code).toBe('list.damaged');
});

it('reads stock and offcut lists', async () => {
  const { app, workshop, importList } = await open();
  await importList(
    'Profil;Stangenlänge (m);Bestand;Preis €/m;Lagerort\nRohr 20x20;6;;2,50;\nRohr 20x20;4,5;12;2,50;A1',
    { kind: 'stock' },
  );
  const [{ id: materialId }] = await app.call('material/list', {});
  await importList('1450\n2 x 820', { kind: 'stock', materialId, stockKind: 'offcut' });
  expect(await workshop.rack()).toEqual(['bar 6000 ×0', 'bar 4500 ×12', 'offcut 1450 ×1', 'offcut 820 ×2']);
  expect((await app.call('stock/list', {})).slice(0, 2)).toMatchObject([
    { canBuy: true, price: money(15) },
    { canBuy: false, price: money(11.25), location: 'A1' },
  ]);
  expect((await app.call('material/list', {}))[0].kerf).toBe(mm(3));
});

it('previews offcuts as such, and warns of those that the chosen material has already', async () => {
  const { app, workshop } = await open();
  const [oak] = [await workshop.material('Oak'), await workshop.material('Ash')];
  await workshop.addStock(oak.id, 'offcut', 1450);
  const preview = (materials) =>
    app.call('list/preview', source('900\n1450', { kind: 'stock', stockKind: 'offcut' }, { materials }));
  expect(await preview([])).toMatchObject({ rows: [{ stock: { kind: 'offcut' } }, {}], warnings: [] });
  expect((await preview([{ name: '', choice: oak.id }])).warnings).toEqual([
    { code: 'list.rows.onRack', values: { count: 1, rows: '2' }, leaveOut: [1] },
  ]);
});

describe.each([
  ['csv', 'de', 'in'],
  ['csv', 'en', 'mm'],
  ['xlsx', 'hr', 'm'],
])('an export as %s in %s and %s', (format, language, unit) => {
  it('reads back unchanged', async () => {
    const [from, to] = [await open(), await open()];
    await from.app.call('settings/save', { unit });
    const tube = await from.workshop.material('=Cijev 20×20; "crna"', {}, { price: money(1.125) });
    await from.workshop.addStock(tube.id, 'bar', 12.375, { onHand: 1000, canBuy: false, location: 'Regal Č' });
    await from.workshop.addStock(tube.id, 'offcut', 1450, { onHand: 2 });
    await from.workshop.addStock(tube.id, 'surplus', 720, { label: 'Leg', angleStart: 45 });
    const order = await from.workshop.order([
      partRow(tube.id, 1.125, 1000, { label: '-2 "short", left' }),
      partRow(tube.id, 1, 3, { label: 'Total', length: (UNIT_LENGTH.in * 3025) / 64, angleStart: -22.5, angleEnd: 45 }),
      partRow(null, 1250, 2, { label: '007' }),
    ]);
    await from.app.call('list/export', { source: { kind: 'stock' }, format, language });
    await from.app.call('list/export', {
      source: { kind: 'parts', listId: order.parts.id, name: 'Bench', unit },
      format,
      language,
    });

    await to.importList(from.app.saved[0].bytes, { kind: 'stock' });
    const { orderId } = await to.importList(from.app.saved[1].bytes, NEW_ORDER, {
      materials: [{ name: '', choice: null }],
    });
    const stockOf = ({ app }) => app.call('stock/list', {});
    expect(await stockOf(to)).toEqual(await stockOf(from));
    expect(await to.materialNames()).toEqual(await from.materialNames());
    const withoutIds = ({ parts }) => parts.rows.map((row) => ({ ...row, id: '' }));
    expect(withoutIds(await to.workshop.getOrder(orderId))).toEqual(withoutIds(order));
  });
});

it('forgets the choices of an import while it is undone, and lets a file’s own words win', async () => {
  const { app, workshop, importList } = await open();
  const [oak, ash] = [await workshop.material('Oak'), await workshop.material('Ash')];
  const file = (heading) => `Name;${heading};Material\nLeg;72;Oak\nRail;50;Eiche`;
  const materials = ['Oak', 'Eiche'].map((name) => ({ name, choice: ash.id }));
  const outcome = async (heading) => {
    const preview = await app.call('list/preview', source(file(heading)));
    return [preview.rows[0].length, ...preview.materials.map(({ proposal }) => proposal.name ?? proposal)];
  };

  const { id } = await importList(file('Length'), NEW_ORDER, { choices: { unit: 'cm' }, materials });
  expect(await outcome('Length')).toEqual([mm(720), oak.id, ash.id]);
  await app.call('list/undo', { id });
  expect(await outcome('Length')).toEqual([mm(72), oak.id, 'Eiche']);
  await app.call('list/redo', { id });
  expect(await outcome('Length')).toEqual([mm(720), oak.id, ash.id]);

  await importList(file('Length (mm)'), NEW_ORDER, { choices: { unit: 'cm' } });
  expect(await app.call('list/preview', source(file('Length (mm)')))).toMatchObject({
    rows: [{ length: mm(72) }, {}],
    usedRemembered: false,
  });
});

describe('a stock list about bars that the workshop has', () => {
  const STOCK = { kind: 'stock' };
  const list = (...rows) => ['Material;Length;On hand;Price;Can be bought;Location', ...rows].join('\n');
  async function openWithBar() {
    const opened = await open();
    await opened.workshop.material('Tube', {}, { price: money(20), onHand: 3, location: 'A1' });
    const bars = async () =>
      (await opened.app.call('stock/list', {})).map((bar) => [
        bar.onHand,
        bar.price / money(1),
        bar.canBuy,
        bar.location,
      ]);
    return { ...opened, bars };
  }

  it('updates the row, as the preview says, and is undone and redone whole', async () => {
    const { app, importList, bars } = await openWithBar();
    const file = list('Tube;6000;2;24;no;B2');
    expect((await app.call('list/preview', source(file, STOCK))).matchedBars).toEqual({
      1: { onHand: 3, price: money(20), canBuy: true, location: 'A1', isChanged: true },
    });
    const { id, rows } = await importList(file, STOCK);
    expect([rows, await bars()]).toEqual([1, [[5, 24, false, 'B2']]]);
    await app.call('list/undo', { id });
    expect(await bars()).toEqual([[3, 20, true, 'A1']]);
    await app.call('list/redo', { id });
    expect(await bars()).toEqual([[5, 24, false, 'B2']]);
  });

  it('leaves what its cells leave empty, and counts only the rows that change something', async () => {
    const { importList, bars } = await openWithBar();
    expect((await importList(list('Tube;6000;;20;;'), STOCK)).rows).toBe(0);
    expect((await importList(list('Tube;6000;4;;;'), STOCK)).rows).toBe(1);
    expect(await bars()).toEqual([[7, 20, true, 'A1']]);
  });

  it('adds a second price for one length where the list has both', async () => {
    const { importList, bars } = await openWithBar();
    await importList(list('Tube;6000;;18;;', 'Tube;6000;;20;;'), STOCK);
    expect((await bars()).map(([, price]) => price).sort()).toEqual([18, 20]);
  });

  it('keeps a price that the user has typed since, when the import is undone', async () => {
    const { app, importList, bars } = await openWithBar();
    const { id } = await importList(list('Tube;6000;;24;no;'), STOCK);
    const [{ id: stockId, revision }] = await app.call('stock/list', {});
    await app.call('stock/save', { id: stockId, revision, changes: { price: money(30) } });
    await app.call('list/undo', { id });
    expect(await bars()).toEqual([[3, 30, true, 'A1']]);
  });
});

it('takes a material that the workshop cuts from bars for no sheet goods', async () => {
  const { app, workshop } = await open();
  await workshop.material('MDF 18');
  const { rows } = await app.call('list/preview', source('Material;Length\nmdf 18;720\nMDF 22;500'));
  expect(rows.map(({ material }) => material)).toEqual(['mdf 18']);
});
