import { MessageChannel } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { partnerOver } from '../../../electron/app/workers/partner.ts';

const standingAt = (cost) => ({
  usages: [
    { pattern: { stock: 1, items: [0, 4], quantities: [2, 7] }, count: 9_000_000 },
    { pattern: { stock: 0, items: [3], quantities: [1] }, count: 1 },
  ],
  scores: [0, 0, cost],
  bounds: [0, 0, 5],
});

test('a search tells nothing while it is young, and its partner then hears the latest plan whole', () => {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  let seconds = 0.01;
  const main = partnerOver(port1, () => seconds);
  const helper = partnerOver(port2, () => seconds, { usages: [], scores: [], bounds: [] });
  main.tell(standingAt(9), false);
  expect(helper.hear().usages).toEqual([]);
  for (const cost of [8, 7]) {
    seconds++;
    main.tell(standingAt(cost), false);
  }
  expect(helper.hear()).toEqual(standingAt(7));
  helper.tell(standingAt(6), true);
  expect(main.hear()).toEqual(standingAt(6));
});
