import type { Backup } from '../../../shared/api/storage.ts';
import { UPLOAD_PIECE_BYTES } from '../../../shared/api/transport.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { send } from '../../stores/queries.ts';
import { asBase64 } from '../../transport/as-base64.ts';

export async function restoreFrom(source: Backup | File): Promise<Outcome<null>> {
  if (!(source instanceof File)) return send('backup/restore', { name: source.name });
  const upload = crypto.randomUUID();
  for (let offset = 0; offset === 0 || offset < source.size; offset += UPLOAD_PIECE_BYTES) {
    const bytes = await asBase64(source.slice(offset, offset + UPLOAD_PIECE_BYTES));
    const sent = await send('backup/upload', { upload, offset, bytes });
    if (!sent.ok) return sent;
  }
  return send('backup/restore', { upload });
}
