// Lists with panels, through the app's preview, import and export.
import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { LANGUAGES } from '../../../shared/messages/language.ts';
import { mm, money, openWorkshop, panelRow, partRow } from '../../support/workshop.ts';

const DESK = `Part,Material,Length,Width,Qty,Grain,Edge L1,Edge L2,Edge W1,Edge W2
Foot,Tube 30x30,690,,4,,,,,
Top,MFC 25 ash,1500,700,1,yes,ABS 2,ABS 2,ABS 2,ABS 2
Screen,MFC 25 ash,1200,400,2,no,PVC 22x0.8,,,x`;

function source(text, more = {}) {
  const content = Buffer.from(text).toString('base64');
  return { content, target: { kind: 'order' }, defaultUnit: 'mm', language: 'en', withPanels: true, ...more };
}

async function imported(shop, text, more) {
  const { id, orderId } = await shop.call('list/import', { ...source(text, more), actionId: randomUUID() });
  return { id, rows: orderId && (await shop.getOrder(orderId)).parts.rows };
}

it('makes the sheet materials and edgings of a mixed list, and takes them back with it', async () => {
  const shop = await openWorkshop();
  const { materials, skipped, columns } = await shop.call('list/preview', source(DESK));
  expect(skipped).toEqual([]);
  expect(columns.map(({ readAs = '-' }) => readAs).join(' ')).toBe('- - - width - grain edging edging edging edging');
  expect(materials.map(({ name, kind, proposal }) => [name, kind, proposal.thickness, proposal.grain])).toEqual([
    ['Tube 30x30', 'bars', undefined, undefined],
    ['MFC 25 ash', 'panels', undefined, true],
    ['ABS 2', 'edging', mm(2), undefined],
    ['PVC 22x0.8', 'edging', mm(0.8), undefined],
    ['x', 'edging', null, undefined],
  ]);
  const refusal = await shop.refusal('list/import', { ...source(DESK), actionId: randomUUID() });
  expect([refusal.code, await shop.call('material/list', {})]).toEqual(['material.needsThickness', []]);

  const sheets = { name: 'MFC 25 ash', barLength: mm(2800), sheetWidth: mm(2070), kerf: mm(4), grain: true };
  const choices = [
    { name: 'MFC 25 ash', choice: sheets },
    { name: 'x', choice: { name: 'ABS 2', barLength: null, kerf: 0, thickness: mm(2) } },
  ];
  const { id, rows } = await imported(shop, DESK, { materials: choices });
  const [abs, mfc, pvc] = await shop.call('material/list', {});
  expect([abs, mfc, pvc]).toMatchObject([{ kind: 'edging' }, { kind: 'panels', fault: null }, { thickness: mm(0.8) }]);
  expect(rows.slice(1)).toMatchObject([
    { materialId: mfc.id, length: mm(1500), width: mm(700), grain: true, edging: Array(4).fill(abs.id) },
    { length: mm(1200), width: mm(400), quantity: 2, edging: [pvc.id, null, null, abs.id] },
  ]);
  expect(rows[2].grain).toBeUndefined();
  await shop.call('list/undo', { id });
  expect(await shop.call('material/list', {})).toEqual([]);
});

it('skips panels for a program that does not ask for them', async () => {
  const shop = await openWorkshop();
  const { rows } = await imported(shop, DESK, { withPanels: undefined });
  expect(rows.map(({ label }) => label)).toEqual(['Foot']);
});

it('knows the workshop’s own sheet material by its name, follows its grain, and asks for a missing width', async () => {
  const shop = await openWorkshop();
  await shop.sheetMaterial('Sonoma', { grain: true });
  const text = 'Part;Material;Length;Width;Qty\nSide;Sonoma;720;;2\nRail;Sonoma;560;8o;1\nPlinth;Sonoma;900;60;1';
  const { rows } = await shop.call('list/preview', source(text));
  expect(rows.map(({ faults }) => faults.map(({ field }) => field))).toEqual([['width'], ['width'], []]);
  const edits = rows.slice(0, 2).map(({ id }, at) => ({ id, taken: true, cells: { width: ['56 cm', '80'][at] } }));
  const mended = await imported(shop, text, { edits });
  expect(mended.rows.map(({ width, grain }) => [width / mm(1), grain])).toEqual(
    [560, 80, 60].map((width) => [width, true]),
  );
});

it('mends the side that the preview shows, where the grain runs across the list’s length', async () => {
  const shop = await openWorkshop();
  const text = 'Part;Material;Length;Width;Qty;Grain\nFront;MDF 19;6oo;300;1;across';
  const [row] = (await shop.call('list/preview', source(text))).rows;
  expect(row).toMatchObject({ length: mm(300), faults: [{ field: 'width', text: '6oo' }] });
  const { rows } = await imported(shop, text, { edits: [{ id: row.id, taken: true, cells: { width: '600' } }] });
  expect(rows).toMatchObject([{ length: mm(300), width: mm(600), grain: true }]);
});

it.each(LANGUAGES)('reads its own export of panels and sheets back unchanged, in %s', async (language) => {
  const shop = await openWorkshop();
  const [tube, oak, abs] = [
    await shop.material(),
    await shop.sheetMaterial('Oak', {}, { price: money(80) }),
    await shop.edging(),
  ];
  await shop.addStock(oak.id, 'offcut', 900, { width: mm(45.5) });
  const order = await shop.order([
    partRow(tube.id, 700, 2, { label: 'Leg', angleEnd: 45 }),
    panelRow(oak.id, [596, 140.5], 3, {
      label: 'Front',
      grain: true,
      edging: [0, abs.id, abs.id, 0],
      group: 'A',
      sideBySide: true,
    }),
    panelRow(oak.id, [40, 30], 1),
  ]);
  const exported = async (from) => {
    await shop.call('list/export', { source: from, format: 'csv', language });
    return shop.saved.at(-1).bytes;
  };
  const withoutIds = (rows) => rows.map((row) => ({ ...row, id: '' }));
  const parts = await exported({ kind: 'parts', listId: order.parts.id, name: '', unit: 'mm' });
  expect(withoutIds((await imported(shop, parts)).rows)).toEqual(withoutIds(order.parts.rows));

  const other = await openWorkshop();
  await imported(other, await exported({ kind: 'stock' }), { target: { kind: 'stock' } });
  expect(await other.rack()).toEqual(['bar 2800×2070 ×0', 'offcut 900×45.5 ×1', 'bar 6000 ×0']);
  expect((await other.call('stock/list', {}))[0].price).toBe(money(80));
});
