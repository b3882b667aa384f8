// A sheet while its panels are moved by hand. No cut is fixed: a stack is as wide as its widest panel and a strip as
// high as its highest stack, so the others close up or make room. A set of fronts is one panel here, its blank.
import type { Length } from '../../values/length.ts';
import { blankTakesWhole, joinFronts, sawBlanks, type BlankJob } from '../blanks.ts';
import { crosswise, fenceSide, sizeOnSheet, usableSize } from '../cutting-rules.ts';
import type { CutTree } from '../geometry.ts';
import type { Dimensions } from '../job.ts';
import type { OrientedPanel, Slice } from '../plan.ts';

export interface EqualRun<Member> {
  repeat: number;
  member: Member;
}

type Stack = EqualRun<OrientedPanel>[];
type Strip = EqualRun<Stack>[];

export interface OpenSheet extends Omit<CutTree, 'strips'> {
  strips: EqualRun<Strip>[];
}

/**
 * A strip, a stack in it and a panel in that, with each repeat counted. As a place to put a panel, it names the
 * remainder of that piece: the empty path is the rest of the sheet.
 */
export type SheetPath = readonly number[];

export type SheetObjection =
  | { kind: 'no-room'; missing: Length; side: keyof Dimensions }
  | { kind: 'too-many-stages'; stages: number }
  | { kind: 'against-grain'; part: number };

export function openSheet(job: BlankJob, { stock, firstCut, strips }: CutTree): OpenSheet {
  const slicesOf = ({ size, content }: Slice): Slice[] =>
    Array.isArray(content) ? content : [{ size, repeat: 1, content }];
  const stackOf = (stack: Slice): Stack =>
    slicesOf(stack).flatMap(({ repeat, content }) => (Array.isArray(content) ? [] : [{ repeat, member: content }]));
  const stripOf = (strip: Slice): Strip =>
    slicesOf(strip).map((stack) => ({ repeat: stack.repeat, member: stackOf(stack) }));
  return {
    stock,
    firstCut,
    strips: joinFronts(job, strips).map((strip) => ({ repeat: strip.repeat, member: stripOf(strip) })),
  };
}

/** For a sheet that meets no objection. */
export function closeSheet(job: BlankJob, sheet: OpenSheet): CutTree {
  const measure = measuresOf(job, sheet);
  const slices = <Member>(
    runs: EqualRun<Member>[],
    size: (member: Member) => Length,
    content: (member: Member) => Slice['content'],
  ): Slice[] =>
    joinNeighbours(runs.map(({ repeat, member }) => ({ size: size(member), repeat, content: content(member) })));
  const ofStack = (stack: Stack): Slice['content'] =>
    countOf(stack) === 1 ? stack[0].member : slices(stack, measure.panelHeight, (panel) => panel);
  const strips = slices(sheet.strips, measure.stripHeight, (strip) => slices(strip, measure.stackWidth, ofStack));
  return { stock: sheet.stock, firstCut: sheet.firstCut, strips: sawBlanks(job, strips, sheet.firstCut) };
}

interface SheetMeasures {
  /** The sides that run across the strips, and along them. */
  height: keyof Dimensions;
  width: keyof Dimensions;
  panelHeight(panel: OrientedPanel): Length;
  panelWidth(panel: OrientedPanel): Length;
  stackHeight(stack: Stack): Length;
  stackWidth(stack: Stack): Length;
  stripHeight(strip: Strip): Length;
  stripWidth(strip: Strip): Length;
  usedHeight(): Length;
}

export function measuresOf(job: BlankJob, { firstCut, strips }: OpenSheet): SheetMeasures {
  const { kerf } = job.saw;
  const inRow = <Member>(runs: EqualRun<Member>[], size: (member: Member) => Length): Length =>
    runs.reduce((sum, { repeat, member }) => sum + repeat * (size(member) + kerf), -kerf);
  const largest = <Member>(runs: EqualRun<Member>[], size: (member: Member) => Length): Length =>
    runs.reduce((most, { member }) => Math.max(most, size(member)), 0);
  const measures: SheetMeasures = {
    height: fenceSide(firstCut),
    width: fenceSide(crosswise(firstCut)),
    panelHeight: (panel) => sizeOnSheet(job, panel)[measures.height],
    panelWidth: (panel) => sizeOnSheet(job, panel)[measures.width],
    stackHeight: (stack) => inRow(stack, measures.panelHeight),
    stackWidth: (stack) => largest(stack, measures.panelWidth),
    stripHeight: (strip) => largest(strip, measures.stackHeight),
    stripWidth: (strip) => inRow(strip, measures.stackWidth),
    usedHeight: () => inRow(strips, measures.stripHeight),
  };
  return measures;
}

