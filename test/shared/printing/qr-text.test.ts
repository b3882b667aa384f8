import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { orderInQrText, readQrText, writeQrText } from '../../../shared/printing/qr-text.ts';
import { mm } from '../../support/jobs.ts';

test.each([
  ['KROJ;P;2026-014;A;442.5;40', { kind: 'part', order: '2026-014', letter: 'A', length: mm(442.5), pieces: 40 }],
  ['KROJ;S;2026-014;AB;20;1', { kind: 'surplus', order: '2026-014', letter: 'AB', length: mm(20), pieces: 1 }],
  ['KROJ;O;31;1557.5', { kind: 'offcut', number: 31, length: mm(1557.5) }],
  ['KROJ;O;;1557.5', { kind: 'offcut', number: null, length: mm(1557.5) }],
  ['KROJ;P;7;C;720;2;560', { kind: 'part', order: '7', letter: 'C', length: mm(720), width: mm(560), pieces: 2 }],
  ['KROJ;O;32;1480;418', { kind: 'offcut', number: 32, length: mm(1480), width: mm(418) }],
  ['KROJ;L;2026-014;2;1;12', { kind: 'layout', order: '2026-014', plan: 2, material: 0, layout: 12 }],
])('%s is written and read', (text, subject) => {
  expect(writeQrText(subject)).toBe(text);
  expect(readQrText(text)).toEqual(subject);
  expect(readQrText(` ${text.toLowerCase()}\r\n`)).toEqual(subject);
});

test('any order and any exact size come back', () => {
  const length = fc.integer({ min: 1, max: mm(50_000) });
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 40 }), length, length, (order, length, width) => {
      const subject = { kind: 'part', order, letter: 'A', length, width, pieces: 3 };
      expect(readQrText(writeQrText(subject))).toEqual({ ...subject, order: orderInQrText(order) });
    }),
    { seed: 1 },
  );
});

test.each(['', 'Chairs', 'KROJ', 'KROJ;P', 'KROJ;X;1;2', 'KROJ;O;x;1', 'KROJ;O;1;-5', 'KROJ;L;7;2;0;1', 'KROJ;L;7;2'])(
  '“%s” is no code',
  (text) => expect(readQrText(text)).toBeNull(),
);
