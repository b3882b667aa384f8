// The bars and sheets of a plan as a booking records them, each with the offcuts that it leaves.
import type { BarsCut } from '../../../db/tables/cuts.ts';
import { barBalance } from '../../../shared/bars/cutting-rules.ts';
import type { Job } from '../../../shared/bars/job.ts';
import { hasSlantedEnds, measurableLength } from '../../../shared/bars/measurable-length.ts';
import type { Layout } from '../../../shared/bars/plan.ts';
import { isPanelJob, isSheetLayout, type AnyJob } from '../../../shared/kinds/any-job.ts';
import { sizeOf } from '../../../shared/kinds/shape.ts';
import { offcutsOfSheet } from '../../../shared/panels/setups.ts';
import type { Length } from '../../../shared/values/length.ts';
import type { MaterialProgress } from './progress.ts';

type Offcuts = BarsCut['offcuts'];

/** Those that are not yet cut, as the plan has them. */
export function plannedBars(material: MaterialProgress): BarsCut[] {
  const { job, plan, openBars } = material;
  const bars = (layout: number, offcuts: Offcuts): BarsCut => {
    const size = sizeOf(job.stock[plan.layouts[layout].stock]);
    return { layout, count: openBars[layout], ...size, offcuts: offcuts.map((offcut) => ({ ...offcut })) };
  };
  const all =
    material.kind === 'panels'
      ? material.setups.flatMap(({ layouts, offcuts }) => layouts.map((layout) => bars(layout, offcuts)))
      : material.setups.flatMap(({ layouts, balance }) =>
          layouts.map((at) =>
            bars(at, barOffcuts(material.job, plan.layouts[at], balance.offcut, material.newOffcutNumbers[at])),
          ),
        );
  return all.filter(({ count }) => count > 0).sort((a, b) => a.layout - b.layout);
}

/** What one bar or sheet leaves by today's rules. The offcuts have no numbers. */
export function offcutsLeftBy(job: AnyJob, layout: Layout): Offcuts {
  if (!isPanelJob(job)) return barOffcuts(job, layout, barBalance(job, layout).offcut, null);
  return isSheetLayout(layout) ? offcutsOfSheet(job, layout) : [];
}

/** At the length on its label. What slanted cuts leave beyond a measurable length counts as scrap. */
function barOffcuts(job: Job, layout: Layout, offcut: Length, number: number | null): Offcuts {
  if (offcut === 0) return [];
  const slanted = hasSlantedEnds(layout.cuts.map(({ part }) => job.parts[part]));
  return [{ length: (slanted && measurableLength(offcut, job.unit, 'down')) || offcut, quantity: 1, number }];
}
