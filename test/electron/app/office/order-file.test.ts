import * as fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { orderFileContent } from '../../../../shared/api/office/order-file.ts';
import { seededNumbers } from '../../../support/jobs.ts';
import { formulaRow, mm, money, openWorkshop, panelRow, partRow } from '../../../support/workshop.ts';

async function saved(shop, id) {
  await shop.call('orderFile/save', { id });
  return Buffer.from(shop.saved.at(-1).bytes);
}

async function open(shop, bytes, more = {}) {
  const content = bytes.toString('base64');
  const { choices } = await shop.call('orderFile/preview', { content });
  return shop.call('orderFile/open', { actionId: randomUUID(), content, choices, ...more });
}

const planOf = async (shop, { orderId }) => shop.call('plan/get', { id: (await shop.getOrder(orderId)).planId });

/** With its kerf, a bar holds three parts. Without, it would hold four. */
async function sender() {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', { kerf: mm(3) }, { price: money(20) });
  const order = await shop.order([partRow(tube.id, 1500, 12)], { name: 'Frames' });
  return { shop, tube, order };
}

it('reads back unchanged, in another data folder', async () => {
  const text = fc.string({ unit: 'grapheme', maxLength: 12 });
  const row = fc.record({
    label: text,
    length: fc.integer({ min: 200, max: 1900 }),
    width: fc.integer({ min: 200, max: 900 }),
    quantity: fc.integer({ min: 1, max: 6 }),
    kind: fc.constantFrom('bar', 'mitred', 'panel', 'item'),
  });
  const orders = fc.record({
    details: fc.record({
      name: text,
      customer: text,
      note: text,
      unit: fc.constantFrom('mm', 'cm', 'in'),
      dueDate: fc.constantFrom(null, '2027-01-31'),
      rackFirst: fc.boolean(),
      useShelf: fc.boolean(),
    }),
    kerf: fc.integer({ min: 0, max: mm(5) }),
    allowance: fc.constantFrom(0, mm(5)),
    rows: fc.array(row, { maxLength: 4 }),
    widths: fc.uniqueArray(fc.integer({ min: 500, max: 1500 }), { minLength: 1, maxLength: 2 }),
    rounding: fc.constantFrom('up', 'down', 'best', null),
  });
  const readsBack = fc.asyncProperty(orders, async ({ details, kerf, allowance, rows, widths, rounding }) => {
    const [shop, other] = [await openWorkshop(), await openWorkshop()];
    const substance = { section: { shape: 'pipe', sizes: [mm(20), mm(2)] }, density: 7850 };
    const tube = await shop.material(
      'Tube',
      { kerf, allowance, minOffcut: mm(300), ...substance },
      { rate: { amount: money(1.3), per: 'kg' }, supplier: 'Ferro' },
    );
    await shop.addStock(tube.id, 'offcut', 1950);
    const [mfc, abs, glide] = [
      await shop.sheetMaterial('MFC', { kerf, allowance }),
      await shop.edging(),
      await shop.item('Glide', { price: 2500 }),
    ];
    const rowOf = ({ kind, label, length, width, quantity }) =>
      kind === 'panel'
        ? panelRow(mfc.id, [length, width], quantity, { label, edging: [abs.id, 0, 0, abs.id] })
        : partRow(kind === 'item' ? glide.id : tube.id, kind === 'item' ? null : length, quantity, {
            label,
            angleEnd: kind === 'mitred' ? 45 : 0,
          });
    const order = await shop.order(rows.map(rowOf), details);
    const table = await shop.product('Table', [formulaRow(tube.id, 'W - 40', '2'), ...rows.slice(0, 1).map(rowOf)], {
      W: 900,
    });
    for (const W of widths) await shop.addProduct(order.id, table.id, 2, { W });
    const plan = rounding && (await shop.plan(order.id, rounding));

    const bytes = await saved(shop, order.id);
    const opened = await open(other, bytes, { addOffcuts: true });
    expect(opened).toMatchObject({ plan: plan ? 'whole' : 'none', failure: null });
    expect(JSON.parse(String(await saved(other, opened.orderId)))).toEqual(JSON.parse(String(bytes)));
    if (plan)
      expect(await planOf(other, opened)).toMatchObject({
        bars: plan.bars,
        sheets: plan.sheets,
        price: plan.price,
        outOfDate: [],
      });
    await Promise.all([shop.close(), other.close()]);
  });
  await fc.assert(readsBack, { seed: 16, numRuns: 12 });
}, 60_000);

describe('beside a material of the same name with another saw and price', () => {
  async function receiver() {
    const { shop, order } = await sender();
    await shop.plan(order.id);
    const other = await openWorkshop();
    const tube = await other.material('tube', { kerf: mm(900) }, { price: money(25), onHand: 7 });
    const own = async () => [
      (await other.call('material/list', {}))[0].kerf,
      (await other.stockRow(tube.barId)).price,
      (await other.stockRow(tube.barId)).onHand,
    ];
    return { other, tube, own, bytes: await saved(shop, order.id) };
  }

  it('changes nothing unasked, gets the sender’s bars, and makes its copy of the material once', async () => {
    const { other, own, bytes } = await receiver();
    for (let times = 0; times < 2; times++) expect((await planOf(other, await open(other, bytes))).bars).toBe(4);
    expect(await own()).toEqual([mm(900), money(25), 7]);
    expect((await other.call('material/list', {})).map(({ name }) => name)).toEqual(['tube', 'Tube (2)']);
    expect((await other.call('orderFile/preview', { content: bytes.toString('base64') })).numberInUse).toBe(true);
  });

  it('plans again what does not fit the receiver’s saw, or takes the sender’s when asked', async () => {
    const { other, tube, own, bytes } = await receiver();
    const asItIs = await open(other, bytes, { choices: [{ materialId: tube.id }] });
    expect([asItIs.plan, (await planOf(other, asItIs)).bars, ...(await own())]).toEqual([
      'partly',
      6,
      mm(900),
      money(25),
      7,
    ]);
    const taken = await open(other, bytes, {
      choices: [{ materialId: tube.id, takeSettings: true, takePrices: true }],
    });
    expect([taken.plan, (await planOf(other, taken)).bars, ...(await own())]).toEqual([
      'whole',
      4,
      mm(3),
      money(20),
      7,
    ]);
  });
});

