// Everything on paper is measured before it is drawn, so that pages break only between blocks.

export interface PdfBlock {
  height: number;
  draw(x: number, y: number): void;
}

export function space(height: number): PdfBlock {
  return { height, draw: () => {} };
}

/** Keeps only the height, and makes the block again to draw it, so that a long document is never in memory whole. */
export function remade(height: number, make: () => PdfBlock): PdfBlock {
  return { height, draw: (x, y) => make().draw(x, y) };
}

export function heightOf(blocks: readonly PdfBlock[]): number {
  return blocks.reduce((sum, block) => sum + block.height, 0);
}

/** One below the other. */
export function stack(blocks: readonly PdfBlock[]): PdfBlock {
  return {
    height: heightOf(blocks),
    draw(x, y) {
      for (const block of blocks) {
        block.draw(x, y);
        y += block.height;
      }
    },
  };
}

/** Side by side, each at its distance from the left, with their tops level. */
export function beside(columns: readonly [left: number, block: PdfBlock][]): PdfBlock {
  return {
    height: Math.max(0, ...columns.map(([, block]) => block.height)),
    draw: (x, y) => columns.forEach(([left, block]) => block.draw(x + left, y)),
  };
}
