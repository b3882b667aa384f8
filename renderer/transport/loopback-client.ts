import type { Download, LoopbackReply } from '../../shared/api/transport.ts';
import { fail, type Outcome } from '../../shared/failure.ts';

// Browsers let 64 KB of requests outlive their page. A character takes up to three bytes.
const OUTLIVING_CHARACTERS = 20_000;

let outlivingCharacters = 0;
let callsTiedToPage = 0;

/** Whether closing the page now would cut a call off. */
export function hasCallTiedToPage(): boolean {
  return callsTiedToPage > 0;
}

export async function callOverLoopback(name: string, request: string): Promise<Outcome<unknown>> {
  const keepalive = outlivingCharacters + request.length <= OUTLIVING_CHARACTERS;
  if (keepalive) outlivingCharacters += request.length;
  else callsTiedToPage++;
  try {
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(`api/${name}`, { method: 'POST', headers, body: request, keepalive });
    const reply: LoopbackReply = await response.json();
    reply.deliveries.forEach(receive);
    return reply.outcome;
  } catch {
    return fail('door.closed');
  } finally {
    if (keepalive) outlivingCharacters -= request.length;
    else callsTiedToPage--;
  }
}

function receive({ address, name, use }: Download): void {
  // A PDF whose tab is blocked as a pop-up becomes a download.
  if (use === 'view' && window.open(address)) return;
  Object.assign(document.createElement('a'), { href: address, download: name }).click();
}
