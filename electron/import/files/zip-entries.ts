// Lists a zip archive and unpacks single entries as a stream, so that nothing is trusted about their size.
import { crc32, createInflateRaw } from 'node:zlib';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';

export interface ZipEntry {
  name: string;
  /** As declared. An entry that unpacks to more is refused. */
  size: number;
  chunks(): AsyncGenerator<Buffer>;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const CHUNK_BYTES = 1 << 19;

export function zipEntries(zip: Buffer): ZipEntry[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Refusal('list.damaged');
  let at = zip.readUInt32LE(end + 16);
  if (at === IN_ZIP64_FIELD) at = Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48));

  const entries: ZipEntry[] = [];
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    if (zip.readUInt16LE(at + 8) & 1) throw new Refusal('list.password');
    const isDeflated = zip.readUInt16LE(at + 10) !== 0;
    const [nameBytes, extraBytes, commentBytes] = [28, 30, 32].map((field) => zip.readUInt16LE(at + field));
    const wide = zip64Fields(zip.subarray(at + 46 + nameBytes, at + 46 + nameBytes + extraBytes));
    const [size, packedSize, headerAt] = [24, 20, 42]
      .map((field) => zip.readUInt32LE(at + field))
      .map((value) => (value === IN_ZIP64_FIELD ? (wide.shift() ?? value) : value));
    const checksum = zip.readUInt32LE(at + 16);
    const start = headerAt + 30 + zip.readUInt16LE(headerAt + 26) + zip.readUInt16LE(headerAt + 28);
    const name = zip.toString('utf8', at + 46, at + 46 + nameBytes).replaceAll('\\', '/');
    entries.push({
      name,
      size,
      chunks: () => unpack(zip.subarray(start, start + packedSize), isDeflated, size, checksum),
    });
    at += 46 + nameBytes + extraBytes + commentBytes;
  }
  if (entries.reduce((total, { size }) => total + size, 0) > LIMITS.unpackedBytes)
    throw new Refusal('limit.unpackedBytes');
  return entries;
}

function zip64Fields(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const count = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length: count }, (_, field) => Number(extra.readBigUInt64LE(at + 4 + 8 * field)));
  }
  return [];
}

async function* unpack(
  packed: Buffer,
  isDeflated: boolean,
  declaredSize: number,
  checksum: number,
): AsyncGenerator<Buffer> {
  const chunks: AsyncIterable<Buffer> | Buffer[] = isDeflated
    ? createInflateRaw({ chunkSize: CHUNK_BYTES }).end(packed)
    : [packed];
  let [size, sum] = [0, 0];
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > declaredSize) throw new Refusal('list.largerThanDeclared');
    sum = crc32(chunk, sum);
    yield chunk;
  }
  // One changed byte can be a changed length.
  if (size < declaredSize || sum !== checksum) throw new Refusal('list.damaged');
}
