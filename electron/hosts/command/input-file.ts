import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { errorCode } from '../../app/explain-error.ts';

/** One byte past the limit is enough to refuse a file or a pipe, however large it is. */
export async function readInputFile(path: string): Promise<Buffer> {
  const bytes = await buffer(createReadStream(path, { end: LIMITS.fileBytes, highWaterMark: 1 << 20 })).catch(
    (error) => {
      throw new Refusal('solve.cannotOpen', { file: path, cause: errorCode(error) });
    },
  );
  if (bytes.length > LIMITS.fileBytes) throw new Refusal('limit.fileBytes');
  return bytes;
}
