// The office's everyday steps as calls into a test app, with lengths in millimetres.
import { randomUUID } from 'node:crypto';
import type { Rounding } from '../../shared/bars/plan.ts';
import { UNIT_LENGTH } from '../../shared/values/length.ts';
import { MONEY_SCALE } from '../../shared/values/money.ts';
import { openTestApp, type TestApp } from './open-test-app.ts';

export const mm = (millimetres) => millimetres * UNIT_LENGTH.mm;
export const money = (amount) => Math.round(amount * MONEY_SCALE);

export function partRow(materialId, millimetres, quantity, more = {}) {
  const length = millimetres && mm(millimetres);
  return { id: randomUUID(), label: '', materialId, length, quantity, angleStart: 0, angleEnd: 0, unread: {}, ...more };
}

/** `edging` has a material's id, or 0, for each of the four edges. */
export function panelRow(materialId, [length, width], quantity, { edging = [0, 0, 0, 0], ...more } = {}) {
  return partRow(materialId, length, quantity, { width: mm(width), edging: edging.map((id) => id || null), ...more });
}

/** A product's row whose length and quantity are formulas. */
export function formulaRow(materialId, length, quantity, more = {}) {
  return partRow(materialId, null, null, { unread: { length, quantity }, ...more });
}

/** Variables in capitals are lengths, and the others numbers. */
export const sizesOf = (values) =>
  Object.entries(values).map(([name, value]) => ({ name, value: /^[A-Z]/.test(name) ? mm(value) : Number(value) }));

export type Workshop = ReturnType<typeof workshopOf>;

export async function openWorkshop(options = {}) {
  return workshopOf(await openTestApp(options));
}

export function workshopOf(app: TestApp) {
  const { call } = app;

  /** Made with one stock type: unlimited bars of 6000 unless `bar` says otherwise. */
  async function material(name = 'Tube', fields = {}, bar = {}) {
    const made = await call('material/create', {
      actionId: randomUUID(),
      name,
      ...fields,
      bar: { length: mm(6000), ...bar },
    });
    const [{ id: barId }] = await call('stock/list', { materialId: made.id });
    return { ...made, barId };
  }

  /** Made with unlimited sheets of 2800 × 2070 unless `sheet` says otherwise. */
  const sheetMaterial = (name = 'MFC 18', fields = {}, sheet = {}) =>
    material(name, { kind: 'panels', ...fields }, { length: mm(2800), width: mm(2070), ...sheet });

  const edging = (name = 'ABS 2', fields = {}, metre = {}) =>
    material(name, { kind: 'edging', thickness: mm(2), ...fields }, { length: mm(1000), ...metre });

  const item = (name = 'Glide', row = {}) => material(name, { kind: 'item' }, row);

  async function product(name, rows, usual?) {
    const { id, parts } = await call('product/create', { actionId: randomUUID(), name });
    await call('parts/save', { listId: parts.id, revision: parts.revision, put: rows });
    const variables = sizesOf(usual ?? {}).map(
      (each) => ({ ...each, kind: /^[A-Z]/.test(each.name) ? 'length' : 'count' }) as const,
    );
    if (usual) await call('product/save', { id, revision: 0, changes: { sizing: { unit: 'mm', variables } } });
    return call('product/get', { id });
  }

  const addProduct = async (id, productId, count, sizes = {}, more = {}) =>
    call('order/setProduct', {
      id,
      revision: (await getOrder(id)).revision,
      productId,
      count,
      sizes: sizesOf(sizes),
      ...more,
    });

  const saveMaterial = async (id, changes) => {
    const { revision } = (await call('material/list', {})).find((each) => each.id === id)!;
    return call('material/save', { id, revision, changes });
  };

  const addStock = (materialId, kind, millimetres, more = {}) =>
    call('stock/add', { actionId: randomUUID(), materialId, kind, length: mm(millimetres), ...more });

  const stockRow = async (id) => (await call('stock/list', { withArchived: true })).find((row) => row.id === id)!;

  const saveStock = async (id, changes) => call('stock/save', { id, revision: (await stockRow(id)).revision, changes });

  const deliver = async (id, count, more = {}) =>
    call('stock/deliver', { actionId: randomUUID(), id, revision: (await stockRow(id)).revision, count, ...more });

  /** One line a row, such as "offcut 1200 ×2 (1 reserved)". */
  const rack = async () =>
    (await call('stock/list', {})).map(
      ({ kind, length, width, onHand, reserved }) =>
        `${kind} ${length / mm(1)}${width ? `×${width / mm(1)}` : ''} ×${onHand}${reserved ? ` (${reserved} reserved)` : ''}`,
    );

  const getOrder = (id) => call('order/get', { id });

  async function saveParts(orderId, edit) {
    const { parts } = await getOrder(orderId);
    await call('parts/save', { listId: parts.id, revision: parts.revision, ...edit });
    return getOrder(orderId);
  }

  async function order(rows, fields = {}) {
    const { id } = await call('order/create', { actionId: randomUUID(), ...fields });
    return saveParts(id, { put: rows });
  }

  async function finish({ runId, faults }) {
    if (runId === null) throw new Error(`Not planned: ${JSON.stringify(faults)}`);
    return { runId, ...(await call('planning/result', { runId })) };
  }

  const run = async (orderIds) => finish(await call('planning/start', { orderIds: [orderIds].flat() }));

  const choose = ({ runId, materials }, rounding: Rounding = 'best') =>
    call('planning/choose', { runId, choices: materials.map(() => ({ rounding })) });

  const plan = async (orderIds, rounding: Rounding = 'best') => choose(await run(orderIds), rounding);

  const recut = async (planId, pieces) => choose(await finish(await call('planning/startRecut', { planId, pieces })));

  const recutAgain = async (planId) => finish(await call('planning/restartRecut', { planId }));

  return {
    ...app,
    material,
    sheetMaterial,
    edging,
    item,
    product,
    addProduct,
    saveMaterial,
    addStock,
    stockRow,
    saveStock,
    deliver,
    rack,
    getOrder,
    saveParts,
    order,
    run,
    choose,
    plan,
    recut,
    recutAgain,
  };
}
