import { randomUUID } from 'node:crypto';
import { openTestApp, type TestApp } from '../../../support/open-test-app.ts';

export const addOrder = (app: TestApp, name) => app.call('order/create', { actionId: randomUUID(), name });

export async function orderNames(app: TestApp) {
  return (await app.call('order/list', {})).orders.map(({ name }) => name).sort();
}

/** The data folder of a Kroj that has made these orders and was closed. */
export async function folderWithOrders(...names) {
  const app = await openTestApp();
  for (const name of names) await addOrder(app, name);
  await app.close();
  return app.dataFolder;
}

export async function restoreBytes(app: TestApp, bytes: Uint8Array, pieceBytes = 100_000) {
  const upload = randomUUID();
  for (let offset = 0; offset === 0 || offset < bytes.length; offset += pieceBytes) {
    const piece = Buffer.from(bytes.subarray(offset, offset + pieceBytes));
    await app.call('backup/upload', { upload, offset, bytes: piece.toString('base64') });
  }
  return app.attempt('backup/restore', { upload });
}
