import { expect, it } from 'vitest';
import { formatLength } from '../../../shared/values/format-length.ts';
import { outcomeOf, read, warningsOf } from './reading.ts';

/** `2×720×560 Side [MDF 18] grain 1000`, where each digit is an edge. */
async function panelsOf(file, request = {}) {
  const inShort = ({ quantity, length, width, label, material, grain, edging }) =>
    [
      [quantity, formatLength(length, 'mm'), formatLength(width, 'mm')].join('×'),
      label,
      material && `[${material}]`,
      grain && 'grain',
      edging.some(Boolean) && edging.map((tape) => (tape ? 1 : 0)).join(''),
    ]
      .filter(Boolean)
      .join(' ');
  return (await read(file, request)).panels.map(inShort).join('; ');
}

const side = (headings, cells) => `Name;Material;Length;Width;Qty;${headings}\nSide;MDF 18;720;560;2;${cells}`;
const SIDE = '2×720×560 Side [MDF 18]';

it.each([
  [side('Edge L1;Edge L2;Edge W1;Edge W2', 'ABS 2;;0;ABS 1'), `${SIDE} 1001`],
  [side('Top band;Left band;Bottom band;Right band', 'x;x;;'), `${SIDE} 1010`],
  [side('Kante vorne;Kante hinten;Kante links;Kante rechts', 'ja;nein;nein;ja'), `${SIDE} 1001`],
  [side('Edge 1;Edge 2;Edge 3;Edge 4', '1;;1;1'), `${SIDE} 1011`],
  [side('Edge W2;Edge L2;Edge W1;Edge L1', ';;x;x'), `${SIDE} 1010`],
  [side('L1;L2;W1;W2', '1;1;;'), `${SIDE} 1100`],
  [side('Kant po dužini;Kant po širini', '1;2'), `${SIDE} 1011`],
  [side('Edging', '2L 1W'), `${SIDE} 1110`],
  [side('Edging', 'L1, W1'), `${SIDE} 1010`],
  [side('Edging', 'all'), `${SIDE} 1111`],
  [side('Grain', 'yes'), `${SIDE} grain`],
  [side('Maserung', 'nein'), SIDE],
  [side('Can rotate', 'no'), `${SIDE} grain`],
  [side('Grain;Edge L1', 'across;ABS'), '2×560×720 Side [MDF 18] grain 0010'],
  [side('Thickness', '18'), SIDE],
  [
    'Material;Length;Width;Thickness\nPlywood;720;560;12\nPlywood;720;60;18',
    '1×720×560 [Plywood 12]; 1×720×60 [Plywood 18]',
  ],
  ['Material;Length (cm);Width\nOSB 15;72;56', '1×720×560 [OSB 15]'],
  ['Material;Length (m);Width\nOSB 15;1,2;560', '1×1200×560 [OSB 15]'],
  ['Material;Width;Height;Qty\nMDF 18;560;720;2', '2×720×560 [MDF 18]'],
  ['Material;Size;Qty\nMDF;400x520x16;2', '2×400×520 [MDF 16]'],
  ['Length;Width;Qty\n720;560;2\n564;560;2\n564;80;1', '2×720×560; 2×564×560; 1×564×80'],
  ['Length;Width;Type;Material\n720;560;Sheet goods;Oak', '1×720×560 [Oak]'],
  ['Length;Width;Material;Enabled\n720;560;MDF;false', ''],
  ['Name;Length;Width\nMDF 18;;\nSide;720;200', '1×720×200 Side [MDF 18]'],
  [
    'MDF 18:\n2 x 720 x 560 side\nback 716 x 596, 4 pcs\n300 x 200',
    '2×720×560 side [MDF 18]; 4×716×596 back [MDF 18]; 1×300×200 [MDF 18]',
  ],
  ['1x 50" by 20" by 1/2" plywood top', '1×1270×508 plywood top [plywood 1/2]'],
])('reads the panels of %j', async (file, expected) => {
  expect(await panelsOf(file)).toBe(expected);
});

it.each(['MDF 22', 'Birch plywood', 'PL5*1200', 'Steel plate 8', 'Spanplatte weiß', 'Iveral 18'])(
  'skips %s, with or without a width, and says so',
  async (material) => {
    const file = `Material;Length\nTube 40x40;720\n${material};900`;
    expect(await outcomeOf(file)).toBe('1×720 [Tube 40x40]');
    expect(await warningsOf(file)).toEqual(['list.rows.sheet']);
    expect(await outcomeOf(file, { edits: [{ id: 2, taken: true }] })).toContain(`1×900 [${material}]`);
  },
);

it.each(['MDF skirting 70', 'Acrylic tube 20', '2x4 top plate', 'Glass fibre rod 6'])(
  'cuts %s as a bar',
  async (name) => {
    expect(await outcomeOf(`Material;Length\n${name};720`)).toBe(`1×720 [${name}]`);
  },
);

it('reads the bars of a list whose panel is faulty, and names that panel', async () => {
  const file = 'Material;Length;Width\nOak;720;40\nMDF;900;5OO';
  expect(await outcomeOf(file)).toBe('1×720 [Oak 40]');
  expect(await warningsOf(file)).toContain('list.rows.badPanel');
  expect((await read(file)).panels[0].faults).toMatchObject([{ text: '5OO' }]);
});

it('says where it cannot tell which edges are banded', async () => {
  expect(await warningsOf(side('Edging', 'ABS white'))).toContain('list.rows.edging');
});
