// A knapsack function in one dimension, as the list of its steps: the sizes at which the best value rises.
// Its length does not depend on the unit, and is mostly far below the number of sizes that a table would have.
import { grown } from '../../problem/buffers.ts';

export class StepList {
  length = 0;
  /** By step; both ascend. */
  size = new Float64Array(256);
  value = new Float64Array(256);
  node = new Int32Array(256);
  /** Every step ever made is a node: some copies of one member, added to an earlier node. Node 0 is empty. */
  nodes = 0;
  nodeSize = new Float64Array(1024);
  nodeValue = new Float64Array(1024);
  private member = new Int32Array(1024);
  private copies = new Int32Array(1024);
  private parent = new Int32Array(1024);
  private nextSize = new Float64Array(256);
  private nextValue = new Float64Array(256);
  private nextNode = new Int32Array(256);
  private capacity = 0;

  reset(capacity: number): void {
    this.capacity = capacity;
    this.length = this.nodes = 1;
    this.size[0] = this.value[0] = this.node[0] = 0;
  }

  /** The last step within a size. */
  stepAt(size: number): number {
    let low = 0;
    for (let high = this.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.size[middle] <= size) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Allows up to `most` copies of a member. Returns the work done. */
  add(member: number, size: number, value: number, most: number): number {
    if (most * size > this.capacity - size) return this.merge(member, 1, size, value, true);
    let work = 0;
    // Lots of 1, 2, 4, … copies add up to every number.
    for (let lot = 1; most > 0; most -= lot, lot *= 2) {
      const copies = Math.min(lot, most);
      work += this.merge(member, copies, copies * size, copies * value, false);
    }
    return work;
  }

  /** A node that holds one copy of a member alone, and is no step. */
  single(member: number, size: number, value: number): void {
    this.newNode(member, 1, 0, size, value);
  }

  /** The copies of each member that make up a node. */
  contents(node: number): Map<number, number> {
    const copies = new Map<number, number>();
    for (; node > 0; node = this.parent[node]) {
      copies.set(this.member[node], (copies.get(this.member[node]) ?? 0) + this.copies[node]);
    }
    return copies;
  }

  /** Merges the list with itself shifted. With `repeats`, the shifted list is the new one. */
  private merge(member: number, copies: number, shift: number, gain: number, repeats: boolean): number {
    const { size, value, node, length, capacity } = this;
    const room = repeats ? Math.min(capacity + 1, length * (1 + Math.floor(capacity / shift))) : 2 * length;
    if (this.nextSize.length < room) {
      [this.nextSize, this.nextValue] = [new Float64Array(2 * room), new Float64Array(2 * room)];
      this.nextNode = new Int32Array(2 * room);
    }
    const { nextSize, nextValue, nextNode } = this;
    const fromSize = repeats ? nextSize : size;
    const fromValue = repeats ? nextValue : value;
    const fromNode = repeats ? nextNode : node;
    nextSize[0] = nextValue[0] = nextNode[0] = 0;
    let count = 1;
    let top = 0;
    for (let old = 1, from = 0; ;) {
      const shifted = from < (repeats ? count : length) ? fromSize[from] + shift : Infinity;
      if (old < length && (size[old] < shifted || (size[old] === shifted && value[old] >= fromValue[from] + gain))) {
        if (value[old] > top) {
          nextSize[count] = size[old];
          nextValue[count] = top = value[old];
          nextNode[count++] = node[old];
        }
        old++;
      } else if (shifted <= capacity) {
        if (fromValue[from] + gain > top) {
          nextSize[count] = shifted;
          nextValue[count] = top = fromValue[from] + gain;
          nextNode[count++] = this.newNode(member, copies, fromNode[from], shifted, top);
        }
        from++;
      } else break;
    }
    [this.size, this.nextSize] = [nextSize, size];
    [this.value, this.nextValue] = [nextValue, value];
    [this.node, this.nextNode] = [nextNode, node];
    this.length = count;
    return 60 + 8 * (length + count);
  }

  private newNode(member: number, copies: number, parent: number, size: number, value: number): number {
    const node = this.nodes++;
    if (node === this.parent.length) {
      for (const key of ['member', 'copies', 'parent'] as const) this[key] = grown(this[key], new Int32Array(2 * node));
      for (const key of ['nodeSize', 'nodeValue'] as const) this[key] = grown(this[key], new Float64Array(2 * node));
    }
    this.member[node] = member;
    this.copies[node] = copies;
    this.parent[node] = parent;
    this.nodeSize[node] = size;
    this.nodeValue[node] = value;
    return node;
  }
}
