// A supplier's offer as it is typed, and what it comes to for one material.
import type { Material } from '../../../shared/api/stock.ts';
import { fail, succeed, type Outcome } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { priceOfPiece, type QuotedPrice } from '../../../shared/prices/rate.ts';
import type { Length } from '../../../shared/values/length.ts';
import type { Money } from '../../../shared/values/money.ts';

/** One bar or sheet. Only a sheet has a width. */
export interface SizeOffer {
  length: Length;
  width?: Length;
  price: Money;
}

/** What could not be read stays as text. */
export interface TypedOffer {
  length: Length | string | null;
  width: Length | string | null;
  price: QuotedPrice | string | null;
}

export const BLANK_OFFER: TypedOffer = { length: null, width: null, price: null };

export const LACKING: Readonly<Record<keyof TypedOffer, Message>> = {
  length: { code: 'supplier.needsLength' },
  width: { code: 'supplier.needsWidth' },
  price: { code: 'supplier.needsPrice' },
};

export function offerFields({ kind }: Material): (keyof TypedOffer)[] {
  return kind === 'panels' ? ['length', 'width', 'price'] : ['length', 'price'];
}

export function readOffer({ length, width, price }: TypedOffer, material: Material): Outcome<SizeOffer> {
  if (typeof length !== 'number') return fail(LACKING.length.code);
  if (material.kind === 'panels' && typeof width !== 'number') return fail(LACKING.width.code);
  if (price === null || typeof price === 'string') return fail(LACKING.price.code);
  const size = typeof width === 'number' ? { length, width } : { length };
  const each = priceOfPiece(price, size, material);
  return each.ok ? succeed({ ...size, price: each.value }) : each;
}
