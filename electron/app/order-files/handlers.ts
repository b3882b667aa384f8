import { randomUUID } from 'node:crypto';
import { once } from '../../../db/tables/actions.ts';
import { createPartList } from '../../../db/tables/part-lists.ts';
import { allProducts, insertProduct, putProductLine } from '../../../db/tables/products.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import { ORDER_FILE, orderFileCalls, type OrderFile } from '../../../shared/api/office/order-file.ts';
import type { Sizing } from '../../../shared/api/parts.ts';
import { Refusal } from '../../../shared/failure.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import { safeFileName } from '../../export/file-name.ts';
import type { Context } from '../context.ts';
import { createOrder } from '../orders/edit-order.ts';
import { tidyName } from '../records/edits.ts';
import { anyOrder } from '../records/required.ts';
import { decodeOrderFile, encodeOrderFile } from './encoding.ts';
import { previewOf, takeMaterial } from './materials.ts';
import { addOffcutsOf, takePlan } from './plan.ts';
import { renumbered } from './rows.ts';
import { orderFileOf } from './write.ts';

export function orderFileHandlers(context: Context): Handlers<typeof orderFileCalls> {
  const decoded = (content: string): OrderFile => decodeOrderFile(Buffer.from(content, 'base64'));
  return {
    async 'orderFile/save'({ id }) {
      const { file, planLeftOut } = orderFileOf(context.db, id);
      const bytes = encodeOrderFile(file);
      // An order that is too large for a file is refused now, and not on the other computer.
      decodeOrderFile(bytes);
      const name = safeFileName([file.details.number, file.details.name], ORDER_FILE.extension);
      return { done: await context.host.saveFile({ name, bytes }), planLeftOut };
    },

    'orderFile/preview': ({ content }) => previewOf(context.db, decoded(content)),

    async 'orderFile/open'({ actionId, content, choices, ...wanted }) {
      const file = decoded(content);
      if (choices.length !== file.materials.length) throw new Refusal('orderFile.choices');
      const plans = (wanted.takePlan && file.plan) || [];
      let materialIds: number[] | undefined;
      const orderId = once(context.db, 'orderFile/open', actionId, () => {
        materialIds = file.materials.map((material, at) => takeMaterial(context, material, choices[at]));
        for (const plan of wanted.addOffcuts ? plans : [])
          addOffcutsOf(context, plan, materialIds[plan.materialId - 1]);
        return addOrder(context, file, materialIds);
      });
      // A call that is repeated finds the order there, with its plan if it got one.
      if (!materialIds || plans.length === 0) {
        return { orderId, plan: anyOrder(context.db, orderId).planId === null ? 'none' : 'whole', failure: null };
      }
      try {
        return {
          orderId,
          plan: (await takePlan(context, orderId, plans, materialIds)) ? 'whole' : 'partly',
          failure: null,
        };
      } catch (error) {
        if (error instanceof Refusal) return { orderId, plan: 'none', failure: error.failure };
        throw error;
      }
    },
  };
}

/** A product that the receiver has under the same name stays as it is: the order holds its own copy of the parts. */
function addOrder(context: Context, { details, parts, products }: OrderFile, materialIds: readonly number[]): number {
  const { db } = context;
  const listOf = (rows: OrderFile['parts'], sizing?: Sizing | null): number =>
    createPartList(
      db,
      rows.map((row) => ({ ...renumbered(row, (id) => materialIds[id - 1]), id: randomUUID() })),
      sizing,
    );
  const orderId = createOrder(context, details, listOf(parts));
  const productIds = new Map(allProducts(db).map(({ id, name }) => [materialKey(name), id]));
  for (const { name, count, sizing, sizes, parts: rows } of products) {
    const productId = productIds.get(materialKey(name)) ?? insertProduct(db, tidyName(name), listOf(rows, sizing));
    productIds.set(materialKey(name), productId);
    putProductLine(db, orderId, { productId, name, count, sizes, listId: listOf(rows, sizing) });
  }
  return orderId;
}
