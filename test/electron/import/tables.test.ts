import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { outcomeOf, read, warningsOf } from './reading.ts';

const reads = (cases) =>
  it.each(cases)('%s', async (_, file, expected) => {
    expect(await outcomeOf(file)).toBe(expected);
  });

const CLEAN = 'Name,Length,Qty,Material\nLeg,720,4,Oak\nRail,1420.5,2,Ash\n';
const PARTS = '4×720 Leg [Oak]; 2×1420.5 Rail [Ash]';

describe('one list, saved in many ways', () => {
  const ways = {
    'byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
    'UTF-16, big end first, without a mark': iconv.encode(CLEAN, 'utf-16be'),
    'mixed line ends': CLEAN.replace('\n', '\r\n').replace('Oak\n', 'Oak\r'),
    'semicolons and a decimal comma': CLEAN.replaceAll(',', ';').replace('.', ','),
    'a sep line': `sep=|\r\n${CLEAN.replaceAll(',', '|')}`,
    'every cell quoted and padded': CLEAN.replace(/[^,\n]+/g, '"$&"').replaceAll(',', ' , '),
    'every line quoted': CLEAN.replace(/.+/g, '"$&"'),
    'thousands commas': CLEAN.replace('1420.5', '"1,420.5"'),
    'thousands points': CLEAN.replaceAll(',', ';').replace('1420.5', '1.420,5'),
    'titles, notes and empty rows': `# Exported: 2026-01-02\nBar length:,6000\n,,,\n${CLEAN}\n  \n,,,\nPage 1\n`,
    'a million empty rows': CLEAN + ',,,\r\n'.repeat(1_000_000),
    'empty columns': CLEAN.replace(/^(?=.)/gm, ',').replaceAll('\n', ',,\n'),
    'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    'a Markdown table': CLEAN.replace('\n', '\n---,--:,--:,---\n').replaceAll(',', ' | ').replace(/.+/g, '| $& |'),
    capitals: CLEAN.replace('Name,Length,Qty,Material', 'NAME ,LENGTH ,QTY. ,MATERIAL '),
    'a row of dashes for units': CLEAN.replace('\n', '\n,-,-,\n'),
    'a row of groups': `Details,Values,,\n${CLEAN}`,
    'NULs and colour codes': CLEAN.replace('Leg', '\u001b[32mLeg\u001b[0m\0'),
    'piece words and a tilde': CLEAN.replace(',720,4', ',~720,4 pcs').replace(',2,', ',2 Stk.,'),
    'no header': CLEAN.replace(/.*\n/, ''),
    'a printed table':
      'Name     Length  Qty  Material\n------------\nLeg         720    4  Oak\nRail     1420.5    2  Ash\n',
    'single spaces': CLEAN.replaceAll(',', ' '),
    JSON: '{"parts":[{"label":"Leg","length":720,"quantity":4,"material":"Oak"},{"material":"Ash","label":"Rail","length":1420.5,"quantity":2}]}',
    'an HTML table': `<html><table>${CLEAN.replaceAll(',', '</td><td>').replace(/.+/g, '<tr><td>$&</td></tr>')}</table></html>`,
  };
  reads(Object.entries(ways).map(([name, file]) => [name, file, PARTS]));
});

