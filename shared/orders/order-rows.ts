// An order's own rows and those of its products, as one list. The page and the main process letter it alike.
import type { OrderProduct } from '../api/orders.ts';
import type { PartRow } from '../api/parts.ts';
import { pieceKey } from '../kinds/shape.ts';
import { isBlank, isComplete } from './part-faults.ts';
import { sizedName } from './sizing.ts';

export interface OrderLists {
  parts: { rows: readonly PartRow[] };
  products: readonly Pick<OrderProduct, 'name' | 'count' | 'parts'>[];
}

/** A row as it stands in its list, and the product that holds that list. */
interface PlacedRow {
  source: PartRow;
  product?: OrderLists['products'][number];
}

export interface OrderRow extends PartRow, PlacedRow {
  /** Of a product's row that is a grain group by itself: its pieces in one product. */
  perSet?: number;
}

/** Products are multiplied out. The blank rows at the end of each list are left out. */
export function listedRows({ parts, products }: OrderLists): OrderRow[] {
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

function filled(rows: readonly PartRow[]): PartRow[] {
  return rows.slice(0, rows.findLastIndex((row) => !isBlank(row)) + 1);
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
export function rowsByMark<Row extends PlacedRow>(
  rows: readonly Row[],
  isItem: (materialId: number) => boolean,
): Row[][] {
  const lettered = rows.filter(({ source }) => !isBlank(source) && !isItem(source.materialId ?? 0));
  const nameOf = ({ source, product }: Row): string => source.label.trim() || (product?.name ?? '');
  // The page does this with each edit. Most names stand once, and need no key.
  const uses = new Map<string, number>();
  for (const name of lettered.map(nameOf)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const sameParts = Map.groupBy(lettered, (row) => {
    const [{ source }, name] = [row, nameOf(row)];
    const mayShare = name !== '' && uses.get(name) !== 1 && isComplete(source) && !source.group;
    return mayShare ? `${source.materialId} ${pieceKey(source)} ${name}` : row;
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

/** The mark of each row as it stands in its list. With `eachRow`, as the first release counted: a blank row takes one too. */
export function marksOf(
  lists: OrderLists,
  isItem: (materialId: number) => boolean,
  eachRow = false,
): Map<PartRow, number> {
  const rows: PlacedRow[] = filled(lists.parts.rows).map((source) => ({ source }));
  for (const product of lists.products) for (const source of filled(product.parts.rows)) rows.push({ source, product });
  const lettered = eachRow
    ? rows.filter(({ source }) => !isItem(source.materialId ?? 0)).map((row) => (isBlank(row.source) ? [] : [row]))
    : rowsByMark(rows, isItem);
  const marks = new Map<PartRow, number>();
  lettered.forEach((same, mark) => same.forEach(({ source }) => marks.set(source, mark)));
  return marks;
}
