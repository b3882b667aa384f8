// The order with which V. Petković showed the method in 1983: frames from 4 m steel strip, without kerf.
import type { Database } from '../../../db/database.ts';
import { findMaterialNamed } from '../../../db/tables/materials.ts';
import type { Language } from '../../../shared/messages/language.ts';
import { translator } from '../../../shared/messages/translate.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import type { Context } from '../context.ts';
import { addStock } from '../inventory/edit-stock.ts';
import { createMaterial } from '../inventory/materials.ts';
import { activeStock } from '../model/availability.ts';
import { anyOrder } from '../records/required.ts';
import { createOrder } from './edit-order.ts';
import { saveParts } from './save-parts.ts';

const STRIP_CM = 400;
const PIECES_BY_CM = { 55: 2560, 68: 1460, 69: 2920, 73: 7160, 123: 640, 128: 1280, 145: 1460, 148: 2300 };

export function createExample(context: Context, language: Language): number {
  const { db } = context;
  const t = translator(language);
  const name = isInRealUse(db, t('sample.material')) ? t('sample.ownMaterial') : t('sample.material');
  const namesake = findMaterialNamed(db, name);
  const materialId = namesake?.status === 'active' ? namesake.id : createMaterial(db, { name });
  if (activeStock(db, materialId).length === 0)
    addStock(context, materialId, 'bar', { length: STRIP_CM * UNIT_LENGTH.cm });

  const orderId = createOrder(context, { number: '1983', name: t('sample.order'), note: t('sample.note'), unit: 'cm' });
  const put = Object.entries(PIECES_BY_CM).map(([cm, quantity]) => {
    const length = Number(cm) * UNIT_LENGTH.cm;
    return { id: `example-${cm}`, label: '', materialId, length, quantity, angleStart: 0, angleEnd: 0, unread: {} };
  });
  saveParts(db, { listId: anyOrder(db, orderId).listId, put });
  return orderId;
}

/** The example must not reserve the workshop's own strip, nor be planned with its saw and lengths. */
function isInRealUse(db: Database, name: string): boolean {
  const material = findMaterialNamed(db, name);
  if (!material) return false;
  const { id, status, kerf, trimStart, trimEnd } = material;
  const hasOwnStock = activeStock(db, id).some((row) => row.length !== STRIP_CM * UNIT_LENGTH.cm || row.onHand > 0);
  return status !== 'active' || kerf + trimStart + trimEnd > 0 || hasOwnStock;
}
