import { once } from '../../../db/tables/actions.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import type { productsCalls } from '../../../shared/api/products.ts';
import type { Context } from '../context.ts';
import { setProductCount, undoRenewal } from './product-lines.ts';
import { createProduct, deleteProduct, listProducts, readProduct, readProductHead, saveProduct } from './products.ts';
import { readOrder } from './read-order.ts';

export const productsHandlers = (context: Context): Handlers<typeof productsCalls> => ({
  'product/list': () => listProducts(context.db),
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
  'order/undoRenewal': ({ id, ...line }) => {
    undoRenewal(context.db, id, line);
    return readOrder(context.db, id);
  },
});
