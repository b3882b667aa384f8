// The frame of a DXF file of AutoCAD 2007, the first version in UTF-8: the tables and objects without which CAD
// programs refuse a drawing that has LWPOLYLINEs.
import { crlfLines } from './machine-file.ts';

export type DxfTag = [code: number, value: string | number];

export interface DxfEntity {
  type: string;
  layer: string;
  /** From its own subclass marker on. */
  tags: DxfTag[];
}

const INSUNITS = { in: 1, mm: 4 };
const SPACES = ['*Model_Space', '*Paper_Space'];

/** `layers` has each layer's colour number. */
export function dxfDocument(unit: 'mm' | 'in', layers: Record<string, number>, entities: readonly DxfEntity[]): string {
  let lastHandle = 0;
  const newHandle = (): string => (++lastHandle).toString(16).toUpperCase();
  const [root, groups, ...spaces] = Array.from({ length: 2 + SPACES.length }, newHandle);
  const entity = ({ type, layer, tags }: DxfEntity, owner = spaces[0]): DxfTag[] => [
    ...tagsOf(0, type, 5, newHandle(), 330, owner, 100, 'AcDbEntity', 8, layer),
    ...tags,
  ];
  const table = (
    name: string,
    subclass: string,
    entries: [name: string, tags: DxfTag[], handle?: string][],
  ): DxfTag[] => {
    const owner = newHandle();
    return [
      ...tagsOf(0, 'TABLE', 2, name, 5, owner, 330, 0, 100, 'AcDbSymbolTable', 70, entries.length),
      ...(name === 'DIMSTYLE' ? tagsOf(100, 'AcDbDimStyleTable') : []),
      ...entries.flatMap(([title, tags, handle = newHandle()]) => [
        ...tagsOf(0, name, name === 'DIMSTYLE' ? 105 : 5, handle, 330, owner, 100, 'AcDbSymbolTableRecord'),
        ...tagsOf(100, `AcDb${subclass}TableRecord`, 2, title, 70, 0),
        ...tags,
      ]),
      ...tagsOf(0, 'ENDTAB'),
    ];
  };

  const tables = [
    table('VPORT', 'Viewport', []),
    table(
      'LTYPE',
      'Linetype',
      ['ByBlock', 'ByLayer', 'Continuous'].map((name) => [name, tagsOf(3, '', 72, 65, 73, 0, 40, 0)]),
    ),
    table(
      'LAYER',
      'Layer',
      Object.entries({ 0: 7, ...layers }).map(([name, colour]) => [name, tagsOf(62, colour, 6, 'Continuous', 390, 0)]),
    ),
    table('STYLE', 'TextStyle', [['Standard', tagsOf(40, 0, 41, 1, 50, 0, 71, 0, 42, 1, 3, 'arial.ttf', 4, '')]]),
    table('VIEW', 'View', []),
    table('UCS', 'UCS', []),
    table('APPID', 'RegApp', [['ACAD', []]]),
    table('DIMSTYLE', 'DimStyle', [['Standard', []]]),
    table(
      'BLOCK_RECORD',
      'Block',
      SPACES.map((name, at) => [name, [], spaces[at]]),
    ),
  ];
  const blocks = SPACES.flatMap((name, at) => [
    entity(
      {
        type: 'BLOCK',
        layer: '0',
        tags: tagsOf(100, 'AcDbBlockBegin', 2, name, 70, 0, 10, 0, 20, 0, 30, 0, 3, name, 1, ''),
      },
      spaces[at],
    ),
    entity({ type: 'ENDBLK', layer: '0', tags: tagsOf(100, 'AcDbBlockEnd') }, spaces[at]),
  ]);
  const drawn = entities.map((each) => entity(each));
  const objects = [
    tagsOf(0, 'DICTIONARY', 5, root, 330, 0, 100, 'AcDbDictionary', 3, 'ACAD_GROUP', 350, groups),
    tagsOf(0, 'DICTIONARY', 5, groups, 330, root, 100, 'AcDbDictionary'),
  ];
  const header = [
    tagsOf(9, '$ACADVER', 1, 'AC1021'),
    // This version ignores the code page, but some readers take the text for UTF-8 only where both stand.
    tagsOf(9, '$DWGCODEPAGE', 3, 'ANSI_1252'),
    tagsOf(9, '$HANDSEED', 5, newHandle()),
    tagsOf(9, '$INSUNITS', 70, INSUNITS[unit]),
    tagsOf(9, '$MEASUREMENT', 70, unit === 'mm' ? 1 : 0),
  ];
  const sections = { HEADER: header, CLASSES: [], TABLES: tables, BLOCKS: blocks, ENTITIES: drawn, OBJECTS: objects };
  const tags = Object.entries(sections).flatMap(([name, parts]) => [
    ...tagsOf(0, 'SECTION', 2, name),
    ...parts.flat(),
    ...tagsOf(0, 'ENDSEC'),
  ]);
  return crlfLines(
    [...tags, ...tagsOf(0, 'EOF')].flatMap(([code, value]) => [String(code).padStart(3), String(value)]),
  );
}

/** From a group code, its value, the next code, and so on. */
export function tagsOf(...codesAndValues: (string | number)[]): DxfTag[] {
  return codesAndValues.flatMap((code, at): DxfTag[] => (at % 2 === 0 ? [[Number(code), codesAndValues[at + 1]]] : []));
}
