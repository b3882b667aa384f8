import { beside, heightOf, space, stack, type PdfBlock } from '../../pdf/block.ts';
import type { Passage } from '../../pdf/pagination.ts';
import { layoutHeading } from '../layout-heading.ts';
import { layoutPassages, withLayoutCode } from '../layout-passages.ts';
import { drawnLayouts, type DrawnLayout, type PanelPaper } from './drawn-layout.ts';
import { sawRounds, type SawRound } from './saw-steps.ts';
import { sheetDiagram } from './sheet-diagram.ts';
import { cutLines, panelLines, sheetLegend } from './sheet-lists.ts';

/** How far a drawing may shrink to share a page with its lists, as a share of its full size. */
const LEAST_SHARE = { usual: 0.7, lastResort: 0.5 };
/** The share that a compact sheet's drawings begin with. */
const COMPACT_SHARE = 0.62;
/** In points: a drawing is no taller, and a small offcut is not enlarged beyond reason. */
const TALLEST_DRAWING = 400;
const MAX_ENLARGEMENT = 1.5;
/** Under a drawing: the letters of tiny panels, and the notice that a list runs on. */
const ROOM_FOR_CALLOUTS = 18;
const ROOM_FOR_NOTICE = 55;
/** Of the lists beside a drawing, on a page that lies across. */
const SIDE_WIDTHS = [270, 340, 400];
const SIDE_GAP = 16;

/** Every layout of a sheet material. `firstRoom` is what the opening leaves of the first page. */
export function sheetPassages(paper: PanelPaper, firstRoom: number): Passage[] {
  const { material } = paper;
  const layouts = drawnLayouts(material);
  const longest = layouts.reduce((most, { layout }) => Math.max(most, material.job.stock[layout.stock].length), 0);
  return layoutPassages(paper, layouts, (drawn, room) => {
    const rooms = drawn === layouts[0] && !drawn.leftover ? [firstRoom, room] : [room];
    return layoutBlocks(paper, drawn, rooms, longest);
  });
}

/** The largest drawing that fits one of the rooms together with the lists. Failing that, the lists run on. */
function layoutBlocks(paper: PanelPaper, drawn: DrawnLayout, rooms: number[], longest: number): PdfBlock[] {
  const { material, options, width, pageHeight } = paper;
  const sheet = material.job.stock[drawn.layout.stock];
  const rounds = sawRounds(material.job, drawn.layout);
  const heading = sheetHeading(paper, drawn);
  const scaleIn = (across: number, down: number): number =>
    Math.min(across / sheet.length, (down - heading.height - ROOM_FOR_CALLOUTS) / sheet.width);
  const full = Math.min(
    scaleIn(width, rooms[rooms.length - 1] - ROOM_FOR_NOTICE),
    TALLEST_DRAWING / sheet.width,
    (MAX_ENLARGEMENT * width) / longest,
  );
  const wanted = options.compact ? COMPACT_SHARE * full : full;
  const diagram = (scale: number, room: number): PdfBlock =>
    stack([sheetDiagram({ ...paper, width: room }, drawn, rounds, Math.min(scale, wanted)), space(3)]);

  const attempts = [
    ...rooms.map((room) => [room, LEAST_SHARE.usual]),
    [rooms[rooms.length - 1], LEAST_SHARE.lastResort],
  ];
  for (const [room, leastShare] of attempts) {
    const isLargeEnough = (scale: number): boolean => scale >= Math.min(leastShare * full, wanted);
    for (const terse of options.compact || leastShare === LEAST_SHARE.lastResort ? [true] : [false, true]) {
      for (const side of width > pageHeight ? SIDE_WIDTHS : []) {
        const lists = stack(listLines({ ...paper, width: side }, drawn, rounds, terse));
        const left = width - side - SIDE_GAP;
        const scale = scaleIn(left, room);
        if (heading.height + lists.height > room || !isLargeEnough(scale)) continue;
        return [
          stack([
            heading,
            beside([
              [0, diagram(scale, left)],
              [width - side, lists],
            ]),
          ]),
        ];
      }
      const lines = listLines(paper, drawn, rounds, terse);
      const scale = scaleIn(width, room - heightOf(lines));
      if (isLargeEnough(scale)) return [stack([heading, diagram(scale, width)]), ...lines];
    }
  }
  return [stack([heading, diagram(full, width)]), ...listLines(paper, drawn, rounds, options.compact)];
}

function sheetHeading(paper: PanelPaper, drawn: DrawnLayout): PdfBlock {
  const { t, material } = paper;
  const { stock, saw } = material.job;
  const { number, name, sawnLike, position, layout } = drawn;
  const remarks = [
    stock[layout.stock].offcut && saw.trim > 0 && t('paper.noSheetTrim'),
    sawnLike !== null && t('paper.sameCutsAs', { number: sawnLike }),
  ];
  const top = withLayoutCode(paper, number, (narrower) =>
    stack([layoutHeading(narrower, { name, layouts: [position], remarks }), sheetLegend(narrower, drawn)]),
  );
  return stack([top, space(6)]);
}

function listLines(paper: PanelPaper, drawn: DrawnLayout, rounds: SawRound[], terse: boolean): PdfBlock[] {
  return [...panelLines(paper, drawn, terse), ...cutLines(paper, rounds)];
}
