import { findBrowser } from './find-browser.ts';

/** Once, so that no two workers unpack it at the same time. */
export default async () => void (await findBrowser());
