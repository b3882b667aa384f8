import type { OrderRef } from '../../../shared/api/order-ref.ts';
import { t } from '../../composables/text.ts';

export function orderTitle({ number, name }: Omit<OrderRef, 'id'>): string {
  return [number, name].filter(Boolean).join(' ') || t('history.untitled');
}
