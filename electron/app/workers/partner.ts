import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Partner, Standing } from '../../solver/column-generation/incumbent.ts';
import type { PartnerNews } from './protocol.ts';

/** Most searches end sooner, and then no second core is asked for. */
const SECONDS_ALONE = 0.3;
const SECONDS_BETWEEN_NEWS = 0.1;
/** Copying the plan may take this share of a search's time. */
const NEWS_SHARE = 0.02;

/** A worker's line to the other worker on its job. A helper begins with the `first` news. */
export function partnerOver(port: MessagePort, seconds: () => number, first?: PartnerNews): Partner {
  let heard = first && unpacked(first);
  let hasPartner = heard !== undefined;
  let nextNews = SECONDS_ALONE;
  return {
    tell({ usages, scores, bounds }, isLast) {
      const before = seconds();
      if (isLast ? !hasPartner : before < nextNews) return;
      hasPartner = true;
      // The main search's last word only dismisses the helper, and a stop waits for it.
      const plan = packed(isLast && !first ? [] : usages);
      port.postMessage({ kind: 'news', usages: plan, scores, bounds, isLast } satisfies PartnerNews);
      nextNews = before + Math.max(SECONDS_BETWEEN_NEWS, (seconds() - before) / NEWS_SHARE);
    },
    hear() {
      let latest: PartnerNews | undefined;
      for (let next; hasPartner && (next = receiveMessageOnPort(port));) latest = next.message as PartnerNews;
      if (latest) heard = unpacked(latest);
      return heard;
    },
  };
}

function packed(usages: Standing['usages']): Float64Array {
  const numbers: number[] = [];
  for (const { pattern, count } of usages)
    numbers.push(count, pattern.stock, pattern.items.length, ...pattern.items, ...pattern.quantities);
  return new Float64Array(numbers);
}

function unpacked({ usages: numbers, scores, bounds }: PartnerNews): Standing {
  const usages: Standing['usages'] = [];
  let at = 0;
  const next = (length: number): number[] => {
    const values: number[] = [];
    while (values.length < length) values.push(Math.round(numbers[at++]));
    return values;
  };
  while (at < numbers.length) {
    const [count, stock, length] = next(3);
    usages.push({ pattern: { stock, items: next(length), quantities: next(length) }, count });
  }
  return { usages, scores, bounds };
}