describe('code pages', () => {
  it.each([
    ['windows-1250', 'Naziv;Duljina;Kom', 'Prečka'],
    ['windows-1250', 'Name;Length;Qty', 'Nožica veća'],
    ['windows-1250', 'Name;Length;Qty', 'Prečka'],
    ['windows-1250', 'Nazwa;Długość;Ilość', 'Słupek ściany'],
    ['windows-1251', 'Name;Length;Qty', 'Ножка стола'],
    ['windows-1252', 'Name;Länge;Stück', 'Fuß Ø20'],
    ['windows-1252', 'Name;Length;Qty', 'Traverse arrière'],
    ['windows-1252', 'Name;Length;Qty', 'Travesaño'],
    ['windows-1252', 'Nome;Lunghezza;Quantità', 'Gamba ½'],
  ])('%s: %s, %s', async (encoding, header, label) => {
    expect(await outcomeOf(iconv.encode(`${header}\n${label};720;4`, encoding))).toBe(`4×720 ${label}`);
  });

  it('takes a stray byte in UTF-8, and a chosen encoding', async () => {
    const mixed = Buffer.concat([Buffer.from('Name;Länge\nFuß;720\nT'), Buffer.from([0xfc]), Buffer.from('r;800')]);
    expect(await outcomeOf(mixed)).toBe('1×720 Fuß; 1×800 Tür');
    const file = iconv.encode('Name;Length\nPrečka;720', 'windows-1250');
    expect(await outcomeOf(file, { choices: { encoding: 'windows-1252' } })).toBe('1×720 Preèka');
  });
});

