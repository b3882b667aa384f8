import { byName } from '../../../db/search/text-keys.ts';
import { once } from '../../../db/tables/actions.ts';
import { productSummaries } from '../../../db/tables/products.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import type { productsCalls } from '../../../shared/api/products.ts';
import type { Context } from '../context.ts';
import {
  createProduct,
  deleteProduct,
  readProduct,
  readProductHead,
  saveProduct,
  setProductCount,
  undoRenewal,
} from './products.ts';
import { readOrder } from './read-order.ts';

export const productsHandlers = (context: Context): Handlers<typeof productsCalls> => ({
  'product/list': () => byName(productSummaries(context.db), (product) => product.name),
  'product/get': ({ id }) => readProduct(context.db, id),
  'product/create': ({ actionId, name, copyOf }) => {
    const { db } = context;
    const id = once(db, 'product/create', actionId, () => createProduct(db, name, copyOf));
    return readProduct(db, id);
  },
  'product/save': ({ id, revision, changes }) => {
    saveProduct(context.db, id, revision, changes);
    return readProductHead(context.db, id);
  },
  'product/remove': ({ id }) => {
    deleteProduct(context.db, id, true);
    return null;
  },
  'product/restore': ({ id }) => {
    deleteProduct(context.db, id, false);
    return readProduct(context.db, id);
  },
  'order/setProduct': (input) => {
    setProductCount(context.db, input);
    return readOrder(context.db, input.id);
  },
  'order/undoRenewal': ({ id, productId }) => {
    undoRenewal(context.db, id, productId);
    return readOrder(context.db, id);
  },
});
