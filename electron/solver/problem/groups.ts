/** Sorts the rows, and gathers those that compare equal. */
export function groupEqual(rows: number[], compare: (a: number, b: number) => number): number[][] {
  const groups: number[][] = [];
  rows.sort(compare).forEach((row, n) => {
    if (n > 0 && compare(rows[n - 1], row) === 0) groups[groups.length - 1].push(row);
    else groups.push([row]);
  });
  return groups;
}

/** By row: the position of its group. */
export function groupOfRow(groups: number[][]): number[] {
  const positions: number[] = [];
  groups.forEach((rows, group) => rows.forEach((row) => (positions[row] = group)));
  return positions;
}