describe('headers', () => {
  reads(
    [
      'Naziv;Dužina [cm];Broj komada;Materijal',
      'Opis;Duljina u cm;kom.;Vrsta materijala',
      'Dio;Mjera (cm);Kol.;Profil',
      'Bezeichnung;Länge in cm;Stückzahl;Werkstoff',
      'Teil;Zuschnittlaenge/cm;Anz.;Holzart',
      'Désignation;Longueur (cm);Nombre;Matière',
      'Pièce;Long. en cm;Qté;Essence',
      'Nombre;Largo cm;Piezas;Material',
      'Descrizione;Lunghezza (cm);Q.tà;Materiale',
      'Nazwa;Długość [cm];Ilość [szt.];Materiał',
      'part_name;cut_length_cm;no_of_pieces;material_name',
      'PartName;LengthCm;Count;Species',
      'Item;L (cm);No.;Wood',
      'Part;cm;Pieces;Mat.',
      'Part;Length per piece (cm);Qty per unit;Material',
      'Name;Length;Qty;Material\n;[cm];[pcs];',
      'Name;Length (cm);Count of length;Material;2026',
      'Name;Length;Qty;Material;;All sizes in cm',
      ...['All lengths in cm', 'Alle Maße in Zentimetern!', 'Units;cm', 'Wymiary w cm - zamówienie 12'].map(
        (title) => `${title}\nName;Length;Qty;Material`,
      ),
      'Name;Length (cm);Qty;Sorte',
    ].map((header) => [header, `${header}\nLeg;72;4;Oak\nRail;142,05;2;Ash`, PARTS]),
  );
  reads([
    ['inches', 'Length (in.),Qty\n10,2', '2×254'],
    ['feet', 'Length ft,Qty\n2.5,2', '2×762'],
    ['a unit in the cell wins', 'Length (cm);Qty\n72;1\n500 mm;1', '1×720; 1×500'],
    ['a unit column', 'Length;Unit;Qty\n72;cm;1\n1,5;m;2\n9;kg;1', '1×720; 2×1500; 4: list.notAUnit'],
    ['a unit in a footer', 'Length;Qty\n72;4\nAll dimensions in cm', '4×720'],
    ['initials and the unit of a bar', 'Drawn by: CM\nBar length (m):;6\nLength;Qty\n720;4', '4×720'],
    ['the unit of something else', 'Rohre in Zoll\nSize: M\nLength;Qty\n720;4\nHole sizes in inches', '4×720'],
    ['two units in a title', 'Querschnitte in cm, Längen in m\nLänge;Stk\n4,5;4', '4×4500'],
    ['letters that are no sides', 'Od;Do;A;Duljina;Kom;Color code\n100;820;1,4;720;4;12', '4×720'],
    ['a cut size beside the bar', 'Stangenlänge;Zuschnitt;Stk\n6000;720;4', '4×720'],
    ['what is left of the bar', 'Cut size;Qty;Remaining length\n720;4;120', '4×720'],
    ['a unit among the notes', 'Length;Qty;Note\n72;4;cm', '4×720'],
    ['pairs', 'Länge;Menge;Einheit\n720;4;Paar', '2: list.notInPieces'],
    ['sections with a stroke', 'Name;Dim.;Length\nA;40/60;720', '1×720 A [40/60]'],
    ['a wall and a coating', 'Profil;Ø;s;Farbe innen;Länge\nRohr;20;2;weiß;720', '1×720 [Rohr weiß 20×2]'],
    ['a size in two units', 'Size;Qty\n100x100x4 m;2', '2×4000 [100×100]'],
    ['a foot that is a part', 'Teil: Fuß\nPièce;Foot length;Qté\nPied;720;4', '4×720 Pied'],
    ['a unit column by its cells', 'Length;Qty;Units\n72;4;cm', '4×720'],
    [
      'the unit of the quantity',
      'Menge;Einheit;Name;Länge\n4;Stk;Bein;720\n2;m;Rohr;500',
      '4×720 Bein; 3: list.notInPieces',
    ],
    ['a cut that is an angle', 'Length;Qty;Cut\n720;4;45', '4×720'],
    ['a cut that is the raw length', 'Länge;Stk;Zuschnitt\n700;4;720', '4×720'],
    [
      'a length with its allowance',
      'Length;Length allowance;Length incl. allowance;Order quantity\n700;20;720;4',
      '4×720',
    ],
    ['a measure in German', 'Maß;Anzahl\n720;4', '4×720'],
    ['an axis is no quantity', 'Name;Length;X;Y\nLeg;720;40;40', '1×720 Leg'],
    ['an amount of money', 'Length;Qty;Price;Amount\n720;4;2.5;10', '4×720'],
    ['a size beside the length', 'Material;Size;Length\nRod;12;720', '1×720 [Rod 12]'],
    ['sections in the names', 'Name;Material;Length\nLeg 40x40;Oak;720', '1×720 Leg 40x40 [Oak 40x40]'],
    ['one length in two units', 'Length (mm);Length (in)\n254;10', '1×254'],
    ['feet and inches apart', 'Feet;Inches\n2;6.5\n0;10\n;10\n1;', '1×774.7; 1×254; 1×254; 1×304.8'],
    [
      'a size in one cell',
      'Dimenzije;Kom\n40x40x720;4\n50 x 2 x 6 cm;1\n40x4Ox720;1',
      '4×720 [40×40]; 1×500 [60×20]; 4: value.notALength',
    ],
    ['running metres are no pieces', 'Länge;Menge [lfm]\n720;3\n500;3', '2: list.totalNotMultiple; 6×500'],
    ['only a total length', 'Gesamtlänge;Stk\n2880;4', 'list.isTotalLength'],
    ['a quantity for each of several units', 'Length;Qty per unit;Units\n720;4;10', 'list.whichQuantity'],
    ['rows to exclude', 'Length;Exclude\n720;\n500;x', '1×720'],
    ['a status', 'Length;Status\n720;ok\n500;Disabled', '1×720'],
    ['no quantity', 'Name,Length\nLeg,720\nLeg,720', '1×720 Leg; 1×720 Leg'],
    ['one column', 'Länge\n420,5\n380,5', '1×420.5; 1×380.5'],
    ['a total length beside the length', 'Total length;Length;Qty\n2880;720;4', '4×720'],
    ['a bar length beside the length', 'Stock length;Length;Qty\n6000;720;4', '4×720'],
    ['a quantity only from the total', 'Length;Total length (m)\n720;2,88\n500;1,2', '4×720; 3: list.totalNotMultiple'],
    ['a raw length, or else the finished one', 'Fertiglänge;Rohlänge;Stk\n700;720;4\n500;;1', '4×720; 1×500'],
    ['sides under a group', 'Name,Dimensions (cm),,Qty\n,Length,Width (mm),\nLeg,72,40,4', '4×720 Leg [40]'],
    [
      'groups above the sides',
      ',Finished,,Rough,,\nName,Length,Width,Length,Width,Qty\nLeg,700,38,720,40,4',
      '4×720 Leg [40]',
    ],
    ['a row number is no quantity', 'No.,Length\n1,720\n2,500\n3,400', '1×720 1; 1×500 2; 1×400 3'],
    ['another header, in another order', 'Length;Qty\n720;4\n\nQty;Length (cm)\n2;50', '4×720; 2×500'],
    ['a table of stock below', 'Length;Qty\n720;4\n\nStock length;Qty\n6000;10', '4×720'],
    ['two tables side by side', 'Length;Qty;;Length;Qty\n720;4;;500;2', 'list.whichLength'],
    ['two quantities', 'Length;Qty;Total qty\n720;4;40', 'list.whichQuantity'],
    ['an unknown word for the quantity', 'Name;Length;Darab\nLeg;720;4\nRail;500;2', 'list.isQuantity'],
    ['an unknown word for the length', 'Name;Hossz;Qty\nLeg;720;4', 'list.isLength'],
    ['only a header', 'Name;Length;Qty\n', 'list.noRows'],
    ['no numbers', 'Name;Qty\nLeg;4', 'list.noLengthColumn'],
  ]);
});

