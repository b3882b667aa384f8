// Loaded only when a preview is first shown. The legacy build also runs in the older browsers that `kroj serve` meets.
import { getDocument, PDFWorker, type PDFDocumentLoadingTask } from 'pdfjs-dist/legacy/build/pdf.mjs';
import PdfWorker from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker';

// Left to start its own worker, pdf.js takes app:// for a foreign origin and tries a blob, which the CSP forbids.
const port = new PdfWorker();
const worker = PDFWorker.create({ port });

/** pdf.js would wait for ever on a worker that it was given and that did not start. */
export const workerFailed = new Promise<never>((_, reject) => port.addEventListener('error', reject));

export function openPdf(base64: string): PDFDocumentLoadingTask {
  const data = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  return getDocument({ data, worker, useWasm: false });
}
