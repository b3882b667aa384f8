// Which side of a drawn panel carries which of its four edges. Screens, paper and labels all go by this.

/** Of a drawing in which `x` runs to the right and `y` down. */
export type DrawnSide = 'top' | 'bottom' | 'left' | 'right';

const UNTURNED = ['top', 'bottom', 'left', 'right'] as const;
/** A quarter turn clockwise. Swapping the axes would mirror the panel, and band a handed part on the wrong end. */
const TURNED = ['right', 'left', 'top', 'bottom'] as const;

/** In the order of a panel's `edges`. A label shows its panel unturned. */
export function drawnSides(turned: boolean): readonly DrawnSide[] {
  return turned ? TURNED : UNTURNED;
}

export interface DrawnBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface EdgeLine {
  /** A position in the panel's `edges`. */
  edge: number;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** A line along each edge that is `banded`, `inset` inside the panel's box. */
export function bandedEdgeLines(banded: readonly boolean[], turned: boolean, box: DrawnBox, inset = 0): EdgeLine[] {
  const [left, right, top, bottom] = [box.x, box.x + box.width, box.y, box.y + box.height];
  const lines = {
    top: { x1: left, y1: top + inset, x2: right, y2: top + inset },
    bottom: { x1: left, y1: bottom - inset, x2: right, y2: bottom - inset },
    left: { x1: left + inset, y1: top, x2: left + inset, y2: bottom },
    right: { x1: right - inset, y1: top, x2: right - inset, y2: bottom },
  };
  return drawnSides(turned).flatMap((side, edge) => (banded[edge] ? [{ edge, ...lines[side] }] : []));
}