describe('no header', () => {
  reads([
    ['length first', '720,4\n1300,2\n415,6', '4×720; 2×1300; 6×415'],
    ['units in columns', 'Leg;72;cm;4;pcs\nRail;130;cm;2;pcs', '4×720 Leg; 2×1300 Rail'],
    ['quantity first', '4\t720\tLeg\n2\t1300\tRail', '4×720 Leg; 2×1300 Rail'],
    [
      'numbered rows',
      '1;Leg;720;4;Tube 40x40\n2;Rail;500;2;Tube 40x40',
      '4×720 Leg [Tube 40x40]; 2×500 Rail [Tube 40x40]',
    ],
    ['lengths with decimal commas', '420,5\n380\n1200,25', '1×420.5; 1×380; 1×1200.25'],
    ['commas that may be decimal or not', '420,5\n380,5', 'list.noHeader'],
    ['large quantities', '55;2560\n68;1460', 'list.noHeader'],
    ['three numbers', 'Leg;720;40;4\nRail;500;20;2', 'list.noHeader'],
    ['row numbers or quantities', '1;720\n2;500\n3;400', 'list.noHeader'],
  ]);
});

describe('the decimal sign', () => {
  reads([
    ['nothing settles it', 'Length;Qty\n1.250;4\n980;6', '2: value.readsBothWays; 6×980'],
    ['a comma file does not settle it', 'Length,Qty\n1.250,4', '2: value.readsBothWays'],
    ['another length settles it', 'Length;Qty\n1.250;4\n980,5;6', '4×1250; 6×980.5'],
    ['a weight settles it', 'Length;Weight (kg)\n1,250;3.5', '1×1250'],
    ['a steel grade or a position does not', 'Pos;Length;Material\n1.1;1.250;1.4301', '2: value.readsBothWays'],
    ['both signs in one file', 'Length\tQty\n1.250\t1\n2,5\t1\n3.5\t1', '2: value.readsBothWays; 1×2.5; 1×3.5'],
    ['no part is a kilometre long', 'Length (m);Qty\n1.250;4', '4×1250'],
    ['nor 735 metres', 'Length;Qty\n735,000 mm;4', '4×735'],
    ['inches with three decimals', 'Length (in),Qty\n2.125,1', '1×53.975'],
    ['thousands of pieces', 'Length;Qty\n55;2.560\n68;1.000', '2560×55; 1000×68'],
    ['one piece or a thousand', 'Length;Qty\n55;1.000', '2: value.readsBothWays'],
    ['a decimal comma in a comma file', 'Name,Length,Qty\nLeg,720,4\nRail,1420,5,8', '4×720 Leg; 3: list.cellsShifted'],
    ['the same before an empty column', 'Name,Length,Qty,Note\nRail,1420,5,8,', '2: list.cellsShifted'],
    ['a comma in the last text', 'Length,Qty,Material\n720,4,Pine, planed', '4×720 [Pine, planed]'],
  ]);

  it('is the user’s to choose', async () => {
    const file = 'Length;Qty\n1.250;4';
    expect((await read(file)).decimalQuestion).toEqual({ row: 2, value: '1.250', digits: '1.250' });
    expect(await outcomeOf(file, { choices: { decimal: 'comma' } })).toBe('4×1250');
    expect(await outcomeOf(file, { choices: { decimal: 'point' } })).toBe('4×1.25');
    expect(await warningsOf(file, { choices: { decimal: 'point' } })).toEqual(['list.rows.short']);
  });
});

