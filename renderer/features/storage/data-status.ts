import { shallowRef } from 'vue';
import type { DataStatus } from '../../../shared/api/storage.ts';
import { DATABASE_UNUSABLE } from '../../../shared/api/transport.ts';
import { api, onFailure } from '../../transport/api.ts';
import { valueOrNotify } from '../../composables/outcome.ts';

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
