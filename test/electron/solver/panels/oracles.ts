// Slow and plain calculations from the rules, with none of the product's code.

export const cutOf = ({ length, width, edges: [a, b, c, d] }) => [length - c - d, width - a - b];
const usableOf = ({ length, width, offcut }, { trim }) => [length, width].map((side) => side - (offcut ? 0 : 2 * trim));
const firstAxes = ({ firstCut }) => ({ rip: [1], cross: [0], any: [0, 1] })[firstCut];

/**
 * Tells whether the pieces in a bit mask can be sawn from one sheet. A piece is a position in the job's panels, or a
 * set of fronts: `{ fronts, axis }`, which one stage must set side by side on that axis.
 */
export function sawable(job, pieces) {
  const { kerf, stages } = job.saw;
  const known = new Map();
  // The least boxes from which the pieces come in so many stages, the first of which sets them side by side on `axis`.
  const boxes = (mask, left, axis) => {
    if ((mask & (mask - 1)) === 0) {
      const piece = pieces[Math.log2(mask)];
      if (piece.fronts) {
        const cuts = piece.fronts.map((front) => cutOf(job.parts[front]));
        const sides = (side) => cuts.map((cut) => cut[side]);
        const box = [0, 1].map((side) =>
          side === piece.axis ? sides(side).reduce((a, b) => a + kerf + b) : Math.max(...sides(side)),
        );
        return left >= (axis === piece.axis ? 1 : 2) ? [box] : [];
      }
      const panel = job.parts[piece];
      return panel.grain ? [cutOf(panel)] : [cutOf(panel), cutOf(panel).reverse()];
    }
    if (left === 0) return [];
    const key = (mask * 4 + left) * 2 + axis;
    if (known.has(key)) return known.get(key);
    const all = [...boxes(mask, left - 1, 1 - axis)];
    for (let first = (mask - 1) & mask; first > 0; first = (first - 1) & mask) {
      if ((first & mask & -mask) === 0) continue;
      // A set's fronts can be slices of this stage themselves.
      const isRun = pieces[Math.log2(first)]?.axis === axis;
      for (const a of isRun ? boxes(first, left, axis) : boxes(first, left - 1, 1 - axis)) {
        for (const b of boxes(mask ^ first, left, axis)) {
          all.push([0, 1].map((side) => (side === axis ? a[side] + kerf + b[side] : Math.max(a[side], b[side]))));
        }
      }
    }
    let narrowest = Infinity;
    const least = all
      .sort((a, b) => a[0] - b[0] || a[1] - b[1])
      .filter(([, width]) => width < narrowest && (narrowest = width));
    known.set(key, least);
    return least;
  };
  return (mask, sheet) => {
    const [length, width] = usableOf(sheet, job.saw);
    return firstAxes(job.saw).some((axis) =>
      boxes(mask, stages, axis).some((box) => box[0] <= length && box[1] <= width),
    );
  };
}

export const everyPiece = (job) => job.parts.flatMap(({ quantity }, panel) => Array(quantity).fill(panel));

/** The least [area uncut in mm², price of what is bought with the rack first, price]. */
export function exhaustiveScore(job, pieces = everyPiece(job)) {
  const fits = sawable(job, pieces);
  const known = new Map();
  const best = (mask, onHand) => {
    if (mask === 0) return [0, 0, 0];
    const key = `${mask} ${onHand}`;
    if (known.has(key)) return known.get(key);
    const lowest = mask & -mask;
    const plus = (score, ...more) => score.map((value, n) => value + more[n]);
    const piece = pieces[Math.log2(lowest)];
    const lost = (piece.fronts ?? [piece]).reduce((sum, panel) => sum + areaOf(job.parts[panel]), 0);
    const scores = [plus(best(mask ^ lowest, onHand), lost, 0, 0)];
    for (let some = mask; some > 0; some = (some - 1) & mask) {
      job.stock.forEach((sheet, row) => {
        if (!(some & lowest) || (onHand[row] === 0 && !sheet.canBuy) || !fits(some, sheet)) return;
        const rest = best(mask ^ some, onHand.with(row, Math.max(0, onHand[row] - 1)));
        scores.push(plus(rest, 0, job.rackFirst && onHand[row] === 0 ? sheet.price : 0, sheet.price));
      });
    }
    known.set(key, scores.sort(compareScores)[0]);
    return known.get(key);
  };
  return best(
    2 ** pieces.length - 1,
    job.stock.map(({ onHand }) => onHand),
  );
}

export const compareScores = (a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
const areaOf = (panel) => cutOf(panel).reduce((area, side) => (area * side) / 40_000, 1);

export function scoreOf(job, { layouts, uncut }) {
  const used = job.stock.map((_, row) =>
    layouts.reduce((sum, { stock: sheet, count }) => sum + (sheet === row ? count : 0), 0),
  );
  const total = (of) => job.stock.reduce((sum, sheet, row) => sum + sheet.price * of(used[row], sheet), 0);
  return [
    uncut.reduce((sum, { part: panel, quantity }) => sum + quantity * areaOf(job.parts[panel]), 0),
    job.rackFirst ? total((count, { onHand }) => Math.max(0, count - onHand)) : 0,
    total((count) => count),
  ];
}

/** From the coordinates alone: the pieces lie on the trimmed sheet, and whole kerfs part them in the saw's stages. */
export function comesApart(job, sheet, regions) {
  const { kerf, stages, trim } = job.saw;
  const margin = sheet.offcut ? 0 : trim;
  const boxes = regions.map(({ x, y, length, width }) => ({ from: [x, y], to: [x + length, y + width] }));
  const parted = (some, axis, left) => {
    if (some.length === 1) return true;
    const groups = [];
    let reach = -Infinity;
    for (const box of some.toSorted((a, b) => a.from[axis] - b.from[axis])) {
      if (box.from[axis] - kerf >= reach) groups.push([]);
      groups.at(-1).push(box);
      reach = Math.max(reach, box.to[axis]);
    }
    return left > 0 && groups.every((group) => parted(group, 1 - axis, left - 1));
  };
  const inside = ({ from, to }) =>
    Math.min(...from) >= margin && to[0] <= sheet.length - margin && to[1] <= sheet.width - margin;
  return boxes.every(inside) && firstAxes(job.saw).some((axis) => parted(boxes, axis, stages));
}
