import type { ScanTarget } from '../../shared/api/cutting.ts';
import { TEXT_LIMITS } from '../../shared/values/text-limits.ts';
import { succeeded } from '../composables/outcome.ts';
import { router } from '../composables/router.ts';
import { send } from './queries.ts';

/** Opens what the text of a QR code stands for, or says why it cannot. A scanner types the text and presses Enter. */
export async function openScanned(text: string): Promise<void> {
  const outcome = await send('scan/find', { text: text.slice(0, TEXT_LIMITS.label) });
  if (succeeded(outcome)) await router.push(routeOf(outcome.value));
}

function routeOf(target: ScanTarget): string {
  if (target.kind === 'stock') return `/stock/materials/${target.materialId}?row=${target.stockId}`;
  if (target.kind === 'order') return `/orders/${target.orderId}`;
  const { orderId, planId, open, material, layout } = target;
  return open ? `/saw/${planId}?material=${material}&layout=${layout}` : `/orders/${orderId}/sheet?plan=${planId}`;
}
