// What `SheetDiagram` draws, in pixels. All the pieces of one part are one path, so that thousands are quick.
import { sheetBlocks, type SheetBlock } from '../../../shared/panels/blocks.ts';
import { bandedEdgeLines, type DrawnBox } from '../../../shared/panels/drawn-edges.ts';
import type { CutTree, SheetRegion } from '../../../shared/panels/geometry.ts';
import type { LabelledPanel, LabelledPanelJob } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { bareSize, sizeWithUnit } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { panelDescription } from './panel-text.ts';

const LETTER_WIDTH = 7;
export const LINE_HEIGHT = 13;
const NARROWEST_PIECE = 5;
/** Half the line of a banded edge, and the outline. */
const BAND_INSET = 1.5;

interface Inscription {
  transform: string;
  letter: string;
  size: string;
  /** The size stands below the letter, not beside it. */
  stacked: boolean;
}

interface SheetDrawing {
  panels: { panel: LabelledPanel; title: string; outlines: string; bands: string }[];
  remainders: { use: SheetBlock['use']; title: string; outlines: string }[];
  inscriptions: Inscription[];
}

export function boxOf({ x, y, length, width }: SheetRegion, scale: number): DrawnBox {
  return { x: x * scale, y: y * scale, width: length * scale, height: width * scale };
}

export function sheetDrawing(job: LabelledPanelJob, tree: CutTree, unit: Unit, scale: number): SheetDrawing {
  const drawing: SheetDrawing = { panels: [], remainders: [], inscriptions: [] };
  const alike = Map.groupBy(sheetBlocks(job, tree, NARROWEST_PIECE / scale), ({ use, size }) =>
    typeof use === 'string' ? `${use} ${size.length} ${size.width}` : `${use.part} ${use.turned}`,
  );
  for (const blocks of alike.values()) {
    const [{ use, size }] = blocks;
    const boxes = blocks.map(({ region }) => boxOf(region, scale));
    const singles = boxes.filter((_, at) => blocks[at].quantity === 1);
    const outlines = boxes.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`).join('');
    if (typeof use === 'string') {
      drawing.remainders.push({ use, outlines, title: t(`diagram.${use}`, { length: sizeWithUnit(size, unit) }) });
      if (use === 'offcut') drawing.inscriptions.push(...inscribe(singles, '', bareSize(size, unit)));
      continue;
    }
    const panel = job.parts[use.part];
    const quantity = blocks.reduce((sum, block) => sum + block.quantity, 0);
    const banded = panel.edging.map((edging, edge) => edging !== null || panel.edges[edge] > 0);
    const bands = singles
      .flatMap((box) => bandedEdgeLines(banded, use.turned, box, BAND_INSET))
      .map(({ x1, y1, x2, y2 }) => `M${x1} ${y1}L${x2} ${y2}`)
      .join('');
    const title = `${format.number(quantity)} × ${panelDescription(panel, use.turned, unit)}`;
    drawing.panels.push({ panel, title, outlines, bands });
    const [letter, cut] = [partLetter(panel.mark), bareSize(panel.cut, unit)];
    blocks.forEach((block, at) => {
      const name = block.quantity > 1 ? `${format.number(block.quantity)} × ${letter}` : letter;
      drawing.inscriptions.push(...inscribe([boxes[at]], name, cut));
    });
  }
  return drawing;
}

/** The letter and the size where both fit, upright if need be; else the letter; else nothing. */
function inscribe(boxes: DrawnBox[], letter: string, size: string): Inscription[] {
  return boxes.flatMap(({ x, y, width, height }): Inscription[] => {
    const middle = `translate(${x + width / 2} ${y + height / 2})`;
    const ways: [number, number, string][] = [
      [width, height, middle],
      [height, width, `${middle} rotate(-90)`],
    ];
    for (const [along, across, transform] of ways) {
      const fits = (letters: number, lines: number): boolean =>
        letters * LETTER_WIDTH <= along && lines * LINE_HEIGHT <= across;
      if (letter && fits(Math.max(letter.length, size.length), 2.4))
        return [{ transform, letter, size, stacked: true }];
      if (fits(letter.length + size.length + 1.5, 1.2)) return [{ transform, letter, size, stacked: false }];
    }
    const fitsLetter = letter && (letter.length + 0.5) * LETTER_WIDTH <= width && height >= 0.85 * LINE_HEIGHT;
    return fitsLetter ? [{ transform: middle, letter, size: '', stacked: false }] : [];
  });
}
