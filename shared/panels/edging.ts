// How much edging panels take. Every panel that is cut is banded, so one on the shelf is ready to use.
import { overLayouts } from '../bars/plan-figures.ts';
import type { Layout } from '../bars/plan.ts';
import { UNIT_LENGTH, type Length } from '../values/length.ts';
import type { Dimensions } from './job.ts';

/** The material of each edge's edging, or null: the two edges along the length, then the two along the width. */
export type Edging = [number | null, number | null, number | null, number | null];

/** What tables call the four edges, in that order. */
export const EDGE_CELLS = ['edgeL1', 'edgeL2', 'edgeW1', 'edgeW2'] as const;

export const NO_EDGING: Edging = [null, null, null, null];

interface BandedPanel extends Dimensions {
  edging: Edging;
  allowance?: Length;
}

interface Tape {
  materialId: number;
  overlength: Length;
}

/** Of one panel: each edge with this edging, at its finished length and with the overlength. */
export function edgingOn(
  { length, width, edging, allowance = 0 }: BandedPanel,
  { materialId, overlength }: Tape,
): Length {
  return edging.reduce<Length>(
    (sum, each, edge) => sum + (each === materialId ? (edge < 2 ? length : width) - allowance + overlength : 0),
    0,
  );
}

export function edgingFor(parts: readonly BandedPanel[], layouts: readonly Layout[], tape: Tape): Length {
  return overLayouts(layouts, ({ cuts }) =>
    cuts.reduce((sum, { part, quantity }) => sum + quantity * edgingOn(parts[part], tape), 0),
  );
}

/** Edging is counted, reserved and paid for by the whole metre. */
export function wholeMetres(length: Length): number {
  return Math.ceil(length / UNIT_LENGTH.m);
}
