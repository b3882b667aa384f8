import { shallowRef } from 'vue';
import type { Backup, DataStatus } from '../../shared/api/desktop.ts';
import { DATABASE_UNUSABLE, UPLOAD_PIECE_BYTES } from '../../shared/api/transport.ts';
import type { Outcome } from '../../shared/failure.ts';
import { api, onFailure } from '../api.ts';
import { valueOrNotify } from '../ui/outcome.ts';

export const dataStatus = shallowRef<DataStatus>();

export async function refreshDataStatus(): Promise<void> {
  dataStatus.value = valueOrNotify(await api['data/status']({})) ?? dataStatus.value;
}

onFailure(({ code }) => {
  if (DATABASE_UNUSABLE.includes(code) && !dataStatus.value?.problem) void refreshDataStatus();
});

/** Nothing that the page holds is true of other data, so it begins again. */
export function showOtherData(): void {
  history.replaceState(null, '', '#/');
  location.reload();
}

export async function restoreFrom(source: Backup | File): Promise<Outcome<null>> {
  if (!(source instanceof File)) return api['backup/restore']({ name: source.name });
  const upload = crypto.randomUUID();
  for (let offset = 0; offset === 0 || offset < source.size; offset += UPLOAD_PIECE_BYTES) {
    const bytes = await asBase64(source.slice(offset, offset + UPLOAD_PIECE_BYTES));
    const sent = await api['backup/upload']({ upload, offset, bytes });
    if (!sent.ok) return sent;
  }
  return api['backup/restore']({ upload });
}

function asBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
