import { ALL_PARTS, buildIfStale } from '../../../build/stale.js';
import { findBrowser } from './find-browser.ts';

/** Once, so that no two workers build the app or unpack a browser at the same time. */
export default async function prepare() {
  await buildIfStale(ALL_PARTS);
  await findBrowser();
}
