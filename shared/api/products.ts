import { z } from 'zod';
import { call } from './call.ts';
import { actionId, id, name, note, nothing, quantity, revision } from './fields.ts';
import type { Order } from './orders.ts';
import { sizes, sizing, type PartList } from './parts.ts';

export interface ProductHead {
  id: number;
  /** Of the name, the note and the variables. The parts have their own, and are saved with `parts/save`. */
  revision: number;
  name: string;
  note: string;
}

export interface Product extends ProductHead {
  parts: PartList;
}

export interface ProductSummary extends ProductHead {
  rows: number;
  pieces: number;
}

export const productsCalls = {
  /** By name. */
  'product/list': call(nothing).returns<ProductSummary[]>(),
  'product/get': call(z.strictObject({ id })).returns<Product>(),
  /** `copyOf` is the id of a part list to start from: another product's, or an order's together with its products. */
  'product/create': call(z.strictObject({ actionId, name, copyOf: id.optional() })).returns<Product>(),
  'product/save': call(
    z.strictObject({ id, revision, changes: z.strictObject({ name, note, sizing: sizing.nullable() }).partial() }),
  ).returns<ProductHead>(),
  /** Orders keep their copies. `product/restore` undoes it. */
  'product/remove': call(z.strictObject({ id })).returns<null>(),
  'product/restore': call(z.strictObject({ id })).returns<Product>(),
  /**
   * Sets how many of a product an order holds; 0 takes it out, and a later count brings the same copy back.
   * Its parts are copied when it is first added, and again with `renew`. Each size of a product is a line of its
   * own. With `lineId`, `sizes` changes that line's; without it, they say which line is meant.
   */
  'order/setProduct': call(
    z.strictObject({
      id,
      revision,
      productId: id,
      count: quantity.or(z.literal(0)),
      renew: z.boolean().default(false),
      lineId: id.optional(),
      sizes: sizes.optional(),
    }),
  ).returns<Order>(),
  /** Brings back the copy of a product's parts that the last `renew` replaced. */
  'order/undoRenewal': call(z.strictObject({ id, productId: id, lineId: id.optional() })).returns<Order>(),
};
