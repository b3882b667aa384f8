// What a problem of panels adds to its items, stocks and patterns. Only the panel solver looks inside.

/** With a kerf added to each side. An item is known by its rectangle in every problem that derives from one job. */
export interface Rectangle {
  length: number;
  width: number;
  /** A piece that may lie either way. */
  turnable: boolean;
}

export interface Repeated<Member> {
  repeat: number;
  members: Member[];
}

export interface RectangleRun {
  rectangle: Rectangle;
  turned: boolean;
  repeat: number;
}

/** A sheet is cut into strips, a strip into stacks, and a stack into pieces. With two stages a stack is one piece. */
export interface Placement<Run = RectangleRun> {
  /** The strips lie across the sheet, not along it. */
  crossFirst: boolean;
  strips: Repeated<Repeated<Run>>[];
}

export function rectangleFits({ length, width, turnable }: Rectangle, room: Rectangle): boolean {
  return (length <= room.length && width <= room.width) || (turnable && width <= room.length && length <= room.width);
}
