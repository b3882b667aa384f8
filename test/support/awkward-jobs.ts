// Racks and saws that make the search hard. The solver's constants were chosen on these.
import { jobOf, seededNumbers } from './jobs.ts';

const many = (length, make) => Array.from({ length }, make);
const cents = (price) => Math.round(100 * price) / 100;
const totalLength = (parts) => parts.reduce((sum, [length, quantity]) => sum + length * quantity, 0);

const offcuts = (between, count, least, most) =>
  many(count, () => ({ length: between(10 * least, 10 * most) / 10, onHand: 1, offcut: true }));

const partsOf = (between, lengths, mostEach) => many(lengths, () => [between(250, 2600), between(1, mostEach)]);

function boards(between, rate) {
  return many(200, () => {
    const length = between(1800, 5400);
    return { length, onHand: 1, price: cents((length * rate()) / 1000) };
  });
}

const FAMILIES = {
  'large-rack': (between, seed) => ({
    maxLengthsPerBar: [null, 2, 3][seed % 3],
    stock: [{ length: 6000, price: 30 }, ...offcuts(between, 1500, 300, seed % 2 ? 1750 : 3500)],
    parts: partsOf(between, between(25, 50), seed % 2 ? between(6, 40) : between(90, 130)),
  }),
  'few-stops': (between, seed) => ({
    maxLengthsPerBar: seed % 4 ? 2 : 1,
    stock: [
      { length: 6000, price: 30 },
      { length: 5000, price: 25.4 },
      ...offcuts(between, seed % 3 ? 30 : 0, 500, 3000),
    ],
    parts: partsOf(between, between(20, 80), seed % 2 ? 20 : 100),
  }),
  'near-prices': (between, seed) => ({
    stock: many(between(4, 8), () => 300 * between(10, 24)).map((length) => ({
      length,
      price: cents((length * between(4365, 4380)) / 1e6),
    })),
    parts: partsOf(between, between(20, 50), seed % 2 ? 8 : 40),
  }),
  timber: (between) => ({
    stock: boards(between, () => between(3600, 4400) / 1000),
    parts: partsOf(between, between(10, 25), 6),
  }),
  'short-of-boards': (between, seed) => {
    const stock = boards(between, () => 4);
    const lengths = many(between(20, 35), () => between(350, 2400));
    const wanted = (seed % 2 ? 1.15 : 0.97) * stock.reduce((sum, { length }) => sum + length, 0);
    const each = Math.round(wanted / lengths.reduce((sum, length) => sum + length));
    return { stock, parts: lengths.map((length) => [length, each + between(-5, 5)]) };
  },
  'short-of-bars': (between, seed) => {
    const parts = many(seed % 2 ? 300 : 550, () => [between(350, 2400), between(1, 4)]);
    const onHand = Math.floor(([0.7, 0.98, 0.85][seed % 3] * totalLength(parts)) / 6500);
    return { stock: [{ length: 6500, price: 39.5, onHand }], parts };
  },
  windows: (between) => ({
    stock: [
      { length: 6500, price: 41.6 },
      { length: 6000, price: 38.9 },
    ],
    parts: many(300, () => [between(700, 4800) / 2, between(1, 4)]),
  }),
  workshop: (between, seed) => ({
    stock: [
      ...[6000, 5000, 4200]
        .slice(0, between(1, 3))
        .map((length) => ({ length, price: cents((length * between(400, 440)) / 1e5) })),
      ...offcuts(between, seed % 3 ? 0 : 6, 500, 3000),
    ],
    parts: partsOf(between, between(4, 18), [4, 12, 4, 12, 60, 60, 800][seed % 7]),
  }),
};

export function awkwardJob(family, seed) {
  const between = seededNumbers(seed + 1000 * family.length);
  const saw = { kerf: [2, 3, 3.2, 4, 5][between(0, 4)], trimStart: 5 * between(0, 3), trimEnd: 10 * between(0, 1) };
  return jobOf({ ...saw, ...FAMILIES[family](between, seed) });
}
