// The texts of the QR codes on labels and cut sheets. They are a public format: add at the end, change nothing.
import { formatLength } from '../values/format-length.ts';
import { lengthOfNumber, type Length } from '../values/length.ts';

/** `order` is the order's number, or its name if it has none, as `orderInQrText` leaves it. Only panels have a width. */
export type QrSubject =
  | { kind: 'part' | 'surplus'; order: string; letter: string; length: Length; pieces: number; width?: Length }
  | { kind: 'offcut'; number: number | null; length: Length; width?: Length }
  /** Of a plan's first order. `plan` and `layout` are numbers as on paper, and `material` is a position in the snapshot. */
  | { kind: 'layout'; order: string; plan: number; material: number; layout: number };

/** Keeps the code's modules large enough to scan on a small label. */
const LONGEST_ORDER = 24;
const WHOLE = /^\d{1,9}$/;
const MILLIMETRES = /^\d{1,8}(\.\d+)?$/;

/** What a code holds of an order's number. */
export function orderInQrText(number: string): string {
  return [...number.replaceAll(';', ',')].slice(0, LONGEST_ORDER).join('');
}

export function writeQrText(subject: QrSubject): string {
  return ['KROJ', ...fieldsOf(subject)].join(';');
}

function fieldsOf(subject: QrSubject): (string | number)[] {
  if (subject.kind === 'layout') {
    return ['L', orderInQrText(subject.order), subject.plan, subject.material + 1, subject.layout];
  }
  const length = formatLength(subject.length, 'mm');
  const width = subject.width === undefined ? [] : [formatLength(subject.width, 'mm')];
  if (subject.kind === 'offcut') return ['O', subject.number ?? '', length, ...width];
  const { kind, order, letter, pieces } = subject;
  return [kind === 'surplus' ? 'S' : 'P', orderInQrText(order), letter, length, pieces, ...width];
}

/** Null for any other text. It may be typed in small letters, and fields that a later release adds are ignored. */
export function readQrText(text: string): QrSubject | null {
  const [prefix, code = '', ...fields] = text.trim().split(';');
  if (prefix.toUpperCase() !== 'KROJ') return null;
  switch (code.toUpperCase()) {
    case 'P':
    case 'S': {
      const [order, letter = '', length, pieces = '', width] = fields;
      const size = readSize(length, width);
      if (!size || !/^[a-z]+$/i.test(letter) || !WHOLE.test(pieces)) return null;
      const kind = code.toUpperCase() === 'S' ? 'surplus' : 'part';
      return { kind, order, letter: letter.toUpperCase(), pieces: Number(pieces), ...size };
    }
    case 'O': {
      const [number, length, width] = fields;
      const size = readSize(length, width);
      if (!size || (number !== '' && !WHOLE.test(number))) return null;
      return { kind: 'offcut', number: number === '' ? null : Number(number), ...size };
    }
    case 'L': {
      const [plan, material, layout] = [1, 2, 3].map((at) => (WHOLE.test(fields[at] ?? '') ? Number(fields[at]) : 0));
      return plan && material && layout
        ? { kind: 'layout', order: fields[0], plan, material: material - 1, layout }
        : null;
    }
    default:
      return null;
  }
}

function readSize(length = '', width = ''): { length: Length; width?: Length } | null {
  const read = (text: string): Length => lengthOfNumber(Number(text), 'mm');
  if (!MILLIMETRES.test(length)) return null;
  if (width === '') return { length: read(length) };
  return MILLIMETRES.test(width) ? { length: read(length), width: read(width) } : null;
}
