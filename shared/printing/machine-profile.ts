// How the CSV file for a programmable stop or a saw is laid out.
import type { Unit } from '../values/length.ts';
import type { CsvStyle } from './csv-style.ts';

/** `length` and `width` are what the saw cuts. `bar` counts a material's bars or sheets in sawing order. */
export const MACHINE_FIELDS = [
  'quantity',
  'length',
  'width',
  'thickness',
  'angleStart',
  'angleEnd',
  'letter',
  'label',
  'order',
  'material',
  'layout',
  'bar',
  'stockLength',
  'stockWidth',
  'grain',
  'empty',
] as const;
export type MachineField = (typeof MACHINE_FIELDS)[number];

export interface MachineProfile extends CsvStyle {
  /** An empty title stands for the usual one. */
  columns: { field: MachineField; title: string }[];
  /** Whether the first row has the titles. */
  titles: boolean;
  /** Null follows the order. */
  unit: Unit | null;
  /** What the machine calls a square cut. With 90, a mitre of 45 is 45 and one of −45 is 135. */
  squareAngle: 0 | 90;
  /** A row for each piece in sawing order, or for each part with its quantity. */
  rows: 'piece' | 'length';
  filePerMaterial: boolean;
}

export const DEFAULT_MACHINE_PROFILE: MachineProfile = {
  columns: (
    ['bar', 'quantity', 'length', 'width', 'angleStart', 'angleEnd', 'letter', 'label', 'material'] as const
  ).map((field) => ({ field, title: '' })),
  titles: true,
  separator: 'semicolon',
  decimal: 'point',
  unit: null,
  squareAngle: 0,
  rows: 'piece',
  filePerMaterial: true,
};

export const PROFILE_LIMITS = { columns: 40, title: 100 } as const;
