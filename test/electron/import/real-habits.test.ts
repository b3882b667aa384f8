// Lists as people write them: whatever is dropped or guessed must be harmless, or shown.
import { describe, expect, it } from 'vitest';
import { outcomeOf, read, warningsOf } from './reading.ts';

const reads = (cases) =>
  it.each(cases)('%j', async (file, expected) => {
    expect(await outcomeOf(file)).toBe(expected);
  });
const table = (...rows) =>
  [rows[0], rows[0].replace(/[^;]+/g, '---'), ...rows.slice(1)]
    .map((row) => `| ${row.replaceAll(';', ' | ')} |`)
    .join('\n');
const cuts = (...rows) => table('Qty;Length', ...rows);
const reasonsOf = async (file) => (await read(file)).skipped.map(({ reason }) => reason.code.replace('list.skip.', ''));

describe('headings', () => {
  reads([
    ['Ash 30x30:\n4 x 700\nDowel:\n6 x 300\nRebar #5:\n3 x 900', '4×700 [Ash 30x30]; 6×300 [Dowel]; 3×900 [Rebar #5]'],
    ['Ash 30x30\n4 x 700\nBamboo\n6 x 300', '4×700 [Ash 30x30]; 6×300 [Bamboo]'],
    ['Bamboo:\n6 x 300\nAsh 30x30:\n4 x 700', '6×300 [Bamboo]; 4×700 [Ash 30x30]'],
    ['**Threaded rod M8**\n2 x 400\n**Unistrut**\n4 x 900', '2×400 [Threaded rod M8]; 4×900 [Unistrut]'],
    ['Name;Length\nTube 40x40;\nLeg;720\nDowel;\nPin;90', '1×720 Leg [Tube 40x40]; 1×90 Pin [Dowel]'],
    [`## Tube 30x30\n${cuts('4;900')}\n\n## Guide HGR20\n${cuts('2;600')}`, '4×900 [Tube 30x30]; 2×600 [Guide HGR20]'],
    [`## Dowels\nCut these:\n${cuts('4;90')}\n\n## Slats\n${cuts('2;600')}`, '4×90 [Dowels]; 2×600 [Slats]'],
    [
      `## Oak 40x40\n### Bench\n${cuts('4;400')}\n\n### Stool\n${cuts('3;600')}`,
      '4×400 [Oak 40x40]; 3×600 [Oak 40x40]',
    ],
    ['Oak 40x40:\nBench:\n4 x 400\nStool:\n3 x 600', '4×400 [Oak 40x40]; 3×600 [Oak 40x40]'],
    ['Material: Oak\nName;Length\nLeg;720\nTop frame;\nRail;500', '1×720 Leg [Oak]; 1×500 Rail [Oak]'],
    ['Tube 40x40\nName;Length\nLeg;720\nPage 2;\nRail;500', '1×720 Leg [Tube 40x40]; 1×500 Rail [Tube 40x40]'],
    ['Tube 40x40:\n4 x 720\nfor the top:\n2 x 500', '4×720 [Tube 40x40]; 2×500 [Tube 40x40]'],
    ['Order AB123:\n2 x 1200\nOrder AB124:\n2 x 900', '2×1200; 2×900'],
    ['Bench:\n4 x 400\nStool:\n3 x 600', '4×400; 3×600'],
    ['Name;Length\nOak 40x40;\nLeg;700\nDowel, 10 mm;\nPin;60', '1×700 Leg [Oak 40x40]; 1×60 Pin [Dowel, 10 mm]'],
    ['Side panel:\n2 x 400 stile', '2×400 stile'],
    [`# Plywood cabinet\n${cuts('4;400')}`, '4×400'],
    ['Oak:\nProfile;Length\n40x40;720\nPine:\n40x40;500', '1×720 [Oak 40x40]; 1×500 [Pine 40x40]'],
    ['- 2 by 4 studs\n  - 2x 40" rails\n- Dowel\n  - 4x 10" pegs', '2×1016 rails [2 by 4 studs]; 4×254 pegs [Dowel]'],
  ]);

  it('says which headings it took for materials, and which it did not', async () => {
    expect(await warningsOf('Ash 30x30:\n4 x 700\nBamboo:\n6 x 300')).toEqual(['list.rows.heading']);
    expect(await warningsOf('Ash 30x30:\n4 x 700\nthe stuff from the back shed\n6 x 300')).toEqual([
      'list.rows.subheading',
    ]);
    expect(await warningsOf('Bench:\n4 x 400\nStool:\n3 x 600')).toEqual(['list.rows.subheading']);
  });
});

