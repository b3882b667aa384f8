// Which call makes which queries stale. A call that is added to the contract does not compile until it is listed here.
import type { CallName } from '../../shared/api/contract.ts';

const ORDERS = [
  'order/list',
  'saw/list',
  'order/get',
  'plan/get',
  'order/cost',
  'purchase/list',
  'review/get',
] as const;
const STOCK = ['material/list', 'stock/list', 'ledger/list', 'stock/value'] as const;
const PRODUCTS = ['product/list', 'product/get'] as const;
/** Plans reserve stock, and stock decides whether a plan holds, so each changes what the other shows. */
const BOOKS = [...ORDERS, ...STOCK] as const;
const STORAGE = ['data/status', 'backup/list'] as const;
export const QUERIES = [...BOOKS, ...PRODUCTS, ...STORAGE, 'settings/get', 'paper/preferences'] as const;

/** The calls whose answers are cached. */
export type QueryName = (typeof QUERIES)[number];

export const INVALIDATES: Record<Exclude<CallName, QueryName>, readonly QueryName[]> = {
  'settings/save': ['settings/get', 'stock/value', ...ORDERS],
  'paper/savePreferences': ['paper/preferences'],
  'paper/setLogo': ['paper/preferences'],

  'material/create': BOOKS,
  'material/save': BOOKS,
  'material/remove': BOOKS,
  'material/restore': BOOKS,
  'stock/add': BOOKS,
  'stock/save': BOOKS,
  'stock/remove': BOOKS,
  'stock/restore': BOOKS,
  'stock/saveMany': BOOKS,
  'stock/removeMany': BOOKS,
  'stock/restoreMany': BOOKS,
  'stock/convert': BOOKS,
  'stock/damage': BOOKS,
  'stock/deliver': BOOKS,
  'reservation/take': BOOKS,
  'reservation/giveBack': BOOKS,
  'stock/correct': BOOKS,
  'ledger/reverse': BOOKS,
  'stocktake/book': BOOKS,
  'purchase/mark': ['purchase/list'],
  'purchase/cancel': ['purchase/list'],

  'order/create': ORDERS,
  'order/createExample': BOOKS,
  'order/repeat': ORDERS,
  'order/save': BOOKS,
  'order/archive': ORDERS,
  'order/cancel': BOOKS,
  'order/remove': BOOKS,
  'order/restore': BOOKS,
  'order/setProduct': BOOKS,
  'order/undoRenewal': BOOKS,
  'parts/save': [...BOOKS, ...PRODUCTS],
  'product/create': PRODUCTS,
  'product/save': [...PRODUCTS, 'order/get'],
  'product/remove': [...PRODUCTS, 'order/get'],
  'product/restore': [...PRODUCTS, 'order/get'],
  'orderFile/open': [...BOOKS, ...PRODUCTS],
  'list/import': [...BOOKS, ...PRODUCTS],
  'list/undo': [...BOOKS, ...PRODUCTS],
  'list/redo': [...BOOKS, ...PRODUCTS],

  'planning/choose': BOOKS,
  'plan/revise': BOOKS,
  'plan/withdraw': BOOKS,
  'plan/markCut': BOOKS,
  'plan/undoCut': BOOKS,

  'data/move': STORAGE,
  // The page starts again after these.
  'data/useFolder': [],
  'data/startEmpty': [],
  'backup/restore': [],
  'data/keepDamaged': [],

  // The rest change nothing that a query reads.
  'backup/save': [],
  'backup/upload': [],
  'data/ping': [],
  'data/showFolder': [],
  'estimate/order': [],
  'estimate/product': [],
  'hand/draft': [],
  'hand/saveDraft': [],
  'labels/export': [],
  'labels/preview': [],
  'lengths/cancel': [],
  'lengths/progress': [],
  'lengths/start': [],
  'list/export': [],
  'list/preview': [],
  'log/save': [],
  'machine/export': [],
  'orderFile/preview': [],
  'orderFile/save': [],
  'parts/get': [],
  'plan/previewCut': [],
  'planning/around': [],
  'planning/cancel': [],
  'planning/moreTime': [],
  'planning/progress': [],
  'planning/restartRecut': [],
  'planning/result': [],
  'planning/start': [],
  'planning/startRecut': [],
  'planning/stop': [],
  'planning/tryNesting': [],
  'purchases/export': [],
  'report/export': [],
  'scan/find': [],
  'sheet/export': [],
  'sheet/exportMany': [],
  'sheet/preview': [],
  'stocktake/read': [],
  'stocktake/draft': [],
  'stocktake/saveDraft': [],
};

/** Sent with every typed cell, so their queries are fetched again only once the typing pauses. */
export const DEBOUNCED: readonly CallName[] = ['parts/save'];
