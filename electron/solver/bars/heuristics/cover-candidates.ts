/** The patterns that are still possible, each as a run of slots with one piece in each. */
export class CoverCandidates {
  count = 0;
  readonly pattern: Int32Array;
  readonly start: Int32Array;
  readonly item: Int32Array;
  /** The reciprocal of the slot's message; see belief-propagation.ts. */
  readonly rivals: Float64Array;

  constructor(patterns: number, slots: number) {
    this.pattern = new Int32Array(patterns);
    this.start = new Int32Array(patterns + 1);
    this.item = new Int32Array(slots);
    this.rivals = new Float64Array(slots).fill(1);
  }

  /** Copies those of `parent` that the open demands allow, but for `banned`. The parent may be this very object. */
  inherit(parent: CoverCandidates, open: Int32Array, banned: number): void {
    const { start, item, rivals, pattern } = this;
    const total = parent.count;
    let count = 0;
    let slots = 0;
    for (let choice = 0, from = 0; choice < total; choice++) {
      const end = parent.start[choice + 1];
      let allowed = choice !== banned;
      for (let slot = from, copies = 0; slot < end && allowed; slot++) {
        copies = slot > from && parent.item[slot] === parent.item[slot - 1] ? copies + 1 : 1;
        allowed = copies <= open[parent.item[slot]];
      }
      if (allowed) {
        for (let slot = from; slot < end; slot++, slots++) {
          item[slots] = parent.item[slot];
          rivals[slots] = parent.rivals[slot];
        }
        pattern[count++] = parent.pattern[choice];
        start[count] = slots;
      }
      from = end;
    }
    this.count = count;
  }
}
