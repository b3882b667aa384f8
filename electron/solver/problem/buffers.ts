/** `larger`, with the contents of `old`. */
export function grown<Buffer extends Int32Array | Float64Array>(old: Buffer, larger: Buffer): Buffer {
  larger.set(old);
  return larger;
}
