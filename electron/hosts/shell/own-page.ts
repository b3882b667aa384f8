import type { WebFrameMain } from 'electron';

export const SCHEME = 'app';
const HOST = 'kroj';
export const PAGE_ADDRESS = `${SCHEME}://${HOST}/`;

/** Node gives every app:// address the origin "null", so origins cannot be compared. */
export function isOwnAddress(address: string): boolean {
  const url = URL.parse(address);
  return url?.protocol === `${SCHEME}:` && url.host === HOST;
}

/** The frame is null once it has navigated away or gone. */
export function isOwnPage({ senderFrame }: { senderFrame: WebFrameMain | null }): boolean {
  return senderFrame !== null && senderFrame.parent === null && isOwnAddress(senderFrame.url);
}
