// The lists that go with a sheet's drawing: its panels, and its cuts, which are what the operator saws by.
import type { LabelledPanel } from '../../../../shared/snapshot/plan-snapshot.ts';
import { bandStyles, finishedText, frontsOf, groupText } from '../../panel-facts.ts';
import { bandSample, panelSign } from '../../pdf/bands.ts';
import { beside, space, stack, type PdfBlock } from '../../pdf/block.ts';
import { letterChip } from '../../pdf/figures.ts';
import {
  BODY_SIZE,
  boldCell,
  cell,
  paragraph,
  printable,
  shortened,
  textLines,
  widthOfPhrase,
  type Phrase,
} from '../../pdf/text.ts';
import { dotted } from '../../wording.ts';
import { cutNumber } from './cut-numbers.ts';
import { GROUP_GREY, type DrawnLayout, type PanelPaper } from './drawn-layout.ts';
import type { SawRound, SawStep } from './saw-steps.ts';

const CAPTION_SIZE = 9;
const FENCE_SIZE = 11;
const GAP = 14;
/** For each stage past the first. */
const INDENT = 7;
const USUAL_STEP_WIDTH = 98;
const MAX_LINES_KEPT = 12;
const MIN_SHARING_A_ROW = 4;

/** What the signs of this drawing mean. */
export function sheetLegend({ pen, t, material, width }: PanelPaper, { layout }: DrawnLayout): PdfBlock {
  const size = CAPTION_SIZE;
  const panels = layout.cuts.map(({ part }) => material.job.parts[part]);
  const grain: Phrase = [{ text: `⟷ ${t('paper.grain')}`, size, bold: true }];
  const edgings = material.edgings.flatMap(({ materialId, name }, style): Phrase[] =>
    panels.some(({ edging }) => edging.includes(materialId))
      ? [[bandSample(pen, style, size), shortened(pen, { text: printable(name), size }, width / 2)]]
      : [],
  );
  const drawSwatch = (x: number, baseline: number): void => {
    const box = { x, y: baseline - 7, width: 16, height: 8 };
    pen.fill(box, GROUP_GREY);
    pen.frame(box, 0.5);
  };
  const groups: Phrase = [
    { width: 16, size, draw: drawSwatch },
    { text: t('paper.groupLegend'), size },
  ];
  return paragraph(
    pen,
    [material.grain ? grain : [], ...edgings, panels.some((panel) => frontsOf(material, panel)) ? groups : []],
    width,
  );
}

/** Its grain and edges, its name, and its finished size where the saw cuts another. */
export function panelPhrase(paper: PanelPaper, panel: LabelledPanel): Phrase {
  const { pen, t, material } = paper;
  return [
    ...panelSign(pen, bandStyles(material, panel), material.grain && panel.grain, BODY_SIZE),
    ...cell(dotted(paper.label(panel), finishedText(paper, panel), groupText(t, material, panel))),
  ];
}

/** One block for each line. In the `terse` form, the letters refer to the closing check. */
export function panelLines(paper: PanelPaper, { layout, offcuts }: DrawnLayout, terse: boolean): PdfBlock[] {
  const { pen, t, material, width } = paper;
  const times = (count: number): Phrase => cell(`${paper.count(count)}\u00a0×`);
  const panels = layout.cuts
    .toSorted((a, b) => material.job.parts[a.part].mark - material.job.parts[b.part].mark)
    .map(({ part, quantity }): Phrase => {
      const panel = material.job.parts[part];
      return [
        ...times(quantity),
        letterChip(pen, panel.mark, BODY_SIZE),
        ...boldCell(paper.size(panel.cut)),
        ...(terse ? [] : panelPhrase(paper, panel)),
      ];
    });
  const kept = offcuts.map((offcut): Phrase => {
    const text = dotted(
      t('paper.remainderOffcut', { length: paper.size(offcut) }),
      paper.offcutNumbers([offcut.number]),
    );
    return [...times(offcut.quantity), ...boldCell(text)];
  });
  const style = { gap: GAP, leading: 1.4 };
  return underCaption(paper, t('paper.panelsOfSheet'), [
    ...textLines(pen, panels, width, { ...style, tab: tabFor(paper, panels, width) }),
    ...textLines(pen, kept, width, style),
  ]);
}

