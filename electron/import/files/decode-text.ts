import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import type { Encoding } from '../../../shared/part-lists/list-reading.ts';

export interface DecodedText {
  text: string;
  encoding: Encoding;
}

const SAMPLE_BYTES = 200_000;
const SIGNS = 'ø°×²³¼½¾´€£µ§«»„“”‘’–—…\u00a0';
/** What each language writes beyond ASCII, in lower case. An è is French or Italian only where such words have it. */
const SPELLINGS: [Encoding, RegExp][] = [
  ['windows-1252', /[äöüß]/g],
  ['windows-1252', /[éàâçêëîïôùû]|œ(?=u|il)|è(?=[^aeiouj\W]{1,2}es?\b|s\b)/g],
  ['windows-1252', /[áéíóúüºª]|(?<=[aeiou])ñ(?=[aeiouáéíóú])/g],
  ['windows-1252', /[àéìòù]\B|(?<=\b|ff|ch|io)è\B/g],
  ['windows-1250', /[čćžšđ]/g],
  ['windows-1250', /[ąćęłńóśźż]/g],
];
const CENTRAL_EUROPEAN_WORDS =
  /\b(?:naziv|duljina|du.ina|koli.ina|kom|komada|materijal|nazwa|d.ugo..|ilo..|szt)(?![a-z])/;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

export function decodeText(bytes: Uint8Array, chosen?: Encoding): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const encoding = chosen ?? guessEncoding(buffer);
  const hasStrayBytes = encoding === 'utf-8' && buffer.length <= 10 * SAMPLE_BYTES && !isUtf8(buffer);
  const text = hasStrayBytes ? decodeAroundStrayBytes(buffer) : iconv.decode(buffer, encoding);
  // Files that were joined end to end have a mark in the middle too, and DOS programs end theirs with Ctrl+Z.
  return { text: text.replaceAll('\ufeff', '').replaceAll('\u001a', ''), encoding };
}

function guessEncoding(buffer: Buffer): Encoding {
  const start = buffer.toString('latin1', 0, SAMPLE_BYTES);
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const head = buffer.subarray(0, 1000);
  const zerosAt = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) * 8 > head.length) return odd > even ? 'utf-16le' : 'utf-16be';
  if (start.startsWith('\xef\xbb\xbf') || isUtf8(buffer)) return 'utf-8';
  const strays = count(start.replace(UTF8_SEQUENCE, ''), /[\x80-\xff]/g);
  return count(start, /[\xc2-\xc5\xd0\xd1][\x80-\xbf]/g) > strays
    ? 'utf-8'
    : guessCodePage(buffer.subarray(0, SAMPLE_BYTES), start);
}

/** Statistical detectors need pages of prose; a part list has a handful of accented letters. */
function guessCodePage(sample: Buffer, asLatin: string): Encoding {
  const inWholeWords = (asLatin.match(/(?<![a-z\xc0-\xff])[\xc0-\xff]{3,}(?![a-z])/gi) ?? []).join('').length;
  if (inWholeWords * 2 > count(asLatin, /[\xc0-\xff]/g)) return 'windows-1251';
  const leansEast = CENTRAL_EUROPEAN_WORDS.test(asLatin.toLowerCase());
  const scores = SPELLINGS.map(([encoding, letters]) => {
    const text = iconv.decode(sample, encoding).toLowerCase();
    const signs = count(text, new RegExp(`(?<![a-z])[${SIGNS}]|[${SIGNS.replace('³', '')}](?![a-z])`, 'g'));
    return count(text, letters) + signs + (leansEast && encoding === 'windows-1250' ? 0.5 : 0);
  });
  return SPELLINGS[scores.indexOf(Math.max(...scores))][0];
}

/** A UTF-8 file in which a few letters were typed by a program that writes a code page. */
function decodeAroundStrayBytes(buffer: Buffer): string {
  const sequenceOrStray = new RegExp(`(?:${UTF8_SEQUENCE.source})|[\\x80-\\xff]`, 'g');
  return buffer
    .toString('latin1')
    .replace(sequenceOrStray, (found) =>
      iconv.decode(Buffer.from(found, 'latin1'), found.length > 1 ? 'utf-8' : 'windows-1252'),
    );
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
