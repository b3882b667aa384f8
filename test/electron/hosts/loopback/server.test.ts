import { mkdirSync, writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeEach, expect, it, onTestFinished } from 'vitest';
import { openApp } from '../../../../electron/app/open-app.ts';
import { Deliveries } from '../../../../electron/hosts/loopback/deliveries.ts';
import { startLoopback, type Loopback } from '../../../../electron/hosts/loopback/server.ts';
import { MAX_CALL_BYTES } from '../../../../shared/api/transport.ts';
import { testResources } from '../../../support/resources.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';

let loopback: Loopback;
let own: URL;

beforeEach(async () => {
  const folder = temporaryFolder();
  const rendererFolder = join(folder, 'page');
  mkdirSync(rendererFolder);
  writeFileSync(join(rendererFolder, 'index.html'), 'the page');
  writeFileSync(join(folder, 'private.txt'), 'private');
  const deliveries = new Deliveries();
  const app = await openApp({ dataFolder: folder, host: deliveries, resources: testResources });
  loopback = await startLoopback({ app, deliveries, rendererFolder, port: 0 });
  own = new URL(loopback.address);
  onTestFinished(() => loopback.close().then(app.close));
});

/** Unlike `fetch`, it sends the path and the headers exactly as given. */
function send(path, { body = undefined, headers = {}, method = body === undefined ? 'GET' : 'POST' } = {}) {
  return new Promise((resolve, reject) => {
    httpRequest({ host: own.hostname, port: own.port, path, method, headers, agent: false }, async (response) => {
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) });
    })
      .on('error', reject)
      .end(body);
  });
}

const call = (name, input, options = {}) =>
  send(`${own.pathname}api/${name}`, { body: JSON.stringify({ input }), ...options });
const replyTo = async (...args) => JSON.parse((await call(...args)).body);

it('serves the page under its policy, on 127.0.0.1, behind a random token', async () => {
  expect(own.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{40}\/$/);
  const { body, headers } = await send(own.pathname);
  expect(body).toBe('the page');
  expect(headers['content-security-policy']).toContain("default-src 'none'");
  expect((await send(own.pathname.slice(0, -1))).headers.location).toBe(own.pathname);
});

it('refuses a missing or wrong token, and does not give the right one away', async () => {
  for (const prefix of ['/', '//', `/${'0'.repeat(40)}/`, `${own.pathname.slice(0, -2)}/`]) {
    for (const reply of [await send(prefix), await send(`${prefix}api/settings/get`, { body: '{"input":{}}' })]) {
      expect(reply.status).toBe(401);
      expect(JSON.stringify(reply)).not.toContain(own.pathname);
    }
  }
});

it('refuses a foreign Host or Origin, even with the token', async () => {
  const foreign = [
    { Host: `kroj.example:${own.port}` },
    { Host: '127.0.0.1' },
    { Origin: 'https://kroj.example' },
    { Origin: 'http://127.0.0.1' },
    { Origin: 'null' },
  ];
  for (const headers of foreign) {
    expect((await call('settings/save', { workshopName: 'Theirs' }, { headers })).status).toBe(403);
    expect((await send(own.pathname, { headers })).status).toBe(403);
  }
  const { outcome } = await replyTo('settings/get', {}, { headers: { Origin: own.origin } });
  expect(outcome.value.workshopName).toBe('');
});

it('refuses a path outside its assets', async () => {
  for (const path of [
    '../private.txt',
    '..%2fprivate.txt',
    '%2e%2e/private.txt',
    '..\\private.txt',
    '/private.txt',
    'a/../../private.txt',
    'index.html%00.txt',
    'files/../../private.txt',
  ]) {
    expect((await send(own.pathname + path)).status, path).toBe(404);
  }
});

it('refuses an oversized body, whether or not it states its size', async () => {
  for (const headers of [{ Connection: 'keep-alive' }, { Connection: 'keep-alive', 'Transfer-Encoding': 'chunked' }]) {
    const { status, body } = await call('settings/get', 'x'.repeat(MAX_CALL_BYTES), { headers });
    expect([status, JSON.parse(body).outcome.failure.code]).toEqual([413, 'door.tooLarge']);
  }
  expect((await replyTo('settings/get', {})).outcome.ok).toBe(true);
});

it('answers a malformed call with a failure', async () => {
  const codeOf = async (...args) => (await replyTo(...args)).outcome.failure.code;
  expect(await codeOf('constructor', {})).toBe('call.unknown');
  expect(await codeOf('settings/save', { path: '/tmp' })).toBe('call.invalid');
  for (const body of ['', '{', 'null']) expect(await codeOf('settings/get', {}, { body })).toBe('call.invalid');
  expect((await send(`${own.pathname}api/settings/get`)).status).toBe(405);
});

it('lets the address that opens the browser work once', async () => {
  const { pathname } = new URL(loopback.oneTimeAddress());
  expect((await send(pathname)).headers.location).toBe(own.pathname);
  expect((await send(pathname)).status).toBe(401);
});

it('hands a saved file to the call that made it, as a download', async () => {
  const [saving, other] = await Promise.all([replyTo('backup/save', {}), replyTo('backup/list', {})]);
  expect(other.deliveries).toEqual([]);
  const [{ address, name }] = saving.deliveries;
  const { body, headers } = await send(own.pathname + address);
  expect(body).toMatch(/^SQLite format 3/);
  expect(headers['content-disposition']).toBe(`attachment; filename*=UTF-8''${name}`);
  expect((await send(`/${address}`)).status).toBe(401);
});
