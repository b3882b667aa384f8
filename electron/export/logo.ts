// A logo is tried out when it is chosen, so that a broken one can never stop a cut sheet later.
import { inflateSync } from 'node:zlib';
import { LOGO_LIMITS } from '../../shared/printing/paper-options.ts';
import { Pen, type Fonts } from './pdf/pen.ts';

export type LogoCheck = { dataUrl: string } | { fault: 'notAPicture' | 'tooLarge' | 'damaged' };

const PNG_START = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const JPEG_START = Buffer.from([0xff, 0xd8, 0xff]);
const JPEG_SCAN = Buffer.from([0xff, 0xda]);
const JPEG_END = Buffer.from([0xff, 0xd9]);
/** Four channels of 16 bits, and each row's filter byte. */
const MAX_BYTES_PER_PIXEL = 10;

interface ImageOpener {
  openImage(source: string): { width: number; height: number };
}

export async function checkLogo(base64: string, fonts: Fonts): Promise<LogoCheck> {
  const bytes = Buffer.from(base64, 'base64');
  const isPng = bytes.indexOf(PNG_START) === 0;
  if (!isPng && bytes.indexOf(JPEG_START) !== 0) return { fault: 'notAPicture' };
  if (bytes.length > LOGO_LIMITS.bytes) return { fault: 'tooLarge' };
  const dataUrl = `data:image/${isPng ? 'png' : 'jpeg'};base64,${bytes.toString('base64')}`;
  try {
    const packedPixels = isPng ? pngPixelChunks(bytes) : null;
    const pen = new Pen(fonts, '', 'en');
    const { width, height } = (pen.document as unknown as ImageOpener).openImage(dataUrl);
    if (Math.max(width, height) > LOGO_LIMITS.pixelsPerSide) return { fault: 'tooLarge' };
    if (packedPixels) inflateSync(packedPixels, { maxOutputLength: width * height * MAX_BYTES_PER_PIXEL });
    else if (!width || !height || bytes.lastIndexOf(JPEG_END) < bytes.lastIndexOf(JPEG_SCAN))
      return { fault: 'damaged' };
    pen.newPage(100, 100);
    pen.document.image(dataUrl, 0, 0, { fit: [100, 100] });
    await pen.finish();
    return { dataUrl };
  } catch {
    return { fault: 'damaged' };
  }
}

/** Throws where the chunks do not lead to the picture's end. */
function pngPixelChunks(bytes: Buffer): Buffer {
  const chunks: Buffer[] = [];
  for (let at = PNG_START.length; ;) {
    const length = bytes.readUInt32BE(at);
    const type = bytes.toString('latin1', at + 4, at + 8);
    if (type === 'IEND') return Buffer.concat(chunks);
    if (type === 'IDAT') chunks.push(bytes.subarray(at + 8, at + 8 + length));
    at += length + 12;
  }
}