describe('a column that no heading explains', () => {
  const list = (heading, first, second, material = 'Steel') =>
    `Mark;Material;${heading};Length;Qty\nA;${material};${first};720;4\nB;${material};${second};500;2`;
  it.each([
    ['Bar size', '12', '16'],
    ['Type', 'T12', 'T16'],
    ['stock', 'Carbon rod 5 mm', 'Carbon rod 3 mm'],
    ['numero_barra', '#3', '#4'],
    ['Sorte', 'S235', 'S355'],
  ])('joins the material, and says so: %s', async (heading, first, second) => {
    const { rows, warnings } = await read(list(heading, first, second));
    expect(new Set(rows.map(({ material }) => material)).size).toBe(2);
    expect(warnings).toMatchObject([{ code: 'list.readAsMaterial', values: { column: `C (${heading})` } }]);
  });

  it.each([
    ['Fajta', 'akác', 'nyár'],
    ['Átmérő', '12', '16'],
    ['Type', 'galvanised', 'black'],
  ])('is a question: %s', async (...cells) => {
    expect(await outcomeOf(list(...cells))).toBe('list.isMaterial');
  });

  it.each([
    ['Assembly', 'Bench', 'Stool'],
    ['Where', 'left', 'right'],
    ['Role', 'Leg', 'Rail'],
    ['Csoport', 'front left', 'rear'],
    ['Supplier', 'Acme', 'Ferro'],
    ['Note', 'drill', 'paint'],
    ['Fajta', 'akác', 'akác'],
    ['Hole dia', '8.5', '5.5'],
    ['Tenon width', '30', '20'],
    ['Súly', '1.37', '0.52'],
  ])('is harmless: %s', async (...cells) => {
    expect(await outcomeOf(list(...cells))).toBe('4×720 A [Steel]; 2×500 B [Steel]');
    expect(await warningsOf(list(...cells))).toEqual([]);
  });

  it('is only pointed out beside a material that is named in full', async () => {
    expect(await warningsOf(list('Fajta', 'akác', 'nyár', 'Tube 40x40'))).toEqual(['list.unreadMaterial']);
    expect(await outcomeOf(list('Fajta', 'akác', 'nyár', '40x40'))).toBe('list.isMaterial');
  });

  it('is no question where it only follows the material', async () => {
    expect(await outcomeOf('Name;Material;Fajta;Length\n;Oak;a;720\nA;Ash;b;500')).toBe('1×720 [Oak]; 1×500 A [Ash]');
  });

  it('is read where only late rows fill it', async () => {
    const early = Array.from({ length: 400 }, (_, at) => `${at + 1};;Pine;${400 + at};;`);
    const file = [
      'No.;Label;Material;Length;Width;Status',
      ...early,
      '401;Leg;Pine;700;40;',
      '402;;Pine;700;;cancelled',
    ];
    const { rows } = await read(file.join('\n'));
    expect(rows.at(-1)).toMatchObject({ label: 'Leg', material: 'Pine 40', quantity: 1 });
  });
});

