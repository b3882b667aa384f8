// The schemas of values that many calls take. A check that stands for a limit has that limit's code as its message.
import { z } from 'zod';
import { RATE_UNITS } from '../prices/rate.ts';
import { LIMITS } from '../values/limits.ts';
import { TEXT_LIMITS } from '../values/text-limits.ts';

export const id = z.int().positive();
export const position = z.int().nonnegative();
export const name = z.string().max(TEXT_LIMITS.name);
export const label = z.string().max(TEXT_LIMITS.label);
export const note = z.string().max(TEXT_LIMITS.note);
export const day = z.iso.date();
export const lengthOrZero = z.int().min(0).max(LIMITS.length, 'limit.length');
export const length = lengthOrZero.min(1);
export const price = z.int().min(0).max(LIMITS.price, 'limit.price');
export const rate = z.strictObject({ amount: price, per: z.enum(RATE_UNITS) });
export const stockCount = z.int().min(0).max(LIMITS.stockCount, 'limit.stockCount');
export const quantity = z.int().min(1).max(LIMITS.pieces, 'limit.pieces');
export const angle = z.number().min(-LIMITS.angle, 'limit.angle').max(LIMITS.angle, 'limit.angle');
/** The material of each edge's edging, or null: the two edges along the length, then the two along the width. */
export const edging = z.tuple([id.nullable(), id.nullable(), id.nullable(), id.nullable()]);
export const nothing = z.strictObject({});

/** The revision that the page last saw. If another window has saved since, the edit is refused with `edit.stale`. */
export const revision = z.int().nonnegative();

/**
 * Made by the page (`crypto.randomUUID()`) when it offers an action, and again once that has succeeded.
 * A call repeated with the same one does nothing more, and gives the first answer.
 */
export const actionId = z.string().min(1).max(64);
