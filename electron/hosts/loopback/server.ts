import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { MAX_CALL_BYTES, type LoopbackReply } from '../../../shared/api/transport.ts';
import type { App } from '../../app/open-app.ts';
import { answerRequest, TOO_LARGE } from '../answer-request.ts';
import { readAsset } from '../assets.ts';
import type { Deliveries } from './deliveries.ts';

const LOOPBACK = '127.0.0.1';
const COMMON_HEADERS = {
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
};

export interface LoopbackOptions {
  app: App;
  deliveries: Deliveries;
  rendererFolder: string;
  /** 0 takes any free port. */
  port: number;
}

export interface Loopback {
  /** Holds the token, as the first part of its path. A cookie would also reach servers on other ports. */
  address: string;
  /** Leads to `address` once. Other users can read the command line that starts a browser. */
  oneTimeAddress(): string;
  close(): Promise<void>;
}

interface Reply {
  status: number;
  headers?: OutgoingHttpHeaders;
  body?: string | Uint8Array;
}

export async function startLoopback({ app, deliveries, rendererFolder, port }: LoopbackOptions): Promise<Loopback> {
  const token = newSecret();
  let ticket: string | null = null;

  const server = createServer(async (request, response) => {
    const { status, headers, body } = await reply(request).catch(() => refuse(400, 'The request broke off.'));
    response.writeHead(status, { ...COMMON_HEADERS, ...headers }).end(body);
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  // A URL leaves out port 80, as a browser's headers do.
  const own = new URL(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}`);

  async function reply(request: IncomingMessage): Promise<Reply> {
    const { host, origin = own.origin } = request.headers;
    if (host !== own.host || origin !== own.origin) return refuse(403, 'Kroj answers only its own page.');

    const [, secret = '', ...path] = (request.url ?? '').split('?')[0].split('/');
    // Browsers ask for it unbidden, for the tab of a PDF.
    if (secret === 'favicon.ico') return { status: 204 };
    if (ticket && isSameSecret(secret, ticket)) ticket = null;
    else if (!isSameSecret(secret, token))
      return refuse(401, 'Open the whole address that Kroj printed when it started.');
    if (secret !== token || path.length === 0) return { status: 303, headers: { Location: `/${token}/` } };

    if (path[0] === 'api') {
      return request.method === 'POST' ? call(path.slice(1).join('/'), request) : refuse(405, 'A call is a POST.');
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Files are only read.');
    const found = path[0] === 'files' ? deliveries.find(path[1]) : await readAsset(rendererFolder, path.join('/'));
    return found ? { status: 200, ...found } : refuse(404, 'There is no such file, or no longer.');
  }

  async function call(name: string, request: IncomingMessage): Promise<Reply> {
    const text = await readBody(request);
    if (text === null) return json(413, { outcome: TOO_LARGE, deliveries: [] });
    return json(200, await deliveries.collect(() => answerRequest(app, name, text)));
  }

  return {
    address: `${own.origin}/${token}/`,
    oneTimeAddress: () => `${own.origin}/${(ticket = newSecret())}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** Null for an oversized body, of which nothing is kept. */
async function readBody(request: IncomingMessage): Promise<string | null> {
  if (Number(request.headers['content-length']) > MAX_CALL_BYTES) return null;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > MAX_CALL_BYTES) break;
    chunks.push(chunk);
  }
  request.resume();
  return size > MAX_CALL_BYTES ? null : Buffer.concat(chunks).toString();
}

function json(status: number, reply: LoopbackReply): Reply {
  return { status, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(reply) };
}

function refuse(status: number, reason: string): Reply {
  return { status, headers: { 'Content-Type': 'text/plain; charset=utf-8' }, body: reason };
}

function newSecret(): string {
  return randomBytes(20).toString('hex');
}

function isSameSecret(given: string, secret: string): boolean {
  return Buffer.byteLength(given) === secret.length && timingSafeEqual(Buffer.from(given), Buffer.from(secret));
}
