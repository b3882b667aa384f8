// Nested mitres from first principles, with none of the product's code.

export function posesOf({ angleStart: s, angleEnd: e }, turning = 'any') {
  const poses = [
    [s, e],
    [-e, -s],
    [e, s],
    [-s, -e],
  ];
  return poses.slice(0, { none: 1, flat: 2, any: 4 }[turning]);
}

const radians = (angle) => (Math.abs(angle) * Math.PI) / 180;

/** From one long point to the next, so that the cut has room on the top edge and on the bottom edge. */
function leastGap({ depth, kerf }, end, start) {
  const setBack = (angle, edge) => (edge * angle > 0 ? Math.floor(depth * Math.tan(radians(angle)) + 1e-5) : 0);
  const cut = Math.ceil(kerf / Math.cos(Math.max(radians(end), radians(start))) - 1e-6);
  return Math.max(...[1, -1].map((edge) => cut - setBack(end, edge) - setBack(start, edge)));
}

const known = new WeakMap();

/** The least length of so many pieces of each part, over every order and every pose. */
export function shortestRow({ saw, parts }, quantities) {
  if (!known.has(parts)) known.set(parts, new Map());
  const rests = known.get(parts);
  const rest = (left, end) => {
    const key = `${left} ${end}`;
    if (!rests.has(key)) {
      const ways = parts.flatMap((part, i) =>
        left[i] === 0
          ? []
          : posesOf(part, saw.turning).map(
              ([s, e]) => (end === null ? 0 : leastGap(saw, end, s)) + part.length + rest(left.with(i, left[i] - 1), e),
            ),
      );
      rests.set(key, ways.length > 0 ? Math.min(...ways) : 0);
    }
    return rests.get(key);
  };
  return rest(quantities, null);
}

/** The top edge is at y = 0. Pieces are `{ at, length, angleStart, angleEnd }`. */
export function polygonOf({ at, length, angleStart, angleEnd }, depth) {
  const back = (angle) => depth * Math.tan(radians(Math.max(0, angle)));
  return [
    [at + back(angleStart), 0],
    [at + length - back(angleEnd), 0],
    [at + length - back(-angleEnd), depth],
    [at + back(-angleStart), depth],
  ];
}

/** What the blade takes away at the two ends of a piece. */
export function bladePaths(piece, { depth, kerf }) {
  const [topLeft, topRight, bottomRight, bottomLeft] = polygonOf(piece, depth);
  const path = (top, bottom, width) => [top, [top[0] + width, 0], [bottom[0] + width, depth], bottom];
  return [
    path(topLeft, bottomLeft, -kerf / Math.cos(radians(piece.angleStart))),
    path(topRight, bottomRight, kerf / Math.cos(radians(piece.angleEnd))),
  ];
}

/** Whether two convex polygons have more than an edge in common, by the separating axis theorem. */
export function intersect(one, other) {
  const isApart = ([x, y], [nextX, nextY]) => {
    const length = Math.hypot(nextX - x, nextY - y);
    const [a, b] = [one, other].map((corners) =>
      corners.map(([px, py]) => ((px - x) * (nextY - y) - (py - y) * (nextX - x)) / length),
    );
    return Math.min(...a) > Math.max(...b) - 0.01 || Math.min(...b) > Math.max(...a) - 0.01;
  };
  return ![one, other].some((corners) =>
    corners.some((corner, n) => isApart(corner, corners[(n + 1) % corners.length])),
  );
}
