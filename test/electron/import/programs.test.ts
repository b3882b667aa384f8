// Lists that we wrote with the columns and habits of each program's export.
import { expect, it } from 'vitest';
import { outcomeOf, read } from './reading.ts';

it.each([
  [
    'No.;Designation;Quantity;Length - raw;Width - raw;Thickness - raw;Length;Width;Thickness;Material type;Material name;Material description;Edge Length 1',
    'Dimensional',
    'Sheet Goods',
    'Edge Banding',
    'Hardware',
    'Veneer',
  ],
  [
    'Nr.;Bezeichnung;Anzahl;Länge - roh;Breite - roh;Dicke - roh;Länge;Breite;Dicke;Materialtyp;Materialname;Materialbeschreibung;Kantenband Länge 1',
    'Stangenware',
    'Platte',
    'Kantenband',
    'Zubehör',
    'Furnier',
  ],
  [
    'N°;Désignation;Quantité;Longueur débit;Largeur débit;Épaisseur débit;Longueur capable;Largeur capable;Épaisseur capable;Type de matière;Nom de la matière;Description de la matière;Chant Longueur 1',
    'Barre',
    'Panneau',
    'Bande de chant',
    'Accessoire',
    'Feuille de placage',
  ],
  [
    'No.;Designación;Cantidad;Longitud - cruda;Ancho - crudo;Espesor - crudo;Longitud;Anchura;Grosor;Tipo de material;Nombre del material;Descripción del material;Canto Longitud 1',
    'Liston',
    'Tablero',
    'Canto',
    'Accesorio',
    'Chapa de madera',
  ],
  [
    'N.;Designazione;Quantità;Lunghezza - grezzo;Larghezza - grezzo;Spessore - grezzo;Lunghezza;Larghezza;Spessore;Tipo di materiale;Nome del materiale;Descrizione del materiale;Bordo Lunghezza 1',
    'Barre',
    'Pannello',
    'Bordatura',
    'Accessori',
    'Impiallacciatura',
  ],
  [
    'Ob.;Oznaczenie;Ilość;Długość - wstępna;Szerokość - wstępna;Grubość - wstępna;Długość;Szerokość;Grubość;Typ materiału;Nazwa materiału;Opis materiału;Okleina długość 1',
    'Wymiarowy',
    'Arkusz',
    'Okleina',
    'Dopasowywanie',
    'Fornir',
  ],
])('OpenCutList: %s', async (header, bar, ...others) => {
  const row = (type, width = 45) => `A;Stile;6;~ 912,5 mm;${width} mm;22 mm;892,5 mm;40 mm;20 mm;${type};Elm;dry;""`;
  const file = [header, row(bar), row(bar, 70), ...others.map((type) => row(type))].join('\r\n');
  expect(await outcomeOf(file)).toBe('6×912.5 Stile [Elm 45×22]; 6×912.5 Stile [Elm 70×22]');
  const reasons = (await read(file)).skipped.map(({ reason }) => reason.code);
  expect(reasons).toEqual(['list.skip.sheet', 'list.skip.edge', 'list.skip.hardware', 'list.skip.veneer']);
});

