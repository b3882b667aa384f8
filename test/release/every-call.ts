// Makes every call of the first release, as a program written against it would. The orders are so small that each has
// one best plan, so a better solver changes nothing here.
const mm = (length) => length * 40_000;
const money = (amount) => amount * 10_000;
const base64 = (text) => Buffer.from(text).toString('base64');

/** These differ from run to run, so only their type is compared. */
const VARYING = /^(runId|seconds\w*|pdf|firstPage|folder|bytes)$/;
const UUID = /^[0-9a-f]{8}-[0-9a-f-]{27}$/;

export const NOW = new Date('2026-12-21T12:00:00Z');

/** `attempt` gives a call's outcome. Returns each call's name with that outcome. */
export async function makeEveryCall(attempt) {
  const transcript: [string, unknown][] = [];
  const steady = (key, value) => (VARYING.test(key) || UUID.test(value) ? typeof value : value);
  async function call(name, input = {}, { record = true } = {}) {
    const outcome = await attempt(name, input);
    if (record) transcript.push([name, JSON.parse(JSON.stringify(outcome, steady))]);
    return outcome.value;
  }
  const act = (name, input = {}) => call(name, { actionId: `action ${transcript.length}`, ...input });
  const row = (id, materialId, length, quantity) => {
    return { id, label: id, materialId, length: mm(length), quantity, angleStart: 0, angleEnd: 0, unread: {} };
  };
  const current = (name, input) => call(name, input, { record: false });
  const revisionOf = async (id) => (await current('stock/list', {})).find((stock) => stock.id === id).revision;

  await call('settings/save', { workshopName: 'Workshop', currency: 'EUR' });
  await call('settings/get');

  const bar = { length: mm(6000), price: money(30), onHand: 2 };
  const tube = await act('material/create', { name: 'Tube', kerf: mm(3), minOffcut: mm(500), bar });
  await call('material/save', { id: tube.id, revision: tube.revision, changes: { kgPerMetre: 2 } });
  await act('material/create', { name: 'tube' });
  const spare = await act('material/create', { name: 'Spare' });
  await call('material/remove', { id: spare.id });
  await call('material/restore', { id: spare.id });
  await call('material/list');
  const offcut = await act('stock/add', { materialId: tube.id, kind: 'offcut', length: mm(600) });
  await call('stock/save', { id: offcut.id, revision: offcut.revision, changes: { location: 'A2' } });
  await call('stock/remove', { id: offcut.id });
  await call('stock/restore', { id: offcut.id });
  const { entryId } = await act('stock/deliver', { id: 1, revision: await revisionOf(1), count: 3, note: 'Lorry' });
  await call('ledger/reverse', { entryId });
  await act('stock/correct', { id: 1, revision: await revisionOf(1), onHand: 1 });
  await act('stock/add', { materialId: tube.id, length: 1e15 });

  const order = await act('order/create', { name: 'Chairs', customer: 'Café', dueDate: '2027-01-15' });
  const [{ id }, listId] = [order, order.parts.id];
  await call('planning/start', { orderIds: [id] });
  await call('parts/save', { listId, revision: 0, put: [row('Leg', tube.id, 2500, 4)] });
  await call('parts/save', { listId, revision: 0, remove: ['Leg'] });
  await call('parts/get', { listId });
  await call('order/save', { id, revision: 0, changes: { note: 'Deburr.' } });

  const product = await act('product/create', { name: 'Stool', copyOf: listId });
  await call('product/save', { id: product.id, revision: 0, changes: { note: 'Round' } });
  await call('product/remove', { id: product.id });
  await call('product/restore', { id: product.id });
  await call('product/get', { id: product.id });
  await call('product/list');
  const repeat = await act('order/repeat', { id });
  await call('order/setProduct', { id: repeat.id, revision: 0, productId: product.id, count: 2 });
  await call('order/undoRenewal', { id: repeat.id, productId: product.id });
  await call('order/archive', { id: repeat.id, archived: true });
  await call('order/cancel', { id: repeat.id, cancelled: true });
  await call('order/remove', { id: repeat.id });
  await call('order/restore', { id: repeat.id });

  const { runId } = await call('planning/start', { orderIds: [id] });
  await call('planning/result', { runId });
  await call('planning/progress', { runId });
  await call('planning/moreTime', { runId });
  await call('planning/stop', { runId });
  await call('planning/around', { of: { runId }, material: 0, locked: [] });
  const first = await call('planning/choose', { runId, choices: [{ rounding: 'best' }] });
  await call('planning/cancel', { runId });
  await call('plan/withdraw', { id: first.id, withdrawn: true });
  await call('plan/withdraw', { id: first.id, withdrawn: false });
  const { layouts } = first.sheet.materials[0].plan;
  await call('hand/saveDraft', { key: 'draft', layouts: layouts.map((layout) => ({ ...layout, locked: true })) });
  await call('hand/draft', { key: 'draft' });
  const planId = (await act('plan/revise', { id: first.id, edits: [{ material: 0, layouts }] })).id;
  await call('purchase/list', { orderId: id });
  await call('stock/list');

  await call('paper/savePreferences', { sheet: { compact: true } });
  await call('paper/setLogo', { image: null });
  await call('paper/preferences');
  await call('sheet/preview', { planId });
  await call('sheet/export', { planId, as: 'csv' });
  await call('sheet/export', { planId: first.id, as: 'pdf' });
  await call('labels/preview', { planId });
  await call('labels/export', { planId, as: 'print' });
  await call('purchases/export', { as: 'xlsx' });

  const { cutId } = await call('plan/markCut', { id: planId, only: { material: 0, layouts: [0] } });
  await call('plan/undoCut', { cutId });
  await call('plan/markCut', { id: planId });
  await call('order/cost', { id });
  await call('review/get');
  await call('ledger/list');
  const offers = [{ length: mm(5100), price: money(26) }];
  const comparison = await call('lengths/start', { materialId: tube.id, offers, orderIds: [id] });
  while (!(await current('lengths/progress', comparison)).done) await new Promise((go) => setTimeout(go, 10));
  await call('lengths/progress', comparison);
  await call('lengths/cancel', comparison);

  const recutRun = await call('planning/startRecut', { planId, pieces: [{ mark: 0, quantity: 1 }] });
  const recut = await call('planning/choose', { runId: recutRun.runId, choices: [{ rounding: 'up' }] });
  await call('planning/restartRecut', { planId: recut.id });
  await call('plan/get', { id: planId });
  await call('order/get', { id });

  const content = base64('Label;Material;Length;Quantity\nRail;Tube;800;4\n');
  const list = { content, target: { kind: 'order' }, defaultUnit: 'mm', language: 'en' };
  await call('list/preview', list);
  await call('list/undo', { id: (await act('list/import', list)).id });
  await call('list/export', { source: { kind: 'stock' }, format: 'csv', language: 'en' });
  await act('order/createExample');
  await call('order/list', { search: 'tube cafe', archived: null });

  await call('data/status');
  await call('data/showFolder');
  await call('data/move');
  await call('data/useFolder');
  await call('data/startEmpty');
  await call('backup/save');
  await call('log/save');
  const upload = '00000000-0000-4000-8000-000000000000';
  await call('backup/upload', { upload, offset: 0, bytes: base64('No database') });
  await call('backup/restore', { upload });
  const [backup] = await current('backup/list', {});
  transcript.push(['backup/list', { reason: backup.reason, types: [typeof backup.name, typeof backup.madeAt] }]);
  await call('backup/restore', { name: backup.name });
  return transcript;
}
