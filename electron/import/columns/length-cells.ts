// A cell can give its length twice, as in `6' 4" (76")`, or with a remark, as in `720 (check on site)`.
import type { Role } from '../../../shared/part-lists/list-reading.ts';
import { unitIn } from '../../../shared/values/plain-length.ts';
import { namesLength, type ColumnHeading } from '../structure/heading.ts';
import { isLength, roughLength } from '../structure/rough-values.ts';
import { isSize } from '../structure/sides.ts';
import type { TableRow } from '../structure/table.ts';

const WITH_ADDITION = /^(.*?[\p{N}\p{L}"'″′”.]) ?(?:[([]([^()[\]]+)[)\]]|(?: \/ |(?<=[\p{L}"″”])\/| = |≈ ?)(.+))$/u;

/** Leaves only the length in such cells. A row that loses a remark gets a doubt, so that the user looks at it. */
export function simplifyLengthCells(rows: TableRow[], headings: readonly ColumnHeading[], roles: Role[] = []): void {
  const columns = headings.flatMap((heading, at) => (namesLength(heading) || roles[at] === 'length' ? [at] : []));
  for (const row of rows.filter(({ isProse }) => !isProse)) {
    for (const at of columns) {
      const [, first, inBrackets, afterSign] = WITH_ADDITION.exec(row.cells[at] ?? '') ?? [];
      if (!first || !(isLength(first) || isSize(first))) continue;
      const second = inBrackets ?? afterSign;
      if (unitIn(`${first} ${second}`) && !unitIn(first) && !/\d/.test(second)) row.cells[at] = `${first} ${second}`;
      else if (areOneLength(first, second, headings[at])) row.cells[at] = first;
      else if (inBrackets && !mayHoldLength(inBrackets) && headings[at].topic === 'length') {
        row.cells[at] = first;
        row.doubt ??= 'remark';
      }
    }
  }
}

/** `leans 6° inwards` cannot, but `cut 376` and `+20` can. */
function mayHoldLength(remark: string): boolean {
  return /(?<![\p{L}\d.,_])\d[\d.,]*(?![\d.,]| ?[°%])|[¼-¾⅐-⅞]/u.test(remark);
}

/** The second is a conversion, so it may be rounded. */
function areOneLength(first: string, second: string, { unit }: ColumnHeading): boolean {
  const [a, b] = [first, second].map((text) => roughLength(text, unit ?? 'mm'));
  if (!a || !b || unitIn(second) === null) return false;
  const isConverted = unitIn(first) !== unitIn(second) && (unitIn(first) ?? unit ?? 'mm') !== unitIn(second);
  return Math.abs(a - b) <= (isConverted ? Math.max(0.01 * a, 2) : 0.05);
}
