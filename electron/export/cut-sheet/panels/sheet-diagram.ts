import type { Box } from '../../../../shared/bars/bar-geometry.ts';
import { sheetBlocks, type SheetBlock } from '../../../../shared/panels/blocks.ts';
import { sheetTrim } from '../../../../shared/panels/cutting-rules.ts';
import type { SheetRegion } from '../../../../shared/panels/geometry.ts';
import type { OrientedPanel } from '../../../../shared/panels/plan.ts';
import { partLetter } from '../../../../shared/values/part-letter.ts';
import { bandStyles, frontsOf, placeInSet } from '../../panel-facts.ts';
import { drawBands } from '../../pdf/bands.ts';
import { stack, type PdfBlock } from '../../pdf/block.ts';
import { WHITE } from '../../pdf/pen.ts';
import { printable } from '../../pdf/text.ts';
import { calloutRow } from '../callouts.ts';
import { hatch } from '../hatching.ts';
import { drawCutNumbers } from './cut-numbers.ts';
import { GROUP_GREY, offcutNumberOf, type DrawnLayout, type PanelPaper } from './drawn-layout.ts';
import { drawInscription, inscribe, inset, type Inscription, type PieceTexts } from './inscription.ts';
import type { SawRound } from './saw-steps.ts';

/** In points. Narrower equal pieces cannot hold a letter, and are drawn as one run. */
const NARROWEST_PIECE = 7;
/** No cut's number may lie on a smaller panel. */
const HIDDEN_BY_A_NUMBER = 16;
/** How far a cut's number may stand out from the sheet. */
const OVERHANG = 5;
/** Words keep this far from a piece's outline. */
const MARGIN = { bare: 2, banded: 5.5 };

interface DrawnPiece extends SheetBlock {
  box: Box;
  ground: string;
  inscriptions: Inscription[];
}

/** One sheet, at `scale` points for each step of length, with its length from left to right. */
export function sheetDiagram(paper: PanelPaper, drawn: DrawnLayout, rounds: SawRound[], scale: number): PdfBlock {
  const { pen, material, width } = paper;
  const { job } = material;
  const sheet = job.stock[drawn.layout.stock];
  const boxOf = ({ x, y, length, width }: SheetRegion): Box => {
    return { x: x * scale, y: y * scale, width: length * scale, height: width * scale };
  };
  const whole = boxOf({ ...sheet, x: 0, y: 0 });
  const drawnBefore = job.parts.map(() => 0);
  const pieces = sheetBlocks(job, drawn.layout, NARROWEST_PIECE / scale).map((block): DrawnPiece => {
    const { use } = block;
    const box = boxOf(block.region);
    const panel = typeof use === 'object' ? job.parts[use.part] : null;
    const texts =
      use === 'scrap'
        ? null
        : use === 'offcut'
          ? offcutTexts(paper, drawn, block)
          : panelTexts(paper, block, use, drawnBefore[use.part]++);
    const margin = panel?.edging.some((edging) => edging !== null) ? MARGIN.banded : MARGIN.bare;
    return {
      ...block,
      box,
      ground: panel && frontsOf(material, panel) ? GROUP_GREY : WHITE,
      inscriptions: texts ? inscribe(pen, texts, box, margin) : [],
    };
  });

  const unnamed = unnamedPanels(pieces);
  const callouts = calloutRow(
    pen,
    unnamed.map(({ part, x }) => ({ text: partLetter(job.parts[part].mark), pointsAt: x })),
    width,
  );
  const drawing: PdfBlock = {
    height: whole.height,
    draw(left, top) {
      pen.document.save().translate(left, top);
      drawTrims(paper, whole, sheetTrim(sheet, job.saw) * scale);
      for (const piece of pieces) drawPiece(paper, piece, scale);
      pen.frame(whole, 0.5);
      for (const { x, y } of callouts.height > 0 ? unnamed : []) {
        pen.document.circle(x, y, 1).fill();
        pen.document.moveTo(x, y).lineTo(x, whole.height).lineWidth(0.4).dash(1.5, { space: 1.5 }).stroke().undash();
      }
      for (const { inscriptions, ground } of pieces)
        for (const each of inscriptions) drawInscription(pen, each, ground);
      const steps = rounds
        .flatMap((round) => round.steps)
        .map(({ number, direction, kerfs }) => ({
          number,
          lines: kerfs
            .map(boxOf)
            .map((kerf) =>
              direction === 'rip'
                ? { ...kerf, y: kerf.y + kerf.height / 2, height: 0 }
                : { ...kerf, x: kerf.x + kerf.width / 2, width: 0 },
            ),
        }));
      const taken = pieces.flatMap(({ use, box, inscriptions }) =>
        typeof use === 'object' && Math.max(box.width, box.height) < HIDDEN_BY_A_NUMBER
          ? [box]
          : inscriptions.map(({ box }) => box),
      );
      drawCutNumbers(pen, steps, taken, inset(whole, -OVERHANG));
      pen.document.restore();
    },
  };
  return stack([drawing, callouts]);
}

