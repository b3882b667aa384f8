import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The component library positions its pop-ups with style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
};

// No dot leads a name and nothing is decoded, so no path can climb out, on any system.
const ASSET_PATH = /^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/;

export interface Asset {
  body: Buffer<ArrayBuffer>;
  headers: Record<string, string>;
}

/** A file of the built page, for either window; null for any other path. */
export async function readAsset(folder: string, requestedPath: string): Promise<Asset | null> {
  const path = requestedPath || 'index.html';
  const type = MEDIA_TYPES[extname(path)];
  if (!type || !ASSET_PATH.test(path)) return null;
  const body = await readFile(join(folder, path)).catch(() => null);
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
  };
  return body && { body, headers };
}
