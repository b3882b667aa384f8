// Pattern Exchange, for panel saws and their optimisers. A record's first field after its name is its job, always 1.
import { barsUsedBy, piecesCutBy } from '../../../shared/bars/plan-figures.ts';
import type { Translate } from '../../../shared/messages/translate.ts';
import { crosswise, fenceSide, sheetTrim, usableSize } from '../../../shared/panels/cutting-rules.ts';
import { slicesOf } from '../../../shared/panels/geometry.ts';
import type { CutDirection, PanelJob } from '../../../shared/panels/job.ts';
import type { SheetLayout, Slice } from '../../../shared/panels/plan.ts';
import { machineUnit } from '../../../shared/printing/machine-formats.ts';
import type { PanelSnapshot, PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length } from '../../../shared/values/length.ts';
import { orderNames } from '../wording.ts';
import { bareText, crlfLines, decimalLength, partName, type MachineFile } from './machine-file.ts';

type PtxRecord = (string | number)[];

/** One record of the cut tree. `pieces` counts the finished panels of one sheet. */
interface PtxCut {
  function: number;
  size: Length;
  repeat: number;
  part: number | null;
  pieces: number;
}

const LONGEST = { title: 25, text: 50 };
/** A trim's function is this and its stage. */
const TRIM = 90;
/** A pattern that begins with crosscuts is one whose board is turned. */
const PATTERN_TYPE = { rip: 0, cross: 1 };
/** How deep cuts may nest; no head cuts; boards may be turned; equal parts keep their own patterns. */
const RULES = [4, 0, 1, 1];

/** The format has one trim for a material, so offcuts, which are not trimmed, get a file of their own. */
export function ptx(sheet: PlanSnapshot, material: PanelSnapshot, t: Translate): MachineFile[] {
  const { job, setups, plan } = material;
  const layouts = setups.flatMap((setup) => setup.layouts.map((position) => plan.layouts[position]));
  const byTrim = Map.groupBy(layouts, ({ stock }) => sheetTrim(job.stock[stock], job.saw));
  return [...byTrim].map(([trim, alike]) => ({
    words: [material.name, trim === job.saw.trim ? '' : t('machine.offcuts')],
    extension: 'ptx',
    content: crlfLines(records(sheet, material, alike, trim).map((record) => record.join(','))),
  }));
}

function records(sheet: PlanSnapshot, material: PanelSnapshot, layouts: SheetLayout[], trim: Length): PtxRecord[] {
  const { job, bundleSize, thickness } = material;
  const unit = machineUnit(sheet.unit);
  const size = (length: Length): number => decimalLength(length, unit);
  const text = (words: string): string => bareText(words, LONGEST.text);
  const [made, used] = [piecesCutBy(job, layouts), barsUsedBy(job, layouts)];
  // Records are numbered from 1 without gaps.
  const [parts, boards] = [made, used].map((counts) => [...counts.keys()].filter((row) => counts[row] > 0));
  const [partIndex, boardIndex] = [parts, boards].map((rows) => new Map(rows.map((row, at) => [row, at + 1])));
  const code = text(material.name).replaceAll(' ', '_') || 'MATERIAL';
  const [order] = sheet.orders;
  const [kerfs, trims] = [Array<number>(2).fill(size(job.saw.kerf)), Array<number>(4).fill(size(trim))];
  return [
    ['HEADER', '1.14', bareText(orderNames(sheet.orders), LONGEST.title), unit === 'in' ? 1 : 0, 0, 1],
    ['JOBS', 1, text(orderNames(sheet.orders)), text(order.name), '', '', text(order.customer), 1],
    ...parts.map((row, at) => {
      const panel = job.parts[row];
      const grain = Number(panel.grain || Boolean(panel.group));
      const sides = [size(panel.cut.length), size(panel.cut.width)];
      return ['PARTS_REQ', 1, at + 1, text(partName(panel)), 1, ...sides, made[row], 0, 0, grain, made[row]];
    }),
    ...boards.map((row, at) => {
      const { length, width, offcutNumber } = job.stock[row];
      const name = `${offcutNumber === null ? '' : `${offcutNumber}_`}${size(length)}x${size(width)}`;
      return ['BOARDS', 1, at + 1, text(`${name}_${code}`), 1, size(length), size(width), used[row], used[row]];
    }),
    [
      'MATERIALS',
      1,
      1,
      code,
      text(material.name),
      thickness ? size(thickness) : '',
      bundleSize,
      ...kerfs,
      ...trims,
      0,
      0,
      0,
      ...RULES,
    ],
    ...layouts.flatMap((layout, at) => {
      const { stock, firstCut, count } = layout;
      const stacks = [Math.ceil(count / bundleSize), Math.min(count, bundleSize)];
      return [
        ['PATTERNS', 1, at + 1, boardIndex.get(stock) ?? 0, PATTERN_TYPE[firstCut], count, ...stacks],
        ...cutsOf(job, layout, trim).map((cut, index) => {
          const part = cut.part === null ? 0 : (partIndex.get(cut.part) ?? 0);
          return ['CUTS', 1, at + 1, index + 1, 0, cut.function, size(cut.size), cut.repeat, part, cut.pieces * count];
        }),
      ];
    }),
  ];
}

/** The cut tree in pre-order. A trim includes its kerf, and so has a repeat of 0, which adds no further one. */
function cutsOf(job: PanelJob, { stock, firstCut, strips }: SheetLayout, trim: Length): PtxCut[] {
  const cuts: PtxCut[] = [];
  const add = (
    content: Slice['content'],
    direction: CutDirection,
    across: Length,
    stage: number,
    inHand: number,
  ): void => {
    const isTrimmed = (level: number): boolean => trim > 0 && level <= 2;
    if (isTrimmed(stage)) cuts.push({ function: TRIM + stage, size: trim, repeat: 0, part: null, pieces: 0 });
    for (const { size, repeat, content: inner } of slicesOf(job, content, direction)) {
      const next = crosswise(direction);
      const isPanel = !Array.isArray(inner) && !isTrimmed(stage + 1) && slicesOf(job, inner, next)[0].size === across;
      cuts.push({
        function: stage,
        size,
        repeat,
        part: isPanel ? inner.part : null,
        pieces: isPanel ? inHand * repeat : 0,
      });
      if (!isPanel) add(inner, next, size, stage + 1, inHand * repeat);
    }
  };
  add(strips, firstCut, usableSize(job.stock[stock], job.saw)[fenceSide(crosswise(firstCut))], 1, 1);
  return cuts;
}