/** Why the saw cannot cut it. */
export function objectionToSheet(job: BlankJob, sheet: OpenSheet): SheetObjection | null {
  const { stages } = job.saw;
  for (const { member: strip } of sheet.strips) {
    for (const { member: stack } of strip) {
      for (const {
        member: { part, turned },
      } of stack) {
        if (turned && job.parts[part].grain) return { kind: 'against-grain', part };
        const cut = job.groups.get(part)?.cut;
        const whole = cut && blankTakesWhole(cut, sheet.firstCut, stages);
        const crowdsStack = countOf(stack) > 1 && (stages === 2 || whole);
        if (crowdsStack || (whole === 'strip' && countOf(strip) > 1)) return { kind: 'too-many-stages', stages };
      }
    }
  }
  const { height, width, stripWidth, usedHeight } = measuresOf(job, sheet);
  const room = usableSize(job.stock[sheet.stock], job.saw);
  const tooWide = sheet.strips.reduce((most, { member }) => Math.max(most, stripWidth(member)), 0) - room[width];
  const tooHigh = usedHeight() - room[height];
  if (tooWide <= 0 && tooHigh <= 0) return null;
  return { kind: 'no-room', missing: Math.max(tooWide, tooHigh), side: tooWide > tooHigh ? width : height };
}

/** Puts a panel at the end of the sheet, of a strip or of a stack. No other panel's path changes. */
export function withPanel(sheet: OpenSheet, [stripAt, stackAt]: SheetPath, panel: OrientedPanel): OpenSheet {
  const once = <Member>(member: Member): EqualRun<Member> => ({ repeat: 1, member });
  const inStrip = (strip: Strip): Strip =>
    stackAt === undefined
      ? [...strip, once([once(panel)])]
      : changeOne(strip, stackAt, (stack) => [...stack, once(panel)]);
  const strips =
    stripAt === undefined ? [...sheet.strips, once(inStrip([]))] : changeOne(sheet.strips, stripAt, inStrip);
  return { ...sheet, strips };
}

/** Puts another panel in the place of one, or with null takes it off. */
export function replacePanel(
  sheet: OpenSheet,
  [stripAt, stackAt, at]: SheetPath,
  panel: OrientedPanel | null,
): OpenSheet {
  const unlessEmpty = <Run>(runs: Run[]): Run[] | null => (runs.length > 0 ? runs : null);
  const strips = changeOne(sheet.strips, stripAt, (strip) =>
    unlessEmpty(changeOne(strip, stackAt, (stack) => unlessEmpty(changeOne(stack, at, () => panel)))),
  );
  return { ...sheet, strips };
}

/** Each run with the position of its first member. */
export function withPositions<Member>(runs: EqualRun<Member>[]): (EqualRun<Member> & { first: number })[] {
  let next = 0;
  return runs.map((run) => ({ ...run, first: (next += run.repeat) - run.repeat }));
}

export function countOf(runs: EqualRun<unknown>[]): number {
  return runs.reduce((sum, { repeat }) => sum + repeat, 0);
}

/** Splits the member at a position off its run. Null drops it. */
function changeOne<Member>(
  runs: EqualRun<Member>[],
  at: number,
  change: (member: Member) => Member | null,
): EqualRun<Member>[] {
  return withPositions(runs).flatMap(({ first, repeat, member }) => {
    if (at < first || at >= first + repeat) return [{ repeat, member }];
    const changed = change(member);
    const middle = changed === null ? [] : [{ repeat: 1, member: changed }];
    return [{ repeat: at - first, member }, ...middle, { repeat: first + repeat - at - 1, member }].filter(
      (run) => run.repeat > 0,
    );
  });
}

function joinNeighbours(slices: Slice[]): Slice[] {
  const joined: Slice[] = [];
  for (const slice of slices) {
    const last = joined.at(-1);
    if (last && JSON.stringify(last.content) === JSON.stringify(slice.content)) last.repeat += slice.repeat;
    else joined.push(slice);
  }
  return joined;
}
