import { randomUUID } from 'node:crypto';

/** Makes the 1983 order through any door's `call`, plans it, and stores the best plan. */
export async function planExample(call) {
  const order = await call('order/createExample', { actionId: randomUUID() });
  const { runId } = await call('planning/start', { orderIds: [order.id] });
  await call('planning/result', { runId });
  return call('planning/choose', { runId, choices: [{ rounding: 'best' }] });
}