describe('which length', () => {
  reads([
    ['Count,Bar Length,Length A,Length B\n6,1480,1200,280\n4,940,800,140', '6×1480; 4×940'],
    ['Count,Bar Length,Length A\n6,1500,1200\n4,1000,800', 'list.whichLength'],
    ['Count,Bar length,Length\n6,1480,1200\n4,940,800', 'list.whichLength'],
    ['Count,Bar length,Length\n6,6000,1200\n4,6500,800', '6×1200; 4×800'],
    ['Inside length;Outside length;Angle\n400;440;45', '1×440 45°/45°'],
    ['Inside length;Angle\n400;45', 'list.insideLength'],
    ['Teil;Menge;EP;GP\nSeite;2;12,40;24,80', 'list.noLengthColumn'],
    ['Name;Qty;Ár\nLeg;2;12.40\nRail;4;18.15', 'list.noLengthColumn'],
    ['Sor;Name;Qty\n1;Leg;2\n2;Rail;4', 'list.noLengthColumn'],
    [
      cuts(`2;6' 4" (76")`, '1;1200 mm (47 1/4")', '1;500 mm / 19.7 in', `1;7' 8.625" (92.625")`),
      '2×1930.4; 1×1200; 1×500; 1×2352.675',
    ],
    [cuts('1;1200 mm (40")'), '3: value.notALength'],
    [cuts('1;720 (on site)', '1;72 (cm)'), '1×720; 1×720'],
    [cuts('1;720 mm (leans 6° inwards)', '2;$600\\text{mm}$'), '1×720; 2×600'],
    [cuts('1;720 mm (cut 730)'), '3: value.notALength'],
    ['Qty;length_in;length\n1;95.875;7\'-11 7/8"', '1×2435.225'],
    ['6x 250mm; cut from the 500mm tubes that we have', '6×250 cut from the 500mm tubes that we have'],
    [cuts('4;2,200 mm', '4;780 mm'), '4×2200; 4×780'],
    ['Qty;Length (mm)\n4;2,200\n2;780', '4×2200; 2×780'],
    ['Qty;Length (mm)\n4;2,200', '2: value.readsBothWays'],
    ['Teil;Stück;Einzel;Gesamt\nRohr;2;124.00;248.00', 'list.noLengthColumn'],
    ['Qty;Length\n4;1.250 mm', '4×1250'],
    ['Profile;Qty;Long.;Area;Weight\n;;cm;m²;kg/m\nIPE200;2;420;3.2;22', '2×4200 [IPE200]'],
    ['Qty Part Name Cut Length\n8 stud 22"\n4 rail 35 1/2"', '8×558.8 stud; 4×901.7 rail'],
    ['Quantity Board Length\n8 2x4 22"\n6 1x6 40"', '8×558.8 [2x4]; 6×1016 [1x6]'],
  ]);

  it('warns of inside lengths, and of a remark that it left out', async () => {
    expect(await warningsOf('Innenlänge;Stk\n400;4')).toEqual(['list.insideLength']);
    expect(await warningsOf(cuts('1;720 (on site)'))).toEqual(['list.rows.remark']);
  });
});

