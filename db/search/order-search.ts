// Finds a page of orders in a time that hardly grows with the history. A filter that few orders pass gives those
// from its own index, to be sorted. If all filters let many pass, a walk in the sort's order soon fills the page.
import type { OrderQuery } from '../../shared/api/orders.ts';
import type { Database } from '../database.ts';
import { all, column } from '../sql.ts';
import { gramsQuery, searchableText, searchWords } from './text-keys.ts';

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
  const naming = materialsNamedBy(db, words);
  const values = {
    ...query,
    ...Object.fromEntries(words.map((word, position) => [`word${position}`, word])),
    ...Object.fromEntries(words.map((word, position) => [`grams${position}`, gramsQuery([word])])),
    ...Object.fromEntries(naming.map((ids, position) => [`materials${position}`, JSON.stringify(ids)])),
    grams: gramsQuery(words.filter((_, position) => naming[position].length === 0)),
    states: JSON.stringify(query.states),
    archived: Number(query.archived),
    from: query.from ?? '0',
    to: query.to ?? '9',
  };
  const filters = [...filtersOf(query), ...wordFilters(naming)];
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

function filtersOf(query: OrderQuery): Filter[] {
  const onOrders = (condition: string): Filter => ({
    condition,
    candidates: `SELECT id FROM orders WHERE ${condition}`,
  });
  const filters = [
    query.states.length > 0 && onOrders('state IN (SELECT value FROM json_each(@states))'),
    query.archived !== null && onOrders('archived = @archived'),
    (query.from ?? query.to) !== undefined && onOrders(`${SORTS[query.date].key} BETWEEN @from AND @to`),
    query.materialId !== undefined && {
      condition: 'EXISTS (SELECT 1 FROM orderMaterials WHERE orderId = id AND materialId = @materialId)',
      candidates: 'SELECT orderId FROM orderMaterials WHERE materialId = @materialId',
    },
  ];
  return filters.filter((filter) => filter !== false);
}

/** By word, the materials whose name holds it. Names are not in the orders' texts, so that renaming one changes none. */
function materialsNamedBy(db: Database, words: readonly string[]): number[][] {
  const materials = words.length > 0 ? all<{ id: number; name: string }>(db, 'SELECT id, name FROM materials') : [];
  const texts = materials.map(({ id, name }) => ({ id, text: searchableText([name]) }));
  return words.map((word) => texts.filter(({ text }) => text.includes(word)).map(({ id }) => id));
}

/** One filter for all words that name no material, and one for each that may also stand for a material. */
function wordFilters(naming: readonly number[][]): Filter[] {
  const inText = (positions: number[], grams: string): Filter => {
    const holdsWords = positions.map((position) => `instr(text, @word${position})`).join(' AND ');
    return {
      condition: `(SELECT ${holdsWords} FROM orderTexts WHERE orderId = id)`,
      candidates: `SELECT orderId FROM orderSearch CROSS JOIN orderTexts ON orderId = orderSearch.rowid
        WHERE orderSearch MATCH @${grams} AND ${holdsWords}`,
    };
  };
  const inTextOrMaterial = (position: number): Filter => {
    const { condition, candidates } = inText([position], `grams${position}`);
    const ofMaterials = `SELECT orderId FROM orderMaterials
      WHERE materialId IN (SELECT value FROM json_each(@materials${position}))`;
    return {
      condition: `(${condition} OR EXISTS (${ofMaterials} AND orderId = orders.id))`,
      candidates: `${ofMaterials} UNION ALL ${candidates}`,
    };
  };
  const { plain = [], named = [] } = Object.groupBy(naming.keys(), (at) => (naming[at].length ? 'named' : 'plain'));
  return [...(plain.length > 0 ? [inText(plain, 'grams')] : []), ...named.map(inTextOrMaterial)];
}

function fewCandidates(db: Database, filters: readonly Filter[], values: object): number[] | null {
  for (const { candidates } of filters) {
    const ids = column<number>(db, `${candidates} LIMIT ${FEW + 1}`, values);
    if (ids.length <= FEW) return [...new Set(ids)];
  }
  return null;
}
