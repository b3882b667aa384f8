// Finds a page of orders in a time that hardly grows with the history. A filter that few orders pass gives those
// from its own index, to be sorted. If all filters let many pass, a walk in the sort's order soon fills the page.
import type { OrderQuery } from '../../shared/api/orders.ts';
import type { Database } from '../database.ts';
import { column } from '../sql.ts';
import { gramsQuery, searchWords } from './text-keys.ts';

const FEW = 200;

const SORTS: Readonly<Record<OrderQuery['sort'], { key: string; index: string }>> = {
  created: { key: 'createdOn', index: 'ordersByCreation' },
  number: { key: 'numberKey', index: 'ordersByNumber' },
  name: { key: 'nameKey', index: 'ordersByName' },
  customer: { key: 'customerKey', index: 'ordersByCustomer' },
  dueDate: { key: 'dueDate', index: 'ordersByDueDate' },
  state: { key: 'stateKey', index: 'ordersByProgress' },
};

interface Filter {
  /** Tests one order. */
  condition: string;
  /** Selects, from an index, the ids of the orders that pass. */
  candidates: string;
}

export function searchOrders(db: Database, query: OrderQuery): number[] {
  const words = searchWords(query.search);
  const values = {
    ...query,
    ...Object.fromEntries(words.map((word, position) => [`word${position}`, word])),
    grams: gramsQuery(words),
    states: JSON.stringify(query.states),
    archived: Number(query.archived),
    from: query.from ?? '0',
    to: query.to ?? '9',
  };
  const filters = filtersOf(query, words.length);
  const few = fewCandidates(db, filters, values);
  const { key, index } = SORTS[query.sort];
  const source = few
    ? '(SELECT value FROM json_each(@few)) CROSS JOIN orders ON id = value'
    : `orders INDEXED BY ${index}`;
  const direction = query.descending ? 'DESC' : 'ASC';
  const sql = `SELECT id FROM ${source} WHERE ${['NOT deleted', ...filters.map((filter) => filter.condition)].join(' AND ')}
    ORDER BY ${key} ${direction} NULLS LAST, id ${direction} LIMIT @limit OFFSET @offset`;
  return column(db, sql, { ...values, few: JSON.stringify(few) });
}

function filtersOf(query: OrderQuery, words: number): Filter[] {
  const onOrders = (condition: string): Filter => ({
    condition,
    candidates: `SELECT id FROM orders WHERE ${condition}`,
  });
  const holdsWords = Array.from({ length: words }, (_, position) => `instr(text, @word${position})`).join(' AND ');
  const filters = [
    query.states.length > 0 && onOrders('state IN (SELECT value FROM json_each(@states))'),
    query.archived !== null && onOrders('archived = @archived'),
    (query.from ?? query.to) !== undefined && onOrders(`${SORTS[query.date].key} BETWEEN @from AND @to`),
    query.materialId !== undefined && {
      condition: 'EXISTS (SELECT 1 FROM orderMaterials WHERE orderId = id AND materialId = @materialId)',
      candidates: 'SELECT orderId FROM orderMaterials WHERE materialId = @materialId',
    },
    words > 0 && {
      condition: `(SELECT ${holdsWords} FROM orderTexts WHERE orderId = id)`,
      candidates: `SELECT orderId FROM orderSearch CROSS JOIN orderTexts ON orderId = orderSearch.rowid
        WHERE orderSearch MATCH @grams AND ${holdsWords}`,
    },
  ];
  return filters.filter((filter) => filter !== false);
}

function fewCandidates(db: Database, filters: readonly Filter[], values: object): number[] | null {
  for (const { candidates } of filters) {
    const ids = column<number>(db, `${candidates} LIMIT ${FEW + 1}`, values);
    if (ids.length <= FEW) return ids;
  }
  return null;
}
