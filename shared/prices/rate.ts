// Prices by the metre, kilogram, square metre or cubic metre, and what they come to for one bar or sheet.
import { fail, succeed, type Outcome } from '../failure.ts';
import { lengthInUnit, ratioOfNumber, type Length } from '../values/length.ts';
import { LIMITS } from '../values/limits.ts';
import { materialKey } from '../values/material-key.ts';
import type { Money } from '../values/money.ts';
import { sectionArea, type Section } from './section.ts';

export const RATE_UNITS = ['m', 'kg', 'm2', 'm3'] as const;
export type RateUnit = (typeof RATE_UNITS)[number];

export const RATE_UNIT_SIGN: Readonly<Record<RateUnit, string>> = { m: 'm', kg: 'kg', m2: 'm²', m3: 'm³' };

export interface Rate {
  amount: Money;
  per: RateUnit;
}

/** A price as it is typed: of one piece, or a rate. */
export interface QuotedPrice {
  amount: Money;
  per: RateUnit | null;
}

/** What is known of a material's volume and weight. */
export interface Substance {
  section: Section | null;
  thickness: Length | null;
  /** In kg/m³. */
  density: number | null;
  /** A catalogue's figure, which goes before what follows from the section. */
  kgPerMetre: number | null;
}

export const UNKNOWN_SUBSTANCE: Readonly<Substance> = {
  section: null,
  thickness: null,
  density: null,
  kgPerMetre: null,
};

/** Only a sheet has a width. */
export interface StockSize {
  length: Length;
  width?: Length | null;
}

export function massPerMetre({ kgPerMetre, section, density }: Omit<Substance, 'thickness'>): number | null {
  return kgPerMetre ?? (section && density && toTwelveFigures(sectionArea(section) * density));
}

/** How many metres, kilograms and so on one bar or sheet has. Null where too little is known. */
export function amountIn(per: RateUnit, size: StockSize, substance: Substance): number | null {
  const { section, thickness, density } = substance;
  const metres = lengthInUnit(size.length, 'm');
  // Timber that is sold by the m² is measured on its wider face.
  const width = size.width || (section?.shape === 'flat' ? Math.max(...section.sizes) : null);
  const m2 = width && metres * lengthInUnit(width, 'm');
  const m3 = size.width
    ? thickness && m2 && m2 * lengthInUnit(thickness, 'm')
    : section && metres * sectionArea(section);
  const perMetre = massPerMetre(substance);
  const kg = size.width ? m3 && density && m3 * density : perMetre && metres * perMetre;
  const amount = { m: metres, kg, m2, m3 }[per];
  return amount ? toTwelveFigures(amount) : null;
}

/** Takes away the noise of floating-point arithmetic. */
export function toTwelveFigures(value: number): number {
  return Number(value.toPrecision(12));
}

/** The price of one bar or sheet, to the nearest ten-thousandth. */
export function priceOfPiece({ amount, per }: QuotedPrice, size: StockSize, substance: Substance): Outcome<Money> {
  if (per === null) return succeed(amount);
  const measure = amountIn(per, size, substance);
  if (measure === null) return fail(size.width ? 'price.sheetLacks' : 'price.barLacks', { per });
  const { numerator, denominator } = ratioOfNumber(measure);
  const price = Number((2n * numerator * BigInt(amount) + denominator) / (2n * denominator));
  return price > LIMITS.price ? fail('limit.price') : succeed(price);
}

interface PricedRow {
  id: number;
  supplier: string;
  price: Money | null;
  rate: Rate | null;
}

/**
 * The other stock types of a material that take a rate which is given to one of them: those from the same supplier.
 * Once some have a rate, a price of one piece among them is a special price, and stays.
 */
export function rowsThatFollow<Row extends PricedRow>(types: readonly Row[], given: PricedRow): Row[] {
  const alike = types.filter(({ supplier }) => supplierKey(supplier) === supplierKey(given.supplier));
  const hasRate = alike.some(({ rate }) => rate);
  return alike.filter(({ id, price, rate }) => id !== given.id && (!hasRate || rate || price === null));
}

export function supplierKey(supplier: string): string {
  return materialKey(supplier);
}
