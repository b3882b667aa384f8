import Sqlite from 'better-sqlite3';
import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openTestApp, type TestApp } from '../../../support/open-test-app.ts';

export const databaseIn = (folder) => join(folder, 'kroj.sqlite');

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

export function alter(file, sql) {
  new Sqlite(file).exec(sql).close();
}

/** Leaves the header, and overwrites pages in the middle. */
export function damage(file) {
  writeFileSync(file, readFileSync(file).fill(0xa5, 8192, 24_576));
}

/** Every file of the database, by name and content. */
export function databaseFiles(folder) {
  const digest = (name) => createHash('sha1').update(readFileSync(join(folder, name))).digest('hex');
  return readdirSync(folder).flatMap((name) => (name.includes('.sqlite') ? `${name} ${digest(name)}` : []));
}

export async function restoreBytes(app: TestApp, bytes: Uint8Array, pieceBytes = 100_000) {
  const upload = randomUUID();
  for (let offset = 0; offset === 0 || offset < bytes.length; offset += pieceBytes) {
    const piece = Buffer.from(bytes.subarray(offset, offset + pieceBytes));
    await app.call('backup/upload', { upload, offset, bytes: piece.toString('base64') });
  }
  return app.attempt('backup/restore', { upload });
}
