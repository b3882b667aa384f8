/** The parts of each material, with its own stock and the stock that names none. Rows are positions in the order. */
export function rowsByMaterial<Part extends { material: string }, Stock extends { material: string | null }>(
  parts: Part[],
  stock: Stock[],
): { name: string; parts: Part[]; stock: Stock[]; partRows: number[]; stockRows: number[] }[] {
  const stockOf = Map.groupBy(stock.keys(), (row) => stock[row].material);
  const common = stockOf.get(null) ?? [];
  const commonStock = common.map((row) => stock[row]);
  return [...Map.groupBy(parts.keys(), (row) => parts[row].material)].map(([name, partRows]) => {
    const own = stockOf.get(name);
    const stockRows = own ? [...own, ...common].sort((a, b) => a - b) : common;
    const rows = {
      parts: partRows.map((row) => parts[row]),
      stock: own ? stockRows.map((row) => stock[row]) : commonStock,
    };
    return { name, ...rows, partRows, stockRows };
  });
}
