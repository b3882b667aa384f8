import type { OrderRef } from '../../../shared/api/orders.ts';
import { useText } from '../../composables/use-text.ts';

export function orderTitle({ number, name }: Omit<OrderRef, 'id'>): string {
  return [number, name].filter(Boolean).join(' ') || useText().t('history.untitled');
}
