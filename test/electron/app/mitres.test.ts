import { expect, test } from 'vitest';
import { seededNumbers } from '../../support/jobs.ts';
import { solve } from '../../support/run-solve.ts';
import { mm, money, openWorkshop, partRow } from '../../support/workshop.ts';

const MITRED = { angleStart: 45, angleEnd: 45 };
const SAW = { kerf: mm(3), trimStart: mm(10), minOffcut: mm(300) };
const SLANTED_KERF = 3 * Math.SQRT2;

test('the books of nested frames add up, with the scrap that the saw really makes', async () => {
  for (let seed = 0; seed < 6; seed++) {
    const between = seededNumbers(seed);
    const shop = await openWorkshop();
    const tube = await shop.material('Tube', { ...SAW, depth: mm(40), grip: mm(20 * seed) }, { price: money(20) });
    const rows = [between(1400, 1525), between(600, 900)].map((length) =>
      partRow(tube.id, length, between(8, 40), MITRED),
    );
    const { id, sheet } = await shop.plan((await shop.order(rows)).id, ['best', 'up', 'down'][seed % 3]);
    await shop.call('plan/markCut', { id });

    // Along the edge, each piece takes its length and a slanted kerf, less the 40 that it shares with the one before.
    const [{ job, plan }] = sheet.materials;
    let [scrap, offcuts] = [0, 0];
    for (const { count, cuts } of plan.layouts) {
      const pieces = cuts.flatMap(({ part, quantity }) => Array(quantity).fill(job.parts[part].length / mm(1)));
      const used = pieces.reduce((sum, length) => sum + length - 40, 40);
      const squared = Math.floor(10 * (6000 - 10 - used - pieces.length * SLANTED_KERF)) / 10;
      const kept = squared >= 300 ? squared : 0;
      [scrap, offcuts] = [scrap + count * (6000 - used - kept), offcuts + count * kept];
    }
    const { total } = await shop.call('review/get', {});
    const rack = (await shop.call('stock/list', {})).filter(({ kind }) => kind === 'offcut');
    expect(total.scrapLength / mm(1)).toBeCloseTo(scrap, 2);
    expect(total.offcutLength / mm(1)).toBeCloseTo(offcuts, 2);
    expect(rack.reduce((sum, { length, onHand }) => sum + length * onHand, 0)).toBe(total.offcutLength);
    expect(total.yield).toBeLessThan(1);
  }
});

test('a trial shows what nesting saves, and changes neither the run nor the material', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', SAW, { price: money(20) });
  const run = await shop.run((await shop.order([partRow(tube.id, 1510, 12, MITRED)])).id);
  const trial = (depth, turning) =>
    shop.call('planning/tryNesting', { runId: run.runId, material: 0, depth: mm(depth), turning });
  expect(await trial(40, 'flat')).toMatchObject({
    apart: { bars: 4, price: money(80), mitreCuts: 24 },
    nested: { bars: 3, price: money(60), mitreCuts: 15 },
  });
  expect((await trial(40, 'none')).nested).toMatchObject({ bars: 4, mitreCuts: 24 });
  await expect(trial(800, 'any')).rejects.toThrow('mitres.cross');
  expect((await shop.choose(run)).bars).toBe(4);
});

test('a program that asks for the best plan still gets the fewest set-ups, and can ask for the long offcut', async () => {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', SAW);
  const run = await shop.run((await shop.order([partRow(tube.id, 300, 20)])).id);
  const counts = ({ sheet }) => sheet.materials[0].plan.layouts.map(({ count, cuts }) => [count, cuts[0].quantity]);
  expect(counts(await shop.choose(run))).toEqual([[2, 10]]);
  const chosen = await shop.call('planning/choose', { runId: run.runId, choices: [{ longOffcut: true }] });
  expect(counts(chosen)).toEqual([
    [1, 19],
    [1, 1],
  ]);
});

test('the command gives each piece as it lies, and refuses settings that it cannot read', async () => {
  const job = {
    kerf: 2.5,
    trimStart: 10,
    depth: 40,
    stock: [{ length: 6000 }],
    parts: [{ length: 1360, quantity: 2, ...MITRED }],
  };
  const [{ layouts }] = (await solve('frames.json', job, '--json')).results;
  expect(layouts).toMatchObject([
    {
      cuts: [{ part: 0, quantity: 2 }],
      pieces: [
        { part: 0, at: 10, angleStart: 45, angleEnd: 45 },
        { part: 0, at: 1333.53555, angleStart: -45, angleEnd: -45 },
      ],
    },
  ]);
  expect((await solve('frames.json', job)).text).toContain('2 × 1360 (45°/45°), every other one turned');
  expect((await solve('frames.json', { ...job, depth: null }, '--json')).results[0].layouts[0].pieces).toBeUndefined();
  expect((await solve('frames.json', { ...job, turning: 'upside' })).errors.join()).toMatch(/turning.*any.*flat.*none/);
  expect((await solve('frames.json', { ...job, depth: 700 })).errors.join()).toMatch(/1360.mm is too short/);
});
