// Reads a PDF back with another library than the one that wrote it.
import { getDocument, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** DejaVu's capitals and descenders, in font sizes. */
const ABOVE_BASELINE = 0.76;
const BELOW_BASELINE = 0.22;

const plainSpaces = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Each page with its text in drawing order, and a box for every string, in points from the top left. */
export async function readPdf(bytes: Uint8Array) {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: VerbosityLevel.ERRORS });
  const document = await task.promise;
  const pages = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const [, , width, height] = page.view;
    const { items } = await page.getTextContent();
    const boxes = items
      .filter(({ str }) => str.trim())
      .map(({ str, transform: [level, upward, , , x, baseline], width: length }) => {
        const [size, y] = [Math.hypot(level, upward), height - baseline];
        const [above, below] = [ABOVE_BASELINE * size, BELOW_BASELINE * size];
        const box =
          upward > level
            ? { left: x - above, right: x + below, top: y - length, bottom: y }
            : { left: x, right: x + length, top: y - above, bottom: y + below };
        return { text: plainSpaces(str), size, ...box };
      });
    pages.push({ width, height, boxes, text: boxes.map(({ text }) => text).join(' ') });
  }
  await task.destroy();
  return pages;
}

export async function pdfText(bytes: Uint8Array) {
  return (await readPdf(bytes)).map(({ text }) => text).join('\n');
}

/** Strings that lie on each other, or nearer to the page's edge than `margin`. */
export function misplacedText(pages, margin: number) {
  return pages.flatMap(({ width, height, boxes }, index) =>
    boxes.flatMap((box, i) => {
      const place = `page ${index + 1}: “${box.text}”`;
      const outside = Math.min(box.left, box.top, width - box.right, height - box.bottom) < margin;
      const covered = boxes
        .slice(0, i)
        .filter((other) => box.left < other.right - 0.1 && other.left < box.right - 0.1)
        .filter((other) => box.top < other.bottom && other.top < box.bottom);
      return [...(outside ? [`${place} is outside`] : []), ...covered.map(({ text }) => `${place} is on “${text}”`)];
    }),
  );
}
