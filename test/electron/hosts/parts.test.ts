import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { runParts } from '../../../electron/hosts/command/parts.ts';
import { testResources } from '../../support/resources.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

async function parts(file, ...options) {
  const path = join(temporaryFolder(), 'list.csv');
  writeFileSync(path, file);
  const spies = (['log', 'error'] as const).map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  const status = await runParts([path, ...options], testResources);
  const [out, errors] = spies.map(({ mock }) => mock.calls.flat());
  for (const spy of spies) spy.mockRestore();
  return { status, out: out.join('\n'), errors };
}

it('prints the reading', async () => {
  const file = 'Name;Length (mm);Qty\nLeg;725;4\nTotal;;4';
  expect(JSON.parse((await parts(file, '--json', '--unit', 'cm')).out)).toEqual({
    parts: [{ label: 'Leg', material: '', length: 72.5, quantity: 4 }],
    panels: [],
    skipped: [{ row: 3, reason: 'A total or subtotal' }],
    warnings: [],
  });
  expect((await parts(file)).out).toContain('1 row · 4 pieces · 2900 mm');
});

it('names every fault, and takes the answers to its questions', async () => {
  const { status, errors } = await parts('Length;Qty\n1.250;4\n72O;x');
  expect(status).toBe(2);
  expect(errors.join('\n')).toMatch(
    /Row 2, length: “1.250”.*\nRow 3, length: “72O”.*\nRow 3, quantity: “x”.*\n.*--decimal/,
  );
  expect((await parts('55;2560')).errors[0]).toContain('--columns quantity,length');
  expect((await parts('1.055;2560', '--columns', 'length,quantity', '--decimal', 'comma')).out).toMatch(/2560 +1055/);
});

it('prints panels, and reads a list that has nothing else', async () => {
  const file = 'Name;Material;Length;Width;Qty;Grain;Edge L1;Edge W1\nSide;MDF 18;72;56;2;yes;ABS 2;';
  expect(JSON.parse((await parts(file, '--json', '--unit', 'cm')).out)).toMatchObject({
    parts: [],
    panels: [
      {
        label: 'Side',
        material: 'MDF 18',
        length: 72,
        width: 56,
        quantity: 2,
        grain: true,
        edging: ['ABS 2', null, null, null],
      },
    ],
    skipped: [{ row: 2, reason: 'Sheet goods' }],
  });
  expect((await parts(file)).out).toContain('Row 2 is a panel: 2 × 72 × 56 Side · MDF 18');
  expect(await parts(file.replace('56', '56O'))).toMatchObject({
    status: 2,
    errors: [expect.stringContaining('“56O”')],
  });
});

it('rounds a formula’s lengths when told to', async () => {
  const file = 'Length\n333.333333333333';
  expect((await parts(file)).errors.at(-1)).toContain('--lengths rounded');
  expect(JSON.parse((await parts(file, '--lengths', 'rounded', '--json')).out)).toMatchObject({
    parts: [{ length: 333.3 }],
    warnings: [],
  });
});