/** A row for each piece in hand, with its cuts from left to right. A row stays on one page unless it is long. */
export function cutLines(paper: PanelPaper, rounds: readonly SawRound[]): PdfBlock[] {
  const { pen, t, width } = paper;
  const rows = inRows(rounds).map((row) => ({
    stage: row[0].stage,
    indent: INDENT * Math.max(0, row[0].stage - 1),
    inHand: inHandPhrase(paper, row),
    steps: row.flatMap(({ from, pieces, stage, steps }) =>
      steps.map((step) => [
        ...stepPhrase(paper, step, stage === 0),
        ...cell(from && row.length > 1 ? t('paper.fromCut', { count: pieces, number: String(from.number) }) : ''),
      ]),
    ),
  }));
  const widest = rows.reduce((most, { indent, inHand }) => Math.max(most, indent + widthOfPhrase(pen, inHand)), 0);
  const left = Math.min(widest, 0.62 * width) + GAP;
  // Short entries line up from row to row, whatever longer ones other rows have.
  const usualTab = (width - left + GAP) / Math.max(1, Math.floor((width - left + GAP) / USUAL_STEP_WIDTH));
  const blocks = rows.flatMap(({ stage, indent, inHand, steps }) => {
    const tab = stage === 0 ? undefined : Math.max(usualTab, tabFor(paper, steps, width - left));
    const lines = textLines(pen, steps, width - left, { gap: GAP, tab, leading: 1.35 });
    const rule: PdfBlock = { height: 1, draw: (x, y) => stage < 3 && pen.rule(x, y, width, 0.25) };
    const opening = beside([
      [indent, paragraph(pen, [inHand], left - GAP - indent + 0.1, { leading: 1.48 })],
      [left, stack(lines.slice(0, MAX_LINES_KEPT))],
    ]);
    return [stack([rule, opening]), ...lines.slice(MAX_LINES_KEPT).map((line) => beside([[left, line]]))];
  });
  return underCaption(paper, t('paper.cutsInOrder'), blocks);
}

/** Where many pieces in turn need only one more cut each, they share a row. */
function inRows(rounds: readonly SawRound[]): SawRound[][] {
  const isSingle = ({ steps }: SawRound): boolean => steps.length === 1 && steps[0].part !== null;
  const runs: SawRound[][] = [];
  for (const round of rounds) {
    const run = runs.at(-1);
    if (run && run[0].stage === round.stage && isSingle(run[0]) && isSingle(round)) run.push(round);
    else runs.push([round]);
  }
  return runs.flatMap((run) => (run.length < MIN_SHARING_A_ROW ? run.map((round) => [round]) : [run]));
}

function inHandPhrase({ t }: PanelPaper, row: readonly SawRound[]): Phrase {
  const [{ from, pieces, stage, steps }] = row;
  if (stage === 0) return boldCell(t('paper.trimSheet'));
  const what = from ? t('paper.piecesOfCut', { count: pieces, number: String(from.number) }) : t('paper.theSheet');
  return [
    ...boldCell(t(`paper.cutDirection.${steps[0].direction}`)),
    ...cell(row.length > 1 ? t('paper.eachPiece') : what),
  ];
}

function stepPhrase(paper: PanelPaper, step: SawStep, isTrim: boolean): Phrase {
  const { pen, t, material } = paper;
  const { number, direction, fence, repeat, needsNoCut, part } = step;
  return [
    cutNumber(pen, number, 8.5),
    ...cell(isTrim ? t(`paper.trimDirection.${direction}`) : `${paper.count(repeat)}\u00a0×`),
    { text: paper.length(fence), size: FENCE_SIZE, bold: true },
    ...(part === null ? [] : [letterChip(pen, material.job.parts[part].mark, BODY_SIZE)]),
    ...cell(needsNoCut ? t('paper.noCut') : ''),
  ];
}

/** Entries begin at tab stops, so that a number at the end of one is never read with the start of the next. */
function tabFor({ pen }: PanelPaper, entries: readonly Phrase[], width: number): number {
  const widest = entries.reduce((most, entry) => Math.max(most, widthOfPhrase(pen, entry)), 0);
  return (width + GAP) / Math.max(1, Math.floor((width + GAP) / (widest + GAP)));
}

/** The caption holds on to the first line. */
function underCaption({ pen, width }: PanelPaper, text: string, [first, ...further]: PdfBlock[]): PdfBlock[] {
  return [stack([space(5), paragraph(pen, [[{ text, size: CAPTION_SIZE }]], width), space(1), first]), ...further];
}
