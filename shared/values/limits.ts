import { UNIT_LENGTH } from './length.ts';
import { MONEY_SCALE } from './money.ts';

const KILOMETRE = 1000 * UNIT_LENGTH.m;
const MEGABYTE = 1024 * 1024;

/** Within these, every total of lengths is an exact JavaScript number. */
export const LIMITS = {
  partRows: 5000,
  pieces: 10_000_000,
  stockRows: 2000,
  length: 10 * KILOMETRE,
  totalLength: 100_000 * KILOMETRE,
  price: 10_000_000 * MONEY_SCALE,
  stockCount: 1_000_000_000,
  angle: 75,
  fileBytes: 20 * MEGABYTE,
  unpackedBytes: 200 * MEGABYTE,
} as const;
