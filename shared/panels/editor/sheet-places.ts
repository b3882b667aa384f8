// Where the panels and the remainders of an open sheet lie, for the user to point at.
import type { Length } from '../../values/length.ts';
import type { BlankJob } from '../blanks.ts';
import { sheetTrim, usableSize } from '../cutting-rules.ts';
import type { SheetRegion } from '../geometry.ts';
import type { OrientedPanel } from '../plan.ts';
import { measuresOf, type EqualRun, type OpenSheet, type SheetPath } from './open-sheet.ts';

export interface SheetPlace {
  path: SheetPath;
  region: SheetRegion;
}

/** Its work follows the number of panels. */
export function sheetPlaces(
  job: BlankJob,
  sheet: OpenSheet,
): { panels: (SheetPlace & OrientedPanel)[]; remainders: SheetPlace[] } {
  const places: ReturnType<typeof sheetPlaces> = { panels: [], remainders: [] };
  const { height, width, ...measure } = measuresOf(job, sheet);
  const slice = <Member>(
    { path, region }: SheetPlace,
    side: typeof height,
    runs: EqualRun<Member>[],
    sizeOf: (member: Member) => Length,
    visit: (place: SheetPlace, member: Member) => void,
  ): void => {
    const axis = side === 'length' ? 'x' : 'y';
    const rest = { ...region };
    runs
      .flatMap(({ repeat, member }) => Array<Member>(repeat).fill(member))
      .forEach((member, at) => {
        const size = sizeOf(member);
        visit({ path: [...path, at], region: { ...rest, [side]: size } }, member);
        rest[axis] += size + job.saw.kerf;
        rest[side] -= size + job.saw.kerf;
      });
    if (rest[side] > 0) places.remainders.push({ path, region: rest });
  };

  const stock = job.stock[sheet.stock];
  const trim = sheetTrim(stock, job.saw);
  const whole = { path: [], region: { x: trim, y: trim, ...usableSize(stock, job.saw) } };
  slice(whole, height, sheet.strips, measure.stripHeight, (ofStrip, strip) =>
    slice(ofStrip, width, strip, measure.stackWidth, (ofStack, stack) =>
      slice(ofStack, height, stack, measure.panelHeight, (ofPanel, panel) =>
        slice(ofPanel, width, [{ repeat: 1, member: panel }], measure.panelWidth, ({ region }) =>
          places.panels.push({ path: ofPanel.path, region, ...panel }),
        ),
      ),
    ),
  );
  return places;
}
