import { expect, test } from 'vitest';
import { solve } from '../../support/run-solve.ts';

const costOf = async (job) => (await solve('job.json', job, '--json')).results[0].cost;
const parts = [{ length: '860+30', quantity: '2*3+1' }];

test('a job takes arithmetic, and costs by a unit', async () => {
  // Six of 890 fit a bar, so seven take two bars. With 224 mm² of steel, a bar is 10.5504 kg.
  expect(await costOf({ stock: [{ length: 6000, cost: '4.20/m' }], parts })).toBe(50.4);
  expect(await costOf({ stock: [{ length: '3m*2', cost: '1.25/kg', section: '40x20x2', density: 7850 }], parts })).toBe(
    26.376,
  );
  expect(
    await costOf({
      unit: 'cm',
      stock: [{ length: 600, cost: '2/kg', kgPerMetre: 1.5 }],
      parts: [{ length: '86+3', quantity: 1 }],
    }),
  ).toBe(18);
  const panels = [{ length: '400+20', width: '600/2', quantity: 1 }];
  expect(await costOf({ sheets: [{ length: 2000, width: 1000, cost: '12/m2' }], panels })).toBe(24);
  expect(await costOf({ sheets: [{ length: 2000, width: 1000, cost: '500/m³', thickness: 18 }], panels })).toBe(18);
});

test('a cost that cannot be worked out, and a broken formula, are named once each', async () => {
  const stock = [
    { length: 6000, cost: '1.30/kg' },
    { length: '6000+', cost: '4.20/m' },
  ];
  const { status, errors } = await solve('job.json', { stock, parts });
  expect(status).toBe(2);
  expect(errors.join('\n').split('\n')).toEqual([
    expect.stringMatching(/stock.*1.*cost: A price per kg needs/),
    expect.stringMatching(/stock.*2.*length: “6000\+” is unfinished/),
  ]);
});

test('the options take a rate by length or area, and say where the others go', async () => {
  const costWith = async (job, ...options) => (await solve('job.json', job, '--json', ...options)).results[0].cost;
  const panels = [{ length: 400, width: 300, quantity: 1 }];
  expect(await costWith({ parts }, '--stock', '6000:4.20/m:5')).toBe(50.4);
  expect(await costWith({ panels }, '--sheet-stock', '2000x1000:12/m2')).toBe(24);
  expect((await solve('job.json', { parts }, '--stock', '6000:1.30/kg')).errors.join()).toMatch(/--stock.*job file/);
});

test('a missing width is asked for as a width', async () => {
  const { errors } = await solve('job.json', { sheets: [{ length: 2000 }], panels: [{ length: 400, quantity: 1 }] });
  expect(errors.join('\n').match(/width: Enter a width/g)).toHaveLength(2);
});
