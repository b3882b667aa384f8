import PDFDocument from 'pdfkit';
import { expect, test, vi } from 'vitest';
import { Pen } from '../../../electron/export/pdf/pen.ts';
import { LONG_LABEL, plainStyle } from '../../support/sheets.ts';

const { fonts } = plainStyle;

test.each([LONG_LABEL, 'AVATAR To. Tie 11\u200763/64 ≈442.5 × −45°', 'a\u0328\u0301 مرحبا 🪚 椅子'])(
  '"%s" is as wide as when it is shaped whole',
  (text) => {
    const whole = new PDFDocument({ font: fonts.bold }).fontSize(10).widthOfString(text);
    expect(new Pen(fonts, '', 'en').widthOf({ text, size: 10, bold: true })).toBeCloseTo(whole, 6);
  },
);

test('the letters of a ligature stay apart', () => {
  const pen = new Pen(fonts, '', 'en');
  const widthOf = (text) => pen.widthOf({ text, size: 10 });
  expect(widthOf('fl')).toBeCloseTo(widthOf('f') + widthOf('l'), 6);
});

test('the work of shaping does not grow with the number of different words', () => {
  const pen = new Pen(fonts, '', 'en');
  const shape = vi.spyOn(pen.document.font(fonts.regular)._font, 'layoutRun');
  for (let word = 0; word < 5000; word++) pen.widthOf({ text: String(word), size: 10 });
  expect(shape).toHaveBeenCalledTimes(10 * 10 + 10);
});
