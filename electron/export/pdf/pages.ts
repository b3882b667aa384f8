// The frame of a printed document: letterhead, a heading on every page, and page numbers.
import { translate } from '../../../shared/messages/translate.ts';
import { PAGE_SIZES, type CutSheetOptions } from '../../../shared/printing/paper-options.ts';
import type { DateStyle } from '../../../shared/values/format.ts';
import { beside, space, stack, type PdfBlock } from './block.ts';
import { paginate, type Passage } from './pagination.ts';
import { POINTS_PER_MM, type Fonts, type Pen } from './pen.ts';
import { paragraph, printable, shortened } from './text.ts';

export interface Letterhead {
  workshop: string;
  /** A PNG or JPEG as a data URL. */
  logo: string | null;
}

export interface PageStyle extends DateStyle, Pick<CutSheetOptions, 'pageSize' | 'orientation'> {
  fonts: Fonts;
  letterhead: Letterhead;
}

/** Starts on a page of its own. */
export interface Chapter {
  head: PdfBlock;
  foot: PdfBlock;
  passages: Passage[];
}

interface Catalog {
  Version: string;
  ViewerPreferences: { data: { PrintScaling: string } };
}

const MARGIN = 36;
const FOOT_HEIGHT = 16;
const LETTERHEAD_WIDTH = 140;
const LOGO = { width: 110, height: 30 };

/** Viewers shrink a page to the printer's margins unless asked not to, and labels then miss their places. */
export function askForNoScaling({ document }: Pen): void {
  // pdfkit has no option for it. The entry came with PDF 1.6.
  const catalog = (document as unknown as { _root: { data: Catalog } })._root.data;
  catalog.Version = '1.6';
  catalog.ViewerPreferences.data.PrintScaling = 'None';
}

export class Pages {
  /** Between the margins. */
  readonly width: number;
  /** What the letterhead leaves for a title. */
  readonly titleWidth: number;
  readonly #height: number;
  readonly #pen: Pen;
  readonly #style: PageStyle;

  constructor(pen: Pen, style: PageStyle) {
    const { width, height } = PAGE_SIZES[style.pageSize];
    const sides = style.orientation === 'upright' ? [width, height] : [height, width];
    [this.width, this.#height] = sides.map((side) => side * POINTS_PER_MM - 2 * MARGIN);
    const { workshop, logo } = style.letterhead;
    this.titleWidth = this.width - (workshop || logo ? LETTERHEAD_WIDTH + 12 : 0);
    this.#pen = pen;
    this.#style = style;
    askForNoScaling(pen);
  }

  /** The top of every page: a title beside the letterhead, and further lines over the whole width. */
  head(title: PdfBlock, lines: readonly PdfBlock[]): PdfBlock {
    const rule: PdfBlock = { height: 13, draw: (x, y) => this.#pen.rule(x, y + 3, this.width, 1.4) };
    const top = beside([
      [0, title],
      [this.width - LETTERHEAD_WIDTH, this.#letterhead()],
    ]);
    return stack([top, space(3), ...lines, rule]);
  }

  roomBelow(head: PdfBlock): number {
    return this.#height - head.height - FOOT_HEIGHT;
  }

  draw(chapters: readonly Chapter[]): void {
    const pages = chapters.flatMap((chapter) =>
      paginate(chapter.passages, this.roomBelow(chapter.head)).map((body) => ({ chapter, body })),
    );
    pages.forEach(({ chapter, body }, index) => {
      const text = translate(this.#style.language, 'paper.pageOf', { page: index + 1, pages: pages.length });
      const number = paragraph(this.#pen, [[{ text, size: 9, bold: true }]], this.width, { align: 'right' });
      this.#pen.newPage(this.width + 2 * MARGIN, this.#height + 2 * MARGIN);
      stack([chapter.head, ...body]).draw(MARGIN, MARGIN);
      for (const foot of [chapter.foot, number]) foot.draw(MARGIN, MARGIN + this.#height - 8);
    });
  }

  #letterhead(): PdfBlock {
    const pen = this.#pen;
    const { workshop, logo } = this.#style.letterhead;
    const name = shortened(pen, { text: printable(workshop), size: 9, bold: true }, 1.7 * LETTERHEAD_WIDTH);
    const nameBlock = paragraph(pen, [[name]], LETTERHEAD_WIDTH, { align: 'right' });
    if (!logo) return nameBlock;
    const drawLogo = (x: number, y: number): void =>
      void pen.document.image(logo, x + LETTERHEAD_WIDTH - LOGO.width, y, {
        fit: [LOGO.width, LOGO.height],
        align: 'right',
      });
    return stack([{ height: LOGO.height + 2, draw: drawLogo }, nameBlock]);
  }
}
