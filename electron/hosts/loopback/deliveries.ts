import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { Download, LoopbackReply } from '../../../shared/api/transport.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { Host, OutputFile } from '../../app/context.ts';

const KEPT_MS = 15 * 60_000;
const MAX_KEPT = 20;

export interface WaitingFile {
  body: Uint8Array;
  headers: Record<string, string>;
}

/** In a browser, a saved file is a download and a PDF opens in a tab. Each waits here to be fetched. */
export class Deliveries implements Host {
  readonly #waiting = new Map<string, WaitingFile>();
  readonly #ofThisCall = new AsyncLocalStorage<Download[]>();

  async saveFile(file: OutputFile): Promise<boolean> {
    this.#offer(file, 'save');
    return true;
  }

  async openPdf(file: OutputFile): Promise<void> {
    this.#offer(file, 'view');
  }

  /** Runs a call, and tells the page that made it, and no other, which files to fetch. */
  async collect(call: () => Promise<Outcome<unknown>>): Promise<LoopbackReply> {
    const deliveries: Download[] = [];
    return { outcome: await this.#ofThisCall.run(deliveries, call), deliveries };
  }

  find(id: string): WaitingFile | undefined {
    return this.#waiting.get(id);
  }

  #offer({ name, bytes }: OutputFile, use: Download['use']): void {
    const id = randomUUID();
    const encoded = encodeURIComponent(name.toWellFormed()).replace(
      /['()*]/g,
      (sign) => `%${sign.charCodeAt(0).toString(16)}`,
    );
    const headers = {
      'Content-Type': use === 'view' ? 'application/pdf' : 'application/octet-stream',
      'Content-Disposition': `${use === 'view' ? 'inline' : 'attachment'}; filename*=UTF-8''${encoded}`,
    };
    this.#waiting.set(id, { body: bytes, headers });
    for (const old of [...this.#waiting.keys()].slice(0, -MAX_KEPT)) this.#waiting.delete(old);
    setTimeout(() => this.#waiting.delete(id), KEPT_MS).unref();
    this.#ofThisCall.getStore()?.push({ address: `files/${id}/${encoded}`, name, use });
  }
}
