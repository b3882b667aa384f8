// The edging that a material's plan takes, and the plan's price with it.
import { wholeMetres } from '../panels/edging.ts';
import type { Length } from '../values/length.ts';
import type { Money } from '../values/money.ts';
import type { FiguredPlan, PanelSnapshot, SnapshotEdging } from './plan-snapshot.ts';

export interface EdgingUse extends SnapshotEdging {
  length: Length;
  metres: number;
  /** Of all those metres. */
  total: Money | null;
}

type Figured =
  Pick<PanelSnapshot, 'kind' | 'figures' | 'edgings' | 'edgingLengths'> | ({ kind?: 'bars' } & FiguredPlan);

export function edgingUse(material: Figured): EdgingUse[] {
  if (material.kind !== 'panels') return [];
  return material.edgings
    .map((edging, at) => {
      const length = material.edgingLengths[at];
      const metres = wholeMetres(length);
      return { ...edging, length, metres, total: edging.price === null ? null : metres * edging.price };
    })
    .filter(({ length }) => length > 0);
}

/** Of the stock and the edging that have a price; null where none has. */
export function priceWithEdging(materials: readonly Figured[]): Money | null {
  const prices = materials
    .flatMap((material) => [material.figures.price, ...edgingUse(material).map(({ total }) => total)])
    .filter((price) => price !== null);
  return prices.length > 0 ? prices.reduce((sum, price) => sum + price) : null;
}