describe('a length in a text', () => {
  it.each([
    ['Extrusion 3030 520mm', '520 [Extrusion 3030]'],
    ['520mm 3030 T-slot', '520 [3030 T-slot]'],
    ['2040 x 500mm V-slot', '500 [2040 V-slot]'],
    ['X axis 2020 extrusion, 300 mm long', '300 [2020 extrusion]'],
    ['Extrusion 2020 - 365 (black)', null],
    ['Extrusion 2020 365', '365 [Extrusion 2020]'],
    ['HFS5-2040-415-TPW', '415 [HFS5-2040]'],
    ['2x6 treated, 10 ft', '3048 [2x6 treated]'],
    ['2x4x8ft stud', '2438.4 [2x4 stud]'],
    ['Tube 40x40x2, L=720', '720 [Tube 40x40x2]'],
    ['Oak 40x40x720', '720 [Oak 40x40]'],
    ['Smooth rod 8mm x 350mm', '350 [Smooth rod 8mm]'],
    ['Threaded rod M8x300', '300 [Threaded rod M8]'],
    ['Linear rail MGN12, 1500mm (59")', '1500 [Linear rail MGN12]'],
    ['Tube 60 mm', null],
    ['Extrusion 20x80mm', null],
    ['GT2 belt 2000mm', null],
    ['M5x120 bolt', null],
    ['Tube 40x40, 300 mm or 250 mm', null],
  ])('%s', async (text, expected) => {
    const { rows } = await read(`Item;Qty\nDowel 10 mm, 90 mm;1\nDowel 10 mm, 190 mm;1\n${text};4`);
    const part = rows.find(({ row }) => row === 4);
    expect(part ? `${part.length / 40_000} [${part.material}]` : null).toBe(expected);
  });

  reads([
    ['Part;Qty\nLeg 720mm;4\nRail 500mm;2', '4×720 Leg 720mm; 2×500 Rail 500mm'],
    ['Part;Spec;Qty\nUpright;2020 extrusion 300mm;4\nMotor;NEMA 17 48mm;2', '4×300 Upright [2020 extrusion]'],
    ['Name;Material;Qty\nLeg 720 mm;Oak 40x40;4', '4×720 Leg 720 mm [Oak 40x40]'],
    [
      '* 4 x Angle (length=640.5 width=40 thickness=4)',
      '4×640.5 Angle (length=640.5 width=40 thickness=4) [Angle 40×4]',
    ],
    ['2x HFSB5-2020-370\n4x M5 nuts', '2×370 HFSB5-2020-370 [HFSB5-2020]'],
    [
      '4x Extrusion 2040 520mm\n2x Extrusion 2020 365mm',
      '4×520 Extrusion 2040 [Extrusion 2040]; 2×365 Extrusion 2020 [Extrusion 2020]',
    ],
    ['4x 2040 x 520mm', '4×520 2040 x 520mm [2040]'],
    ['3 x 2x6 treated, 10 ft', '3×3048 2x6 treated, 10 ft [2x6 treated]'],
    ['(4) 2x4 @ 48"', '4×1219.2 2x4 @ 48" [2x4]'],
    ['2x4 @ 48" (qty: 4)', '4×1219.2 2x4 @ 48" [2x4]'],
    ['4 x 720 rod 1\n2 x 500 rod 2', '4×720 rod 1; 2×500 rod 2'],
    ['15x 2020 profile 500mm', '15×500 2020 profile 500mm [2020 profile]'],
    ['- 4 — 2x6 treated, 10 ft', '4×3048 2x6 treated, 10 ft [2x6 treated]'],
    ['HFSB5-2020-370\t4\nHFSB5-2040-430\t2', '4×370 HFSB5-2020-370 [HFSB5-2020]; 2×430 HFSB5-2040-430 [HFSB5-2040]'],
    ['Item;Length\n2020 extrusion;350\n2040 extrusion;500', '1×350 [2020 extrusion]; 1×500 [2040 extrusion]'],
    ['Item;Length\nX rod 8 mm;350\nY rod 8 mm;500', '1×350 X rod 8 mm; 1×500 Y rod 8 mm'],
    ['4 x 2020 leg', '4×2020 leg'],
  ]);

  it('says that it did so, and which rows had none', async () => {
    const file = 'Item;Qty\nExtrusion 2020 365mm;6\nCorner bracket;16';
    expect(await warningsOf(file)).toEqual(['list.rows.noLength', 'list.lengthInText']);
    expect(await warningsOf('2x HFSB5-2020-370')).toEqual(['list.rows.lengthInText']);
  });
});