function panelTexts(
  paper: PanelPaper,
  { size, quantity }: SheetBlock,
  { part }: OrientedPanel,
  piece: number,
): PieceTexts {
  const { material } = paper;
  const panel = material.job.parts[part];
  const fronts = frontsOf(material, panel);
  const place = fronts && quantity === 1 ? ` (${placeInSet(fronts, piece)})` : '';
  return {
    title: (quantity > 1 ? `${paper.count(quantity)} × ` : '') + partLetter(panel.mark) + place,
    grain: material.grain && panel.grain,
    size: paper.size(panel.cut),
    sides: quantity > 1 ? null : [paper.length(size.length), paper.length(size.width)],
    notes: [paper.label(panel), printable(fronts?.group.name ?? '')].filter(Boolean),
  };
}

function offcutTexts(paper: PanelPaper, drawn: DrawnLayout, { size, quantity }: SheetBlock): PieceTexts {
  const number = offcutNumberOf(drawn, size);
  const keep = paper.t('paper.keep');
  return {
    title: paper.offcutNumbers([number]) || keep,
    grain: false,
    size: paper.size(size),
    sides: quantity > 1 ? null : [paper.length(size.length), paper.length(size.width)],
    notes: number === null ? [] : [keep],
  };
}

/** For each part that is too small for its letter, the middle of its lowest piece. From left to right. */
function unnamedPanels(pieces: readonly DrawnPiece[]): { part: number; x: number; y: number }[] {
  const middles = pieces.flatMap(({ use, inscriptions, box }) =>
    typeof use === 'object' && inscriptions.length === 0
      ? [{ part: use.part, x: box.x + box.width / 2, y: box.y + box.height / 2 }]
      : [],
  );
  const lowest = new Map(middles.sort((a, b) => a.y - b.y).map((middle) => [middle.part, middle]));
  return [...lowest.values()].sort((a, b) => a.x - b.x);
}

function drawTrims({ pen }: PanelPaper, { width, height }: Box, trim: number): void {
  if (trim === 0) return;
  for (const y of [0, height - trim]) hatch(pen, 'trim', { x: 0, y, width, height: trim });
  for (const x of [0, width - trim]) hatch(pen, 'trim', { x, y: trim, width: trim, height: height - 2 * trim });
}

function drawPiece(
  { pen, material }: PanelPaper,
  { use, box, size, quantity, ground }: DrawnPiece,
  scale: number,
): void {
  if (typeof use === 'string') {
    hatch(pen, use, box);
    return pen.frame(box, 0.3);
  }
  if (ground !== WHITE) pen.fill(box, ground);
  pen.frame(box, 0.6);
  if (quantity === 1) return drawBands(pen, bandStyles(material, material.job.parts[use.part]), use.turned, box);
  // Hairlines part the pieces of a run, as far as they can be told apart.
  const offsets = (extent: number, side: number): number[] => {
    const pitch = (side + material.job.saw.kerf) * scale;
    return pitch < 1.5 ? [] : Array.from({ length: Math.ceil(extent / pitch - 0.01) - 1 }, (_, n) => (n + 1) * pitch);
  };
  for (const x of offsets(box.width, size.length)) pen.frame({ ...box, x: box.x + x, width: 0 }, 0.25);
  for (const y of offsets(box.height, size.width)) pen.rule(box.x, box.y + y, box.width, 0.25);
}
