import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { safeFileName } from '../../../electron/export/file-name.ts';

test.each([
  [['Krojna lista', '2026/014', '', 'Stolci Đurđa'], 'Krojna lista 2026-014 Stolci Đurđa.pdf'],
  [['../a:b'], 'a-b.pdf'],
  [['<b>x</b>'], 'b-x-b.pdf'],
  [["'); DROP"], "'); DROP.pdf"],
  [['CON'], '_CON.pdf'],
  [['..', ' '], 'Kroj.pdf'],
  [['a\u202eb\nc'], 'a-b c.pdf'],
])('%j becomes %s', (words, name) => expect(safeFileName(words, 'pdf')).toBe(name));

test('any words give a short name that is no path', () => {
  const words = fc.array(fc.string({ unit: 'binary', maxLength: 200, size: 'max' }), { maxLength: 3 });
  fc.assert(
    fc.property(words, (given) => {
      const name = safeFileName(given, 'xlsx');
      expect(name).toMatch(/^[^.\-\s][^/\\:*?"<>|\p{Cc}]*\.xlsx$/u);
      expect(Buffer.byteLength(name)).toBeLessThan(200);
    }),
    { seed: 1 },
  );
});