describe('odd rows', () => {
  it.each([
    ['4 x 820 legs\n4x locking castors\n2 x rubber feet\n16 x M5x10 screws', ['hardware', 'noLength', 'hardware']],
    ['4 x 820 legs\nHardware:\n16x 50 mm screws\n2x 450 mm drawer slides', ['text', 'hardware', 'hardware']],
    ['4 x 820 legs\nwe will collect all 3 of them', ['text']],
    ['Name;Length;Qty\nlegs;820;4\nGlue;n/a;1 bottle\nM6 screw;40;16', ['hardware', 'hardware']],
    [
      `${table('Part;Qty;Length', 'legs;4;820')}\n\n${table('Motor;Qty;Axis', 'NEMA 17;2;X')}`,
      ['header', 'otherTable'],
    ],
    [`${table('Printed;Qty', 'Clip;88')}\n\n${table('Part;Qty;Length', 'legs;4;820')}`, ['header', 'otherTable']],
    ['Part;Qty;Length\nlegs;4;820\n\nMotor;Qty;Axis\nNEMA 17;2;X', ['header', 'otherTable']],
    [table('Part;Qty;Length', 'legs;4;820', '~~rail~~;~~2~~;~~500~~'), ['struck']],
    [table('Part;Qty;Length', '**legs**;4;~~800~~ 820', 'Top;1;1200 x 600'), ['sheet']],
    ['4 x 820 legs\n~~2 x 500 rail~~', ['struck']],
  ])('%j', async (file, reasons) => {
    expect(await outcomeOf(file)).toBe('4×820 legs');
    expect(await reasonsOf(file)).toEqual(reasons);
    expect(await warningsOf(file)).not.toEqual([]);
  });

  reads([
    ['Name;Length;Qty\nBracket;12O;4', '2: value.notALength'],
    ['4 x 820 legs\n2 x 5OO rails', '4×820 legs; 2: list.typedLine'],
    ['Hardware:\n2 x 300 mm threaded rod', '2×300 threaded rod'],
    [
      '1x Board Mega 2560\n1x Screen TFT35 V3.0\n6x Limit switch\n1x 4010 fan\n6x 8mm balls\n2x 8mm rod (~260mm)\n4x 500mm rails',
      '2×260 8mm rod (~260mm) [8mm rod]; 4×500 rails',
    ],
    ['4 x 820 legs\na single 48" x 24" sheet for the top', '4×820 legs'],
    ['Part;Qty;Length\nPost;4;900\nRail;2;700\nTotal SHS 30;6;5.1 m', '4×900 Post; 2×700 Rail'],
    ['Name;Length;Qty\nLeg;700;4\nGlue;1 bottle;\nVarnish;250 ml;1', '4×700 Leg'],
    ['4 x 120 bracket', '4×120 bracket'],
    [
      'Name;Profile;Qty;Length\nA;SHS 30;4;900\nB;SHS 20;2;710\nTotal SHS 30;;4;3.6 m\nTotal SHS 20;;2;1.4 m',
      '4×900 A [SHS 30]; 2×710 B [SHS 20]',
    ],
    ['Name,Length,Qty,Label,Angle\nLeg,720,4,a,22,5', '2: list.cellsShifted'],
    ['Name,Qty,Length,\nLeg,4,720,5', '2: list.cellsShifted'],
  ]);
});

describe('an HTML table in a document', () => {
  const cells = (tag, ...texts) =>
    `<tr>\n${texts.map((text) => `  <${tag}>${text}</${tag.slice(0, 2)}>`).join('\n')}\n</tr>`;
  it('keeps its columns, its spans and the numbers of its lines', async () => {
    const file = [
      '# Frame\nCut these, all 3.\n<table>',
      cells('th', 'Profile', 'Item', 'Length', 'Quantity'),
      cells('td', 'Tube', '<b>Post</b>', '430&nbsp;mm', '4').replace('<td>', '<td rowspan="2">'),
      cells('td', 'Rail', '315', '6'),
      '</table>',
    ].join('\n');
    expect(await outcomeOf(file)).toBe('4×430 Post [Tube]; 6×315 Rail [Tube]');
    expect((await read(file)).rows.map(({ row }) => row)).toEqual([10, 16]);
    expect(await outcomeOf(file.replace(/(?<=>)\n/g, ''))).toBe('4×430 Post [Tube]; 6×315 Rail [Tube]');
  });
});

it('offers to round what a formula gave, and nothing else', async () => {
  const file = 'Length\n333.333333333333\n420.125\n10 1/64"';
  expect((await read(file)).warnings[0]).toMatchObject({ code: 'list.rows.unrounded', values: { rows: '2' } });
  expect(await outcomeOf(file, { choices: { rounded: true } })).toBe('1×333.3; 1×420.125; 1×254.396875');
});
