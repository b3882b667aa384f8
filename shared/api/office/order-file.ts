// An order as one file, for another computer. docs/user/order-file.md describes the format.
import { z } from 'zod';
import { ROUNDINGS } from '../../bars/plan.ts';
import { MATERIAL_KINDS } from '../../kinds/material-settings.ts';
import type { Message } from '../../messages/translate.ts';
import { LIMITS } from '../../values/limits.ts';
import { call } from '../call.ts';
import { actionId, id, length, name, position, quantity } from '../fields.ts';
import { orderFields } from '../orders.ts';
import { partRow, sizes, sizing } from '../parts.ts';
import { layouts } from '../plans.ts';
import { settingsSchema } from '../settings.ts';
import { materialFields, stockFields } from '../stock.ts';

export const ORDER_FILE = { extension: 'kroj', format: 'kroj-order', version: 1 } as const;

const MAX_MATERIALS = 500;
const MAX_PRODUCTS = 500;

const size = { length, width: length.nullable() };
const rows = z.array(partRow.omit({ id: true })).max(LIMITS.partRows, 'limit.partRows');

/** Parts and plan name a material by its place in `materials`, counted from 1. */
export const orderFileContent = z.strictObject({
  currency: settingsSchema.shape.currency,
  details: orderFields,
  materials: z
    .array(
      z.strictObject({
        name,
        kind: z.enum(MATERIAL_KINDS),
        settings: materialFields.omit({ name: true }),
        stock: z
          .array(
            stockFields.pick({ length: true, width: true, price: true, rate: true, supplier: true, article: true }),
          )
          .max(LIMITS.stockRows),
      }),
    )
    .max(MAX_MATERIALS),
  parts: rows,
  products: z
    .array(z.strictObject({ name, count: quantity, sizing: sizing.nullable(), sizes, parts: rows }))
    .max(MAX_PRODUCTS),
  plan: z
    .array(
      z.strictObject({
        materialId: id,
        rounding: z.enum(ROUNDINGS),
        edited: z.boolean(),
        /** The layouts name positions in these two lists. */
        stock: z.array(z.strictObject({ ...size, offcut: z.boolean() })).max(LIMITS.stockRows),
        marks: z.array(position).max(LIMITS.partRows),
        layouts,
      }),
    )
    .max(MAX_MATERIALS)
    .nullable(),
});
export type OrderFile = z.infer<typeof orderFileContent>;
export type FileMaterial = OrderFile['materials'][number];
export type FilePlan = NonNullable<OrderFile['plan']>[number];

const materialChoice = z.strictObject({
  /** One of the receiver's materials, or null for a new one. */
  materialId: id.nullable(),
  /** Gives the receiver's material the file's settings, and the sizes that it lacks. */
  takeSettings: z.boolean().default(false),
  takePrices: z.boolean().default(false),
});
export type FileMaterialChoice = z.output<typeof materialChoice>;

export interface OrderFilePreview {
  file: OrderFile;
  /** As the file's materials. These change nothing that the receiver has. */
  choices: FileMaterialChoice[];
  /** As the file's materials: the name that each would get as a new one. */
  newNames: string[];
  /** An order with this number is there already. */
  numberInUse: boolean;
}

export interface OpenedOrder {
  orderId: number;
  /** `partly`: what did not suit the receiver's stock or saw was planned again. */
  plan: 'whole' | 'partly' | 'none';
  /** Why a plan that was asked for could not be stored. */
  failure: Message | null;
}

/** The file's bytes, as base64. */
const content = z.string();

export const orderFileCalls = {
  /** A plan that is out of date, or shared with other orders, is left out. */
  'orderFile/save': call(z.strictObject({ id })).returns<{ done: boolean; planLeftOut: boolean }>(),
  'orderFile/preview': call(z.strictObject({ content })).returns<OrderFilePreview>(),
  'orderFile/open': call(
    z.strictObject({
      actionId,
      content,
      choices: z.array(materialChoice).max(MAX_MATERIALS),
      takePlan: z.boolean().default(true),
      /** Puts the offcuts that the plan cuts from on the receiver's rack, as far as they are not there. */
      addOffcuts: z.boolean().default(false),
    }),
  ).returns<OpenedOrder>(),
};
