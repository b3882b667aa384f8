// The cross-section of a bar, from which its volume and its weight follow.
import { fail, succeed, type Outcome } from '../failure.ts';
import type { Language } from '../messages/language.ts';
import { formatLength } from '../values/format-length.ts';
import { lengthInUnit, type Length, type Unit } from '../values/length.ts';
import type { LengthOptions } from '../values/parse-length.ts';
import { plainSpelling, quoted } from '../values/parse-number.ts';
import { parsePlainLength, unitIn } from '../values/plain-length.ts';

export const SECTION_SHAPES = ['flat', 'tube', 'round', 'pipe', 'angle'] as const;

/** `sizes` are width and height, or a diameter, and then the wall of whatever is not solid. */
export interface Section {
  shape: (typeof SECTION_SHAPES)[number];
  sizes: Length[];
}

const SHAPES: Record<Section['shape'], { sign: string; sizes: number; area(sizes: number[]): number }> = {
  flat: { sign: '', sizes: 2, area: ([width, height]) => width * height },
  tube: { sign: '', sizes: 3, area: ([width, height, wall]) => 2 * wall * (width + height - 2 * wall) },
  round: { sign: 'Ø', sizes: 1, area: ([diameter]) => (Math.PI * diameter ** 2) / 4 },
  pipe: { sign: 'Ø', sizes: 2, area: ([diameter, wall]) => Math.PI * wall * (diameter - wall) },
  angle: { sign: 'L ', sizes: 3, area: ([width, height, wall]) => wall * (width + height - wall) },
};

/** It has as many sizes as its shape, and a wall that leaves it hollow. */
export function isSoundSection({ shape, sizes }: Section): boolean {
  if (sizes.length !== SHAPES[shape].sizes) return false;
  if (shape === 'flat' || shape === 'round') return true;
  return (shape === 'angle' ? 1 : 2) * sizes[sizes.length - 1] < Math.min(...sizes.slice(0, -1));
}

/** In m², with sharp corners. */
export function sectionArea({ shape, sizes }: Section): number {
  return SHAPES[shape].area(sizes.map((size) => lengthInUnit(size, 'm')));
}

/** Reads `60×40`, `40x20x2`, `Ø20`, `Ø33.7×2` and `L 40×40×4`. A unit after the last size is that of all. */
export function parseSection(text: string, options: LengthOptions): Outcome<Section> {
  const [, written = '', rest = ''] = /^([øo⌀∅d]|fi|l)? ?(.*)$/.exec(plainSpelling(text)) ?? [];
  const sign = written === '' ? '' : written === 'l' ? 'L ' : 'Ø';
  const texts = rest.split(/[x×*]/);
  const shape = SECTION_SHAPES.find((each) => SHAPES[each].sign === sign && SHAPES[each].sizes === texts.length);
  const unit = unitIn(texts[texts.length - 1]) ?? options.unit;
  const readings = texts.map((size) => parsePlainLength(size, { ...options, unit }));
  const section = shape && { shape, sizes: readings.flatMap((size) => (size.ok ? size.value : [])) };
  return section && isSoundSection(section) ? succeed(section) : fail('price.notASection', { value: quoted(text) });
}

export function formatSection({ shape, sizes }: Section, unit: Unit, language: Language): string {
  return SHAPES[shape].sign + sizes.map((size) => formatLength(size, unit, language)).join('×');
}