it('plans again the pieces of an offcut that the receiver lacks, and leaves out a shared plan', async () => {
  const { shop, tube, order } = await sender();
  await shop.addStock(tube.id, 'offcut', 4600);
  expect((await shop.plan(order.id)).price).toBe(money(60));
  const other = await openWorkshop();
  const opened = await open(other, await saved(shop, order.id));
  expect([opened.plan, (await planOf(other, opened)).price, ...(await other.rack())]).toEqual([
    'partly',
    money(80),
    'bar 6000 ×0',
  ]);
  await shop.plan([order.id, (await shop.order([partRow(tube.id, 100, 1)])).id]);
  expect(await shop.call('orderFile/save', { id: order.id })).toEqual({ done: true, planLeftOut: true });
});

it('refuses a damaged, oversized or newer file with the reason, and stores nothing of it', async () => {
  const { shop, order } = await sender();
  await shop.plan(order.id);
  const text = String(await saved(shop, order.id));
  const other = await openWorkshop();
  const reason = async (changed) => {
    const input = {
      actionId: randomUUID(),
      content: Buffer.from(changed).toString('base64'),
      choices: [{ materialId: null }],
    };
    const { code, values } = await other.refusal('orderFile/open', input);
    return [code, values?.place].filter(Boolean).join(' ');
  };
  const unsigned = text.replace(/"checksum":\d+,/, '');
  expect(await reason('Label;Length')).toBe('orderFile.foreign');
  expect(await reason(text.slice(0, -40))).toBe('orderFile.incomplete');
  expect(await reason(text.replace('"quantity":12', '"quantity":13'))).toBe('orderFile.changed');
  expect(await reason(text.replace('"version":1', '"version":null'))).toBe('orderFile.faulty version');
  expect(await reason(text.replace('"version":1', '"version":2'))).toBe('orderFile.newer');
  expect(await reason(unsigned.replace('"quantity":12', '"quantity":-1'))).toBe(
    'orderFile.faulty order.parts.0.quantity',
  );
  expect(await reason(unsigned.replace('"materialId":1', '"materialId":2'))).toBe('orderFile.faulty order.parts.0');
  expect(await reason(text + ' '.repeat(20 * 2 ** 20))).toBe('limit.fileBytes');
  expect(await reason(`["kroj-order"${',[]'.repeat(600_000)}]`)).toBe('orderFile.tooLarge');
  expect([await other.call('material/list', {}), (await other.call('order/list', {})).orders]).toEqual([[], []]);

  // A layout that cannot be sawn is never stored, whatever the file says.
  const overfull = await open(other, Buffer.from(unsigned.replace('"part":0,"quantity":3', '"part":0,"quantity":4')));
  expect([overfull.plan, (await planOf(other, overfull)).bars]).toEqual(['partly', 4]);
});

it('has every key of its format in the manual', () => {
  const manual = readFileSync('docs/user/order-file.md', 'utf8');
  const keysIn = (schema) =>
    typeof schema === 'object' && schema
      ? [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(keysIn)]
      : [];
  const keys = [...new Set(keysIn(z.toJSONSchema(orderFileContent)))];
  expect(keys.length).toBeGreaterThan(70);
  expect(keys.filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
});

it('still opens the file that version 1 wrote', async () => {
  const shop = await openWorkshop();
  const opened = await open(shop, readFileSync('test/fixtures/order-files/version-1.kroj'), { addOffcuts: true });
  expect(opened.plan).toBe('whole');
  expect((await shop.getOrder(opened.orderId)).products.map(({ count }) => count)).toEqual([8, 2, 1]);
});

it('answers any changed value of a file with an order or a reason', async () => {
  const shop = await openWorkshop();
  const text = readFileSync('test/fixtures/order-files/version-1.kroj', 'utf8').replace(/"checksum":\d+,/, '');
  const values = [...text.matchAll(/(?<=[:[,])(?:-?[\d.]+|null|true|false|"[^"]*")(?=[,}\]])/g)];
  const others = ['0', '1', '3', '9999999', 'null', 'true', '"item"', '"panels"', '"W/0"', '[]'];
  const codes = new Set();
  const between = seededNumbers(16);
  for (let run = 0; run < 100; run++) {
    const [{ index, 0: old }, other] = [values[between(0, values.length - 1)], others[between(0, others.length - 1)]];
    const content = Buffer.from(text.slice(0, index) + other + text.slice(index + old.length)).toString('base64');
    const preview = await shop.attempt('orderFile/preview', { content });
    const outcome = preview.ok
      ? await shop.attempt('orderFile/open', { actionId: randomUUID(), content, choices: preview.value.choices })
      : preview;
    codes.add(outcome.ok ? 'opened' : outcome.failure.code);
  }
  expect(codes).toContain('opened');
  expect(codes).not.toContain('call.failed');
}, 60_000);
