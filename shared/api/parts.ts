// The table of parts, which orders and products share.
import { z } from 'zod';
import { EDGE_CELLS } from '../panels/edging.ts';
import { isVariableName, variableKey } from '../values/formula.ts';
import { UNITS } from '../values/length.ts';
import { LIMITS } from '../values/limits.ts';
import { call } from './call.ts';
import { angle, edging, id, label, length, lengthOrZero, name, quantity, revision } from './fields.ts';

const PART_CELLS = ['material', 'length', 'quantity', 'angleStart', 'angleEnd', 'width', ...EDGE_CELLS] as const;
export type PartCell = (typeof PART_CELLS)[number];

/** Made by the page, unique within its list, and never changed. */
const rowId = z.string().min(1).max(64);

export const partRow = z.strictObject({
  id: rowId,
  label,
  materialId: id.nullable(),
  length: length.nullable(),
  quantity: quantity.nullable(),
  angleStart: angle,
  angleEnd: angle,
  /** These are a panel's, at its finished size. A row comes back without those that are empty. */
  width: length.nullable().optional(),
  grain: z.boolean().optional(),
  edging: edging.optional(),
  /** Panels of one material with the same text here lie together, so that the grain runs on across them. */
  group: name.optional(),
  /** The group's panels lie side by side, though they could lie end to end. */
  sideBySide: z.boolean().optional(),
  /**
   * What was typed in cells that are no value by themselves: a product's formulas, and whatever could not be read or
   * names no material. Their values are null (angles 0).
   */
  unread: z.partialRecord(z.enum(PART_CELLS), label),
});
/** A row saves with its faults; `partFaults` names them. Its position in an order is its `mark` on the sheet. */
export type PartRow = z.infer<typeof partRow>;

export const MAX_VARIABLES = 12;
export const MAX_VARIABLE_NAME = 20;

const variableName = z.string().max(MAX_VARIABLE_NAME).refine(isVariableName, 'sizes.badName');

export const sizing = z.strictObject({
  /** Of the bare numbers in the formulas. */
  unit: z.enum(UNITS),
  /** Each with its usual value. */
  variables: z
    .array(z.strictObject({ name: variableName, kind: z.enum(['length', 'count']), value: lengthOrZero }))
    .min(1)
    .max(MAX_VARIABLES)
    .refine((all) => new Set(all.map(({ name }) => variableKey(name))).size === all.length, 'sizes.sameName'),
});
export type Sizing = z.infer<typeof sizing>;

/** Values for a product's variables. One that is left out keeps its usual value. */
export const sizes = z.array(z.strictObject({ name: variableName, value: lengthOrZero })).max(MAX_VARIABLES);
export type Sizes = z.infer<typeof sizes>;

export interface PartList {
  id: number;
  revision: number;
  rows: PartRow[];
  /** Only a product with variables has it. */
  sizing?: Sizing;
}

export const partsCalls = {
  'parts/get': call(z.strictObject({ listId: id })).returns<PartList>(),
  /** Send one at a time, each with the revision that the last one gave. After `edit.stale`, get the list and send again. */
  'parts/save': call(
    z.strictObject({
      listId: id,
      revision,
      /** Changed rows, and new ones, which go to the end. */
      put: z.array(partRow).max(LIMITS.partRows, 'limit.partRows').default([]),
      remove: z.array(rowId).max(LIMITS.partRows, 'limit.partRows').default([]),
      /** All row ids in their new order; only where rows were inserted or moved. */
      sequence: z.array(rowId).max(LIMITS.partRows, 'limit.partRows').optional(),
    }),
  ).returns<{ revision: number }>(),
};
