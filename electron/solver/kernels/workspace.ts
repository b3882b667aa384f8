import { KERNELS_BASE64 } from './binary.ts';

/** See kernels.wat. */
interface Kernels {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  addScaled(target: number, source: number, width: number, factor: number): void;
  addSquares(target: number, source: number, width: number): void;
  dot(a: number, b: number, width: number): number;
  keepBetter(target: number, without: number, shifted: number, width: number, gain: number): void;
}

// TypeScript declares WebAssembly only along with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

const PAGE = 65_536;
export const CELL = Float64Array.BYTES_PER_ELEMENT;

const compiled = new WebAssembly.Module(Uint8Array.from(atob(KERNELS_BASE64), (letter) => letter.charCodeAt(0)));

/** Scratch memory that the kernels work in. It is costly to make, so each user keeps one for all searches. */
export class Workspace {
  readonly kernels = new WebAssembly.Instance(compiled).exports;
  private cells = new Float64Array(this.kernels.memory.buffer);

  /** A view of at least `count` cells. Earlier views may stop working. */
  reserve(count: number): Float64Array<ArrayBuffer> {
    if (count > this.cells.length) {
      this.kernels.memory.grow(Math.ceil(((count - this.cells.length) * CELL) / PAGE));
      this.cells = new Float64Array(this.kernels.memory.buffer);
    }
    return this.cells;
  }
}
