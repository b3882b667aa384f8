import { expect, test } from 'vitest';
import { checkLogo } from '../../../electron/export/logo.ts';
import { logoFile, plainStyle } from '../../support/sheets.ts';

const check = (bytes) => checkLogo(bytes.toString('base64'), plainStyle.fonts);
const [png, jpeg] = ['logo.png', 'logo.jpg'].map(logoFile);
const pixelsAt = png.indexOf('IDAT') + 4;
const huge = Buffer.from(png);
huge.writeUInt32BE(30_000, 16);

test('a PNG and a JPEG are taken', async () => {
  expect(await check(png)).toEqual({ dataUrl: `data:image/png;base64,${png.toString('base64')}` });
  expect(await check(jpeg)).toEqual({ dataUrl: `data:image/jpeg;base64,${jpeg.toString('base64')}` });
});

test.each([
  ['a PDF', Buffer.from('%PDF-1.7'), 'notAPicture'],
  ['a PNG cut short', png.subarray(0, pixelsAt + 20), 'damaged'],
  ['a PNG with spoiled pixels', Buffer.from(png).fill(0xff, pixelsAt, pixelsAt + 20), 'damaged'],
  ['a JPEG cut short', jpeg.subarray(0, -40), 'damaged'],
  ['a picture 30,000 pixels wide', huge, 'tooLarge'],
])('%s is refused', async (_, bytes, fault) => expect(await check(bytes)).toEqual({ fault }));
