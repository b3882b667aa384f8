import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Partner, Standing } from '../../solver/column-generation/incumbent.ts';
import type { PartnerNews } from './protocol.ts';

/** Most searches end sooner, and then no second core is asked for. */
const SECONDS_ALONE = 0.3;
const SECONDS_BETWEEN_NEWS = 0.1;
/** Copying the plan may take this share of a search's time. */
const NEWS_SHARE = 0.02;

/** A worker's line to the other worker on its job. A helper begins with what it has `heard`. */
export function partnerOver(port: MessagePort, seconds: () => number, heard?: Standing): Partner {
  let hasPartner = heard !== undefined;
  let nextNews = SECONDS_ALONE;
  return {
    tell(standing, isLast) {
      const before = seconds();
      if (isLast ? !hasPartner : before < nextNews) return;
      hasPartner = true;
      port.postMessage({ kind: 'news', standing, isLast } satisfies PartnerNews);
      nextNews = before + Math.max(SECONDS_BETWEEN_NEWS, (seconds() - before) / NEWS_SHARE);
    },
    hear() {
      for (let next; hasPartner && (next = receiveMessageOnPort(port));) heard = (next.message as PartnerNews).standing;
      return heard;
    },
  };
}