describe('rows', () => {
  const list = (...rows) => ['Name;Length;Qty', 'Leg;720;4', 'Rail;500;2', ...rows].join('\n');
  const both = '4×720 Leg; 2×500 Rail';
  reads([
    ...['Total;1220;6', 'Ukupno:;;6', 'Gesamtlänge;3880;', ';3880;6', ';1220;', 'Oak total;1220;6', 'RAZEM;9999;7'].map(
      (total) => [`the total ${total}`, list(total), both],
    ),
    ['a part named like a total', list('Total station arm;300;1'), `${both}; 1×300 Total station arm`],
    ['a footer in the length column', 'Length;Qty\n720;4\nPrinted on 3 May', '4×720'],
    ['a total in a remark', 'Name;Length;Qty;Note\nLeg;720;4;\nRail;720;2;total', '4×720 Leg; 2×720 Rail'],
    ['two numbers in one cell', 'Length,Qty\n"1\n200",4', '2: value.notALength'],
    ['inch marks', 'Name,Length,Qty\n2" slat,10",1\nCleat,1¾,2', '1×254 2" slat; 2×44.45 Cleat'],
    ['ditto marks', 'Length;Qty;Material\n720;4;Oak\n500;2;"\n400;1;"', '4×720 [Oak]; 2×500 [Oak]; 1×400 [Oak]'],
    [
      'spellings of a material',
      'Length;Material\n720;Tube 40x40\n500;tube 40 × 40',
      '1×720 [Tube 40x40]; 1×500 [Tube 40x40]',
    ],
    ['a section either way round', 'Length;Width;Height\n720;20;60\n500;60,0;2 cm', '1×720 [20×60]; 1×500 [20×60]'],
    [
      'sides and grade in any order',
      'Thickness;Grade;Width;Profile;Length\n4;S235;30;Flat;720',
      '1×720 [Flat S235 30×4]',
    ],
    [
      'materials as headings',
      'Name;Length\nTube 40x40;\nLeg;720\nMaterial: Oak;\nRail;500',
      '1×720 Leg [Tube 40x40]; 1×500 Rail [Oak]',
    ],
    ['woods as headings', 'Name;Length\nOak;\nLeg;720\nAsh;\nRail;500', '1×720 Leg [Oak]; 1×500 Rail [Ash]'],
    [
      'a material in the first row of its group',
      'Material;Length\nOak;720\n;500\nAsh;400\n;300',
      '1×720 [Oak]; 1×500 [Oak]; 1×400 [Ash]; 1×300 [Ash]',
    ],
    ['angles under other headings', 'Longueur;Coupe G;Coupe D\n720;45;90', '1×720 45°/0°'],
    ['a material in the title', 'Material:;Oak\nLength;Qty\n720;4', '4×720 [Oak]'],
    ['angles in one column', 'Length;Angle\n720;45/0\n500;30°', '1×720 45°/0°; 1×500 30°/30°'],
    ['90 for a square cut', 'Length;Kut lijevo;Kut desno\n720;90;60', '1×720 0°/30°'],
    ['a cell of two lines is one row', 'Name,Length\n"Long\nleg",720\n\nRail,x', '1×720 Long leg; 4: value.notALength'],
    ['a file cut off in a cell', 'Name,Length\nLeg,720\n"Rai', 'list.openQuote'],
    ['a file cut off in a row', 'Name,Length,Qty\nLeg,720,4\nRail,14', '4×720 Leg; 3: value.quantityMissing'],
  ]);

  it('reports every bad row', async () => {
    const bad = [
      'a;12O0;1',
      'b;0;1',
      'c;-5;1',
      'd;n/a;1',
      'e;#REF!;1',
      'f;04-Jan;1',
      'g;12.05.2026;1',
      'h;500;2,5',
      'i;500;0',
      'j;500;4 m',
    ];
    const { rows } = await read(`sep=;\n${list(...bad)}`);
    expect(
      rows.flatMap(({ row, faults }) => faults.map(({ text, message }) => `${row} ${text} ${message.code}`)),
    ).toEqual([
      '4 12O0 value.notALength',
      '5 0 value.zero',
      '6 -5 value.negative',
      '7 n/a value.notALength',
      '8 #REF! value.notALength',
      '9 04-Jan list.isDate',
      '10 12.05.2026 list.isDate',
      '11 2,5 value.notWhole',
      '12 0 value.zero',
      '13 4 m value.notAQuantity',
    ]);
  });

  it('warns of what looks wrong', async () => {
    expect(await warningsOf(`Post;900;1\n${list()}`)).toEqual(['list.rows.unread']);
    expect(await warningsOf('Length\n30"\n18')).toEqual(['list.rows.bare']);
    expect(await warningsOf('Item;Qty;Length\n2;3;\n2.1;2;500')).toContain('list.rows.assembly');
    expect(await warningsOf(list('Total;;6'))).toEqual([]);
    expect(await warningsOf(list('Total;;9'))).toEqual(['list.totalDiffers']);
    expect(await warningsOf(list('Plate;;1', 'Beam;2,4;1'))).toEqual(['list.rows.short', 'list.rows.noLength']);
    expect(await warningsOf(list('Slat;47 1/4;1'))).toEqual(['list.rows.fraction']);
    expect(await warningsOf('Length;Qty\n720;4\n500;2\n1220;6')).toEqual(['list.mayBeTotal']);
  });

  it('takes mended cells, in the user’s language, and rows that the user overrules', async () => {
    const edits = [
      { id: 1, taken: false },
      { id: 3, cells: { length: '1.200' } },
      { id: 4, taken: true, cells: { length: '30 cm' } },
    ];
    expect(await outcomeOf(list('Post;12O0;1', 'Plate;;3'), { edits, language: 'de' })).toBe(
      '2×500 Rail; 1×1200 Post; 3×300 Plate',
    );
  });

  it('takes a mended length in the unit that the preview shows', async () => {
    expect(await outcomeOf('Length\n72 cm\n50 cm\n4O cm', { edits: [{ id: 3, cells: { length: '40' } }] })).toMatch(
      /1×400$/,
    );
  });

  it('wants both numbers of a shifted row confirmed', async () => {
    const file = 'Length,Qty\n1420,5,8';
    expect(await outcomeOf(file, { edits: [{ id: 1, cells: { length: '1420.5' } }] })).toBe('2: list.cellsShifted');
    expect(await outcomeOf(file, { edits: [{ id: 1, cells: { length: '1420.5', quantity: '8' } }] })).toBe('8×1420.5');
  });
});

describe('limits', () => {
  const rows = (count, row = '720;1') => `Length;Qty\n${`${row}\n`.repeat(count)}`;
  reads([
    ['5,001 rows', rows(5001), 'limit.partRows'],
    ['a million rows', rows(1_000_000), 'list.tooMuch'],
    ['a million columns', rows(1, `720;1${';x'.repeat(1_000_000)}`), 'list.tooMuch'],
    ['a cell of a million characters', `Material;Length\n${'1.'.repeat(500_000)};720`, '2: list.nameTooLong'],
    ['too many pieces', rows(2, '720;6000000'), 'limit.pieces'],
    ['too long in all', rows(1, '9000 m;20000'), 'limit.totalLength'],
    ['over 20 MB', Buffer.alloc(20 * 2 ** 20 + 1, 'a'), 'limit.fileBytes'],
  ]);
});
