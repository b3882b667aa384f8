// What cannot be read for sure is never read in silence.
import { describe, expect, it } from 'vitest';
import { outcomeOf, read, warningsOf } from './reading.ts';

const list = (...rows) => ['Name;Length;Qty', 'Leg;720;4', ...rows].join('\n');

it.each([
  ['Name;Length (dm);Qty\nLeg;72;4', 'list.whichUnit'],
  ['Name;Länge (1/10 mm);Stk\nBein;7200;4', 'list.whichUnit'],
  ['Qty,Length mm (inch)\n2,254', 'list.whichUnit'],
  ['Rohlänge;Länge;Stk\n6000;720;4', 'list.whichLength'],
  ['Length;Qty;;Length;Qty\n720;4;;720;4', 'list.whichLength'],
  ['Profil;Stück;Meter\nR40;4;2,88', 'list.isTotalLength'],
  ['Länge;Menge (Paar)\n720;4', 'list.isInPieces'],
  ['Länge;KW 12;KW 13\n720;4;2\n500;1;3', 'list.isQuantity'],
  ['Name;Length;Order\nLeg;720;4', 'list.isQuantity'],
  ['No;Length\n2;720\n4;500', 'list.isQuantity'],
  ['Oznaka;Broj;Duljina\nA;1001;720\nB;1002;500', 'list.isQuantity'],
  ['Nombre;Longitud\n101;720\n102;500', 'list.isQuantity'],
])('asks about %j', async (file, question) => {
  expect(await outcomeOf(file)).toBe(question);
});

describe.each(
  Object.entries({
    unreadQuantity: [
      'Length;Qty;Sets\n720;4;10',
      'Länge;Stk/Tisch;Tische\n720;4;10',
      'Duljina;Kom;Ukupno\n720;4;40',
      'Length;Qty left;Qty right\n720;2;2',
      'Length;Qty;Spare\n720;4;1',
    ],
    unreadLength: ['Länge;Zugabe;Stk\n700;20;4', 'Qty,Length (in),Fraction\n2,12,1/2'],
    'rows.times': [
      `Stol, 10 komada\n${list()}`,
      list('Chair (x3);;', 'Leg;430;4'),
      'Name;Length;Note\nLeg;720;4 pcs',
      'For 3 tables, each:\n4 x 720',
      '4 x 720\nall of this twice',
    ],
    'rows.otherUnit': [list('The rest in cm', 'Rail;130;2'), `Rohre in Zoll\n${list()}`, list('Hole sizes in inches')],
    'rows.bare': ['Length\n72 cm\n130\n40 cm', '4 x 72, 2 x 130, 6 x 40 cm'],
    'rows.noPart': [list('Available stock:', 'Bar;6000;10'), list('Bars needed;6000;1'), 'We have 10 x 6000 in stock'],
    'rows.cancelled': [
      'Length;Note\n720;\n500;storno',
      'Length;Qty;Done\n720;4;x',
      '4 x 730\nOn Monday you wrote:\n> 4 x 720',
    ],
    'rows.wide': ['Length;Width;Thickness\n1200;600;18\n720;40;40'],
    'rows.totalLength': ['Length;Qty;Total length\n720;2;2880'],
    'rows.mixed': ['4 x 720 oak\n2 x 500 ash', list('Slat 20x60;400;2', 'Rail;500;2', 'Post 40x40;900;1')],
    'rows.single': ['four 720 mm legs\n2 x 500', 'Cut from 6 m bars\n4 x 720'],
    'rows.moreNumbers': ['4 x 720 + 10', '4 x 720 45°', '4 x 720 (2 sets)'],
    'rows.lengthFirst': ['leg 720x40'],
    'rows.unread': ['Order 4 pcs 720\n2 x 500', 'Subject: 4 x 720\n2 x 500', 'Tube 720\n2 x 500'],
    mayBeTotal: ['Material;Length;Qty\nOak;720;4\nOak;500;2\nOak;1220;6'],
    filledDown: ['Material;Length\nOak;720\n;500\nAsh;400\n;300'],
  }),
)('the warning %s', (code, files) => {
  it.each(files)('%j', async (file) => {
    expect(await warningsOf(file)).toEqual([`list.${code}`]);
  });
});

it('warns of an assembly, however its parts are indented', async () => {
  for (const file of ['Level;Qty;Length\n1;2;\n2;4;500', 'Assembly;Qty;Length\nB1;3;\n;1;5400']) {
    expect(await warningsOf(file)).toContain('list.rows.assembly');
  }
});

it('offers to leave out a section of other things, up to the next heading', async () => {
  const { warnings } = await read(list('Hardware', 'Screw;40;16', 'Bolt;60;4', 'Bench', 'Rail;500;2'));
  expect(warnings).toEqual([{ code: 'list.rows.noPart', values: { count: 2, rows: '4, 5' }, leaveOut: [3, 4] }]);
});

it.each([
  'Order 2026-114;Drawn by: CM\nName;Material;Length;Qty;Note\nRail;Oak 25x80;620;4;tenon 30x8\nRail;Oak 25x80;420;4;tenon 30x10',
  'Pos;Profil;Dužina (mm);Kom;Ukupno (m)\n1;40x20;455;3;1,37\n2;40x20;720;4;2,88\nUkupno 7 kom',
  'Qty;Length;Width;Total length\n3;410,000;40,000;1230,000',
  'Length\n720\n1.2 m\n500',
  '4 x 720 leg 2\n2 x 500 rail A3, M8 hole',
])('has no doubt about %j', async (file) => {
  expect(await warningsOf(file)).toEqual([]);
});
