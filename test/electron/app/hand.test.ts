import { expect, test } from 'vitest';
import { openWorkshop } from '../../support/workshop.ts';

const barsOf = (count) => [{ stock: 0, count, cuts: [{ part: 0, quantity: 2 }], leftover: false, locked: true }];

test('the ten latest drafts are kept, each under its own key, until they are forgotten', async () => {
  const { call } = await openWorkshop();
  const draft = async (key) => (await call('hand/draft', { key }))?.layouts;
  for (let n = 1; n <= 10; n++) await call('hand/saveDraft', { key: `plan ${n}`, layouts: barsOf(n) });
  await call('hand/saveDraft', { key: 'plan 1', layouts: barsOf(100) });
  await call('hand/saveDraft', { key: 'plan 11', layouts: barsOf(11) });
  await call('hand/saveDraft', { key: 'plan 4', layouts: null });
  expect(await Promise.all([1, 2, 3, 4].map((n) => draft(`plan ${n}`)))).toEqual([
    barsOf(100),
    undefined,
    barsOf(3),
    undefined,
  ]);
});
