// An order's own rows and those of its products, as one list. The page and the main process letter it alike.
import type { OrderProduct } from '../api/orders.ts';
import type { PartRow } from '../api/parts.ts';
import type { Material } from '../api/stock.ts';
import { pieceKey } from '../kinds/shape.ts';
import { isBlank, isComplete } from './part-faults.ts';
import { sizedName } from './sizing.ts';

export interface OrderLists {
  parts: { rows: readonly PartRow[] };
  products: readonly Pick<OrderProduct, 'name' | 'count' | 'parts'>[];
}

export interface OrderRow extends PartRow {
  /** The row as it stands in its list, and the product that holds that list. */
  source: PartRow;
  product?: OrderLists['products'][number];
  /** Of a product's row that is a grain group by itself: its pieces in one product. */
  perSet?: number;
}

/** Products are multiplied out. The blank rows at the end of each list are left out. */
export function listedRows({ parts, products }: OrderLists): OrderRow[] {
  const filled = (rows: readonly PartRow[]): PartRow[] => rows.slice(0, rows.findLastIndex((row) => !isBlank(row)) + 1);
  const titles = products.map((product) => sizedName(product.name, product.parts.sizing));
  return [
    ...filled(parts.rows).map((row) => ({ ...row, source: row })),
    ...products.flatMap((product, at) => {
      const namesakes = titles.slice(0, at).filter((title) => title === titles[at]).length;
      const groupTitle = namesakes > 0 ? `${titles[at]} (${namesakes + 1})` : titles[at];
      return filled(product.parts.rows).map((row) => ({
        ...inProduct(row, titles[at], product.count),
        ...(row.group && groupIn(groupTitle, row, product.parts.rows)),
        source: row,
        product,
      }));
    }),
  ];
}

/** The label names the product, so that at the saw a chair's legs are not taken for a table's. */
function inProduct(row: PartRow, title: string, count: number): PartRow {
  return isBlank(row) ? row : { ...row, label: labelIn(title, row), quantity: row.quantity && row.quantity * count };
}

/** The fronts of each product make sets of their own, even where two lines have the same name and size. */
function groupIn(title: string, row: PartRow, rows: readonly PartRow[]): Pick<OrderRow, 'group' | 'perSet'> {
  const isAlone = rows.every(
    (other) => other === row || other.group !== row.group || other.materialId !== row.materialId,
  );
  return { group: `${title} · ${row.group}`, ...(isAlone && row.quantity && { perSet: row.quantity }) };
}

function labelIn(title: string, { label }: PartRow): string {
  return label.trim() === '' ? title : `${title} · ${label}`;
}

/**
 * The rows that take each letter, in the order of the letters. Equal parts of one name share theirs, unless they are in
 * a grain group, which tells them apart. Blank rows and bought-in items take none.
 */
export function rowsByMark(rows: readonly OrderRow[], isItem: (materialId: number) => boolean): OrderRow[][] {
  const lettered = rows.filter((row) => !isBlank(row) && !(row.materialId !== null && isItem(row.materialId)));
  const sameParts = Map.groupBy(lettered, (row) => {
    const name = row.source.label.trim() || row.product?.name;
    if (!name || !isComplete(row) || row.group) return row;
    // The books take a piece for its mirror image, but one row has only one pair of angles.
    return [row.materialId, pieceKey(row), row.angleStart, row.angleEnd, name].join(' ');
  });
  return [...sameParts.values()];
}

const MAX_PRODUCTS_IN_LABEL = 3;

/** Rows that share a letter, as one. Its label names their products, but none of their sizes. */
export function mergedRow(rows: readonly OrderRow[]): OrderRow {
  const [first] = rows;
  if (rows.length === 1) return first;
  const quantity = rows.reduce((sum, row) => sum + (row.quantity ?? 0), 0);
  if (rows.every(({ label }) => label === first.label)) return { ...first, quantity };
  const names = [...new Set(rows.map(({ product }) => product?.name))];
  const namesAll = !names.includes(undefined) && names.length <= MAX_PRODUCTS_IN_LABEL;
  return { ...first, quantity, label: namesAll ? labelIn(names.join(', '), first.source) : first.source.label };
}

/** The mark of each row as it stands in its list. */
export function marksOf(
  lists: OrderLists,
  materials: ReadonlyMap<number, Pick<Material, 'kind'>>,
): Map<PartRow, number> {
  const lettered = rowsByMark(listedRows(lists), (id) => materials.get(id)?.kind === 'item');
  return new Map(lettered.flatMap((rows, mark) => rows.map(({ source }) => [source, mark])));
}
