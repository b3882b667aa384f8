import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesBetween, isNoChange, mergeRows, withChanges } from '../../../renderer/stores/row-changes.ts';

const row = (id, fields = {}) => ({
  id,
  label: id,
  materialId: 1,
  length: 100,
  quantity: 1,
  angleStart: 0,
  angleEnd: 0,
  unread: {},
  ...fields,
});

const anyRows = fc
  .uniqueArray(fc.record({ id: fc.constantFrom(...'abcdef'), quantity: fc.integer({ min: 1, max: 2 }) }), {
    selector: ({ id }) => id,
  })
  .map((rows) => rows.map(({ id, quantity }) => row(id, { quantity })));

test('the changes between two lists turn the one into the other', () => {
  fc.assert(
    fc.property(anyRows, anyRows, (before, after) => {
      const changes = changesBetween(before, after);
      expect(withChanges(before, changes)).toEqual(after);
      expect(isNoChange(changes)).toBe(JSON.stringify(before) === JSON.stringify(after));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('only a changed row is sent, and no sequence for one added at the end', () => {
  const changes = changesBetween([row('a'), row('b')], [row('a'), row('b', { length: 5 }), row('c')]);
  expect(changes).toEqual({ put: [row('b', { length: 5 }), row('c')], remove: [] });
});

test('two windows keep their changes to different cells of one row, and their new rows', () => {
  const ours = [row('a', { length: null, unread: { length: 'abc' } }), row('ours')];
  const theirs = [row('a', { quantity: 9 }), row('theirs')];
  expect(mergeRows([row('a')], ours, theirs)).toEqual({
    rows: [row('a', { length: null, unread: { length: 'abc' }, quantity: 9 }), row('theirs'), row('ours')],
    clashes: [],
  });
});

test('where both changed one cell, ours stands and the row is named', () => {
  const merged = mergeRows(
    [row('a'), row('b')],
    [row('a'), row('b', { length: 1 })],
    [row('a'), row('b', { length: 2 })],
  );
  expect(merged).toEqual({ rows: [row('a'), row('b', { length: 1 })], clashes: [1] });
});

test('a row that we edited survives its removal in the other window', () => {
  expect(mergeRows([row('a'), row('b')], [row('a', { quantity: 3 }), row('b')], []).rows).toEqual([
    row('a', { quantity: 3 }),
  ]);
});