it.each([
  [
    'SolidWorks',
    'ITEM NO.,QTY.,DESCRIPTION,LENGTH,ANGLE1,ANGLE2,Angle Direction\n1,3,"PIPE, SCH 40, 1.50 DIA.",850.5,30.00,-,Same\n2,1,GUSSET,,,,',
    '3×850.5 1 [PIPE, SCH 40, 1.50 DIA.] 30°/0°',
  ],
  [
    'SolidWorks with a grade',
    'ITEM NO.\tQTY.\tDESCRIPTION\tLENGTH\tMATERIAL\tTOTAL LENGTH\n1\t2\tL 25 X 25 X 4\t640\tS235\t1280',
    '2×640 1 [L 25 X 25 X 4 S235]',
  ],
  [
    'SolidWorks, header below',
    '2;1;ROHR 20 X 2;300\n1;4;ROHR 20 X 2;640,5\nPOS-NR.;MENGE;BESCHREIBUNG;LÄNGE',
    '1×300 2 [ROHR 20 X 2]; 4×640.5 1 [ROHR 20 X 2]',
  ],
  [
    'SolidWorks in French',
    'No. ARTICLE;QTE;DESCRIPTION;LONGUEUR\n1;4;TUBE CARRE 25 X 25;640',
    '4×640 1 [TUBE CARRE 25 X 25]',
  ],
  [
    'SolidWorks in Spanish',
    'N.º DE ELEMENTO;CANTIDAD;DESCRIPCIÓN;LONGITUD;ÁNGULO1;ÁNGULO2\n1;4;TUBO 25 X 25;640;45;0',
    '4×640 1 [TUBO 25 X 25] 45°/0°',
  ],
  [
    'Inventor',
    'Item,Part Number,Stock Number,Description,Item QTY,Unit QTY,QTY\n1,F-1,25x25x2,Tube,3,410.000 mm,1230.000 mm\n2,M8,,Bolt,8,Each,8',
    '3×410 Tube [25x25x2]',
  ],
  ['Inventor without the item quantity', 'Item,Part Number,Unit QTY,QTY\n1,F-1,16.000 in,48.000 in', '3×406.4 F-1'],
  ['Inventor without the unit quantity', 'Part Number,Item QTY,QTY\nF-1,3,1230 mm', '3×410 F-1'],
  ['Inventor with totals only', 'ITEM,QTY,PART NUMBER\n1,1230 mm,F-1', 'list.onlyTotalLength'],
  [
    'Inventor in German',
    'Objekt;Bauteilnummer;Bestandsnummer;Objektmenge;Einheitenmenge;ANZAHL\n1;F-1;25x25x2;3;410,000 mm;1230,000 mm',
    '3×410 F-1 [25x25x2]',
  ],
  [
    'Tekla, material list',
    'Size,Grade,Qty,Length(mm),Weight(kg)\nIPE100,S355,2,3100,25.1\n,Subtotal,,6200,50.2\n-----,,,,\n,,Page 1,,\nDate:,1.2.2026,,Page: 2,\nSize,Grade,Qty,Length(mm),Weight(kg)\nIPE100,S235,1,900,7.3',
    '2×3100 [IPE100 S355]; 1×900 [IPE100 S235]',
  ],
  [
    'Tekla, printed part list',
    [
      ' PART LIST FOR CONTRACT No: 77      Page: 1',
      ' ----------------------------------------',
      ' PartPos  Profile     No.  Material  Length   Area (m2)  Weight (kg)',
      ' b1       HEA100        2  S235JR      2450         1.4         40.9',
      ' b2       RHS60*40*3   12  S235JR       610         0.1          2.6',
      ' Total for   14 members:                            4.0        113.0',
    ].join('\n'),
    '2×2450 b1 [HEA100 S235JR]; 12×610 b2 [RHS60*40*3 S235JR]',
  ],
  [
    'Fusion',
    'count,material,length (cm),width (cm),height (cm),names\n2,Fir,61.50,4.00,2.00,"Left,Right"',
    '2×615 Left,Right [Fir 40×20]',
  ],
  [
    'Fusion, printed',
    'count   material   length (in)   width (in)   names\n=====================\n    2   Fir               6.00         2.00   Left\n                                              Right',
    '2×152.4 Left [Fir 2]',
  ],
  ['FreeCAD', 'Label\tLength\tWidth\tHeight\nPost\t900.00 mm\t45.00 mm\t45.00 mm', '1×900 Post [45×45]'],
  ['FreeCAD, woodworking', 'Name,Dimensions,,,Thickness,Quantity\nPost,70 mm,x,900 mm,45 mm,4', '4×900 Post [70×45]'],
  [
    'SolidWorks with a maker’s profile',
    'QTY.,DESCRIPTION,LENGTH,ANGLE1,MATERIAL\n2,Strut P1000,640,0,Material <not specified>',
    '2×640 [Strut P1000]',
  ],
  ['Inventor with a base unit', 'Part Number,Item QTY,Base QTY,Base Unit\nF-1,3,41,cm\nM8,4,1,Each', '3×410 F-1'],
  [
    'CutList Optimizer',
    'Length,Width,Qty,Material,Label,Enabled\n800,50,2,Fir,Rail,true\n700,50,1,Fir,Spare,false',
    '2×800 Rail [Fir 50]',
  ],
])('%s', async (_, file, expected) => {
  expect(await outcomeOf(file)).toBe(expected);
});
