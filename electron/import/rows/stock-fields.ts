// The fields that only a stock list has.
import type { ReadRow, Role } from '../../../shared/part-lists/list-reading.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { Money } from '../../../shared/values/money.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import type { TableBlock } from '../columns/table-block.ts';
import type { TableRow } from '../structure/table.ts';
import { NO, SURPLUS, YES } from '../words/cell-words.ts';
import { OFFCUT, PRICE_UNIT } from '../words/heading-words.ts';
import { phrase } from '../words/phrase.ts';
import { priceBasisIn } from '../words/price-words.ts';
import { hasStockForm } from '../words/stock-words.ts';

/** What a row of a stock list is. `usual` holds where the list has no column for that. */
export function stockKindOf(
  cellOf: (role: Role) => string,
  { headings, roles }: TableBlock,
  isCounted: boolean,
  usual: StockKind,
): { kind: StockKind; canBuy: boolean; statesCanBuy: boolean } {
  const [type, offcut, canBuy] = (['type', 'offcut', 'canBuy'] as const).map((role) => phrase(cellOf(role)));
  const lengthHeading = headings[roles.indexOf('length')]?.words ?? '';
  const isOffcut = [type, offcut, lengthHeading].some((words) => OFFCUT.test(words)) || YES.test(offcut);
  const otherwise = roles.includes('type') || roles.includes('offcut') ? 'bar' : usual;
  const kind = SURPLUS.test(type) ? 'surplus' : isOffcut ? 'offcut' : otherwise;
  const statesCanBuy = YES.test(canBuy) || NO.test(canBuy);
  return { kind, canBuy: kind === 'bar' && (statesCanBuy ? YES.test(canBuy) : !isCounted), statesCanBuy };
}

/** The column that says, row by row, what the prices in `column` are for; -1 where there is none. */
export function priceUnitColumn({ headings, roles }: TableBlock, column: number): number {
  return headings.findIndex(
    ({ words, topic }, at) => PRICE_UNIT.test(words) || (topic === 'unit' && at === column + 1 && roles[at] !== 'unit'),
  );
}

export type ListedPrice = Pick<NonNullable<ReadRow['stock']>, 'price' | 'rate'>;

/** The price of one bar is null where the file prices something else, such as its weight, that the row does not give. */
export function listedPrice(
  amount: Money,
  block: TableBlock,
  { cells }: TableRow,
  column: number,
  { length, material }: Pick<ReadRow, 'length' | 'material'>,
): ListedPrice {
  const { headings, roles } = block;
  const unitAt = priceUnitColumn(block, column);
  const inCells = priceBasisIn(cells[column].replace(/^[^/]*/, '')) ?? priceBasisIn(cells[unitAt] ?? '');
  const basis = inCells ?? (roles[column] === 'pricePerMetre' ? 'm' : (priceBasisIn(headings[column].text) ?? 'bar'));
  const metres = length / UNIT_LENGTH.m;
  const measure = { bar: 1, m: metres, m3: metres * solidArea(material), m2: 0, kg: 0, other: 0 }[basis];
  const price = measure > 0 ? Math.min(Math.round(amount * measure), LIMITS.price) : null;
  return basis === 'bar' || basis === 'other' ? { price } : { price, rate: { amount, per: basis } };
}

/** In square metres, for a material such as `Oak 40×40`. It is 0 for a hollow one, and for sizes in inches. */
function solidArea(material: string): number {
  const [, a, b] =
    /(?<![\d.,/]|[x×*] ?)(\d+(?:[.,]\d)?) ?[x×*] ?(\d+(?:[.,]\d)?)(?![\d/"]| ?[x×*]| ?cm)/i.exec(material) ?? [];
  const sides = [a, b].map((side = '0') => Number(side.replace(',', '.')));
  const isHollow = hasStockForm(material) && /tub|pipe|rohr|cijev|profil/i.test(material);
  return isHollow || Math.max(...sides) <= 12 ? 0 : (sides[0] * sides[1]) / 1e6;
}
