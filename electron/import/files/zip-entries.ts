// Lists a zip archive and unpacks single entries as streams, checking their declared sizes and checksums.
import { crc32 } from 'node:zlib';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';

export interface ZipEntry {
  name: string;
  size: number;
  chunks(): AsyncGenerator<Buffer>;
}

export async function zipEntries(bytes: Buffer): Promise<ZipEntry[]> {
  // The sizes are checked here, so that each fault gets its own message.
  const zip = await fromBufferPromise(bytes, { validateEntrySizes: false });
  const entries: ZipEntry[] = [];
  for await (const entry of zip.eachEntry()) {
    if (entry.isEncrypted()) throw new Refusal('list.password');
    entries.push({ name: entry.fileName, size: entry.uncompressedSize, chunks: () => unpack(zip, entry) });
  }
  if (entries.reduce((total, { size }) => total + size, 0) > LIMITS.unpackedBytes)
    throw new Refusal('limit.unpackedBytes');
  return entries;
}

async function* unpack(zip: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  let [size, checksum] = [0, 0];
  for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > entry.uncompressedSize) throw new Refusal('list.largerThanDeclared');
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  // One changed byte can be a changed length.
  if (size < entry.uncompressedSize || checksum !== entry.crc32) throw new Refusal('list.damaged');
}
