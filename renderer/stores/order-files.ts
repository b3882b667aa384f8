import { defineStore } from 'pinia';
import { shallowReactive } from 'vue';
import { ORDER_FILE, type OrderFilePreview } from '../../shared/api/office/order-file.ts';
import type { Outcome } from '../../shared/failure.ts';
import { readAsBase64 } from '../transport/as-base64.ts';
import { valueOrNotify } from '../composables/outcome.ts';
import { flushPendingSaves } from '../composables/pending-saves.ts';
import { say, t } from '../composables/text.ts';
import { notify } from '../composables/toasts.ts';
import { invalidate, send } from './queries.ts';

export function isOrderFile({ name }: { name: string }): boolean {
  return name.toLowerCase().endsWith(`.${ORDER_FILE.extension}`);
}

/** Order files that were picked, dropped or double-clicked. Each waits for its turn in the dialog. */
export const useOrderFiles = defineStore('order-files', () => {
  const waiting = shallowReactive<(OrderFilePreview & { content: string; key: symbol })[]>([]);

  async function offer(content: Outcome<string>, name: string): Promise<void> {
    const preview = content.ok ? await send('orderFile/preview', { content: content.value }) : content;
    if (!preview.ok) return void notify(`${name}: ${say(preview.failure)}`, { tone: 'danger' });
    await invalidate(['material/list']);
    if (content.ok) waiting.push({ ...preview.value, content: content.value, key: Symbol() });
  }

  async function offerFile(file: File): Promise<void> {
    await offer(await readAsBase64(file, file.name), file.name);
  }

  async function save(id: number): Promise<void> {
    await flushPendingSaves();
    const saved = valueOrNotify(await send('orderFile/save', { id }));
    if (saved?.done) notify(t(saved.planLeftOut ? 'orderFile.savedWithoutPlan' : 'orderFile.saved'));
  }

  return { waiting, offer, offerFile, save };
});
