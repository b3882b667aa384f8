import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { barSegments, measureBar, pieceEnd, pieceOutline } from '../../../shared/bars/bar-geometry.ts';
import { barBalance, roomTaken } from '../../../shared/bars/cutting-rules.ts';

const jobOf = (length, saw, parts) => ({
  unit: 'mm',
  rackFirst: false,
  saw: { kerf: 0, trimStart: 0, trimEnd: 0, minOffcut: 0, maxLengthsPerBar: null, ...saw },
  stock: [{ length, price: null, onHand: 0, canBuy: true, offcut: false }],
  parts: parts.map((part) => ({ angleStart: 0, angleEnd: 0, ...part })),
});
const barOf = (job) => ({ stock: 0, cuts: job.parts.map(({ quantity }, part) => ({ part, quantity })) });

test('a bar is trim, pieces with their kerfs, remainder and trim', () => {
  const job = jobOf(1000, { kerf: 3, trimStart: 10, trimEnd: 5, minOffcut: 300 }, [{ length: 200, quantity: 2 }]);
  expect(barSegments(job, measureBar(job, barOf(job))).map(({ kind, length }) => `${kind} ${length}`)).toEqual([
    'trim 10',
    'pieces 200',
    'kerf 3',
    'pieces 200',
    'kerf 3',
    'offcut 579',
    'trim 5',
  ]);
  const [run] = measureBar(job, barOf(job)).cuts;
  expect([pieceEnd(job, run, 0), pieceEnd(job, run, 1)]).toEqual([210, 413]);
});

test('segments cover any bar exactly, and agree with its balance', () => {
  const angle = fc.constantFrom(0, 45, -60);
  const count = (max) => fc.integer({ min: 1, max });
  const part = fc.record({ length: count(900), quantity: count(5), angleStart: angle, angleEnd: angle });
  const saw = fc.record({ kerf: fc.nat(9), trimStart: fc.nat(9), trimEnd: fc.nat(9), minOffcut: fc.nat(20) });
  fc.assert(
    fc.property(fc.array(part, { minLength: 1 }), saw, fc.nat(40), (parts, settings, spare) => {
      const taken = parts.reduce((sum, each) => sum + each.quantity * roomTaken(each, settings), 0);
      const job = jobOf(taken - settings.kerf + settings.trimStart + settings.trimEnd + spare, settings, parts);
      const totals = { pieces: 0, kerf: 0, trim: 0, offcut: 0, scrap: 0 };
      let position = 0;
      for (const { kind, start, length } of barSegments(job, measureBar(job, barOf(job)), Infinity)) {
        expect(start).toBe(position);
        position += length;
        totals[kind] += length;
      }
      const { parts: pieces, sawdust: kerf, trims: trim, offcut, scrap } = barBalance(job, barOf(job));
      expect(totals).toEqual({ pieces, kerf, trim, offcut, scrap });
    }),
    { seed: 1 },
  );
});

test('a million pieces are one run', () => {
  const job = jobOf(12_000_000, { kerf: 2 }, [{ length: 10, quantity: 1_000_000 }]);
  expect(barSegments(job, measureBar(job, barOf(job)))).toEqual([
    { kind: 'pieces', start: 0, length: 11_999_998, cut: 0, part: 0, quantity: 1_000_000, angleStart: 0, angleEnd: 0 },
    { kind: 'kerf', start: 11_999_998, length: 2 },
  ]);
});

test('a positive angle shortens the top edge, a negative one the bottom edge', () => {
  const corners = pieceOutline({ angleStart: 45, angleEnd: -45 }, { x: 0, y: 0, width: 100, height: 10 });
  expect(corners.flat().map(Math.round)).toEqual([10, 0, 100, 0, 90, 10, 0, 10]);
});
