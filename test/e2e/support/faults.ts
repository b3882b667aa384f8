import type { BrowserContext } from '@playwright/test';

/** A list that grows by every console error, uncaught error, and request to any but the app's own addresses. */
export function watchForFaults(context: BrowserContext, ownAddresses: () => string[]) {
  const faults: string[] = [];
  context.on('console', (message) => {
    if (message.type() === 'error') faults.push(`console: ${message.text()} (${message.location().url})`);
  });
  context.on('weberror', (error) => faults.push(`uncaught: ${error.error().stack}`));
  context.on('request', (request) => {
    const { protocol, origin } = new URL(request.url());
    const isOwn = ownAddresses().some((address) => new URL(address).origin === origin);
    if (/^(http|ws)/.test(protocol) && !isOwn) faults.push(`outside request: ${request.url()}`);
  });
  return faults;
}
