// pdfkit shapes each new word from the font's tables, which is slow, and keeps it for good, at hundreds of bytes a sign.
// In most scripts a sign's place depends on the next sign alone, so words are pieced together from pairs instead.

interface Run {
  glyphs: unknown[];
  positions: { xAdvance: number }[];
  advanceWidth: number;
}

/** What is used of pdfkit's font, for which it has no public call. */
interface Font {
  layoutRun(text: string): Run;
  layoutCached(word: string): Run;
}

/** Accents that stand on their own, scripts that run from the right, and signs of two code units. */
const SHAPED_WHOLE = /[\p{M}\u0590-\u08ff\ufb1d-\ufeff\u{10000}-\u{10ffff}]/u;
const MAX_KEPT = 10_000;

/** For the document's current font. Kerning stays; ligatures go. */
export function shapeByPairs(document: PDFKit.PDFDocument): void {
  const font = (document as unknown as { _font: Font })._font;
  const pairs = new Map<string, Run>();

  function shapedPair(pair: string): Run {
    let run = pairs.get(pair);
    if (run) return run;
    run = font.layoutRun(pair);
    if (run.glyphs.length !== pair.length) run = font.layoutRun(pair[0]);
    if (pairs.size >= MAX_KEPT) pairs.clear();
    pairs.set(pair, run);
    return run;
  }

  font.layoutCached = (word) => {
    if (SHAPED_WHOLE.test(word)) return font.layoutRun(word);
    const run: Run = { glyphs: [], positions: [], advanceWidth: 0 };
    for (let sign = 0; sign < word.length; sign++) {
      const { glyphs, positions } = shapedPair(word.slice(sign, sign + 2));
      run.glyphs.push(glyphs[0]);
      run.positions.push(positions[0]);
      run.advanceWidth += positions[0].xAdvance;
    }
    return run;
  };
}
