// A PDF being drawn, in points from the top left of the page.
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { Box } from '../../../shared/bars/bar-geometry.ts';
import { shapeByPairs } from './shaping.ts';

export const POINTS_PER_MM = 72 / 25.4;
export const BLACK = '#000';
export const WHITE = '#fff';

/** Absolute paths. The fonts are embedded, so paper looks the same on every computer. */
export interface Fonts {
  regular: string;
  bold: string;
}

export interface Words {
  text: string;
  size: number;
  bold?: boolean;
}

export interface Pdf {
  bytes: Uint8Array;
  pages: number;
}

export class Pen {
  readonly document: PDFKit.PDFDocument;
  readonly #fonts: Fonts;
  #pages = 0;

  constructor(fonts: Fonts, title: string, language: string) {
    this.#fonts = fonts;
    // Naming a font here keeps pdfkit from loading Helvetica, whose file is not in our bundle.
    this.document = new PDFDocument({
      autoFirstPage: false,
      font: fonts.regular,
      lang: language,
      displayTitle: true,
      info: { Title: title, Creator: 'Kroj' },
    });
    for (const font of [fonts.regular, fonts.bold]) shapeByPairs(this.document.font(font));
  }

  newPage(width: number, height: number): void {
    this.document.addPage({ size: [width, height], margin: 0 });
    this.#pages++;
  }

  widthOf(words: Words): number {
    return this.#inStyleOf(words).widthOfString(words.text);
  }

  write(words: Words, x: number, baseline: number): void {
    this.#inStyleOf(words).text(words.text, x, baseline, { lineBreak: false, baseline: 'alphabetic' });
  }

  /** Centred both ways by the height of capitals and digits. */
  writeCentred(words: Words, { x, y, width, height }: Box): void {
    this.write(words, x + (width - this.widthOf(words)) / 2, y + height / 2 + 0.365 * words.size);
  }

  /** Centred, and read from bottom to top. */
  writeUpward(words: Words, box: Box): void {
    this.document.save().rotate(-90, { origin: [box.x + box.width / 2, box.y + box.height / 2] });
    this.writeCentred(words, box);
    this.document.restore();
  }

  rule(x: number, y: number, width: number, weight: number): void {
    this.document
      .moveTo(x, y)
      .lineTo(x + width, y)
      .lineWidth(weight)
      .stroke();
  }

  frame({ x, y, width, height }: Box, weight: number, radius = 0): void {
    if (radius) this.document.roundedRect(x, y, width, height, radius);
    else this.document.rect(x, y, width, height);
    this.document.lineWidth(weight).stroke();
  }

  fill({ x, y, width, height }: Box, colour: string): void {
    this.document.save().rect(x, y, width, height).fill(colour).restore();
  }

  async finish(): Promise<Pdf> {
    this.document.end();
    return { bytes: await buffer(this.document), pages: this.#pages };
  }

  #inStyleOf({ size, bold }: Words): PDFKit.PDFDocument {
    return this.document.font(bold ? this.#fonts.bold : this.#fonts.regular, size);
  }
}
