import type { MeasuredBar } from '../../../shared/bars/bar-geometry.ts';
import type { Job } from '../../../shared/bars/job.ts';
import { alikeInARow, piecesIn, shapeKey } from '../../../shared/bars/plan-figures.ts';
import type { Layout } from '../../../shared/bars/plan.ts';
import type { Setup } from '../../../shared/bars/setups.ts';

/** A set-up's bar as it was measured, with its pieces named as in one of its layouts. */
export function barOfLayout(job: Job, setup: Setup, layout: Layout): MeasuredBar {
  const inPlace = job.saw.depth ? alikeInARow(job, layout.cuts) : null;
  const cuts = setup.cuts.flatMap(({ part: shape, start, pitch }, place) => {
    const alike =
      inPlace?.[place] ?? layout.cuts.filter(({ part }) => shapeKey(job.parts[part]) === shapeKey(job.parts[shape]));
    return alike.map((cut, position) => ({
      ...cut,
      pitch,
      start: start + pitch * piecesIn(alike.slice(0, position)),
    }));
  });
  return { ...setup, cuts };
}
