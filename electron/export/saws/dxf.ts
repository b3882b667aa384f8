// A drawing of each layout, for routers and CAD. It looks as on the cut sheet, with the sheet's lower left corner at 0, 0.
import type { Translate } from '../../../shared/messages/translate.ts';
import { sheetGeometry, type SheetRegion } from '../../../shared/panels/geometry.ts';
import { machineUnit } from '../../../shared/printing/machine-formats.ts';
import type { PanelSnapshot, PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { UNIT_LENGTH, type Length } from '../../../shared/values/length.ts';
import { drawnLayouts, offcutNumberOf, type DrawnLayout } from '../cut-sheet/panels/drawn-layout.ts';
import { dxfDocument, tagsOf, type DxfEntity } from './dxf-document.ts';
import { decimalLength, oneLine, partName, type MachineFile } from './machine-file.ts';

/** With their colour numbers: grey, black or white, green and blue. */
const LAYERS = { SHEET: 8, PANEL: 7, OFFCUT: 3, TEXT: 5 };
const TALLEST_TEXT = 30 * UNIT_LENGTH.mm;
/** A letter is at most about this share of the text's height wide. */
const LETTER_WIDTH = 0.95;
const LONGEST_TEXT = 60;

export function dxf(sheet: PlanSnapshot, material: PanelSnapshot, t: Translate): MachineFile[] {
  const unit = machineUnit(sheet.unit);
  return drawnLayouts(material).map((drawn) => ({
    words: [material.name, t('paper.layout', { number: drawn.name }), `${drawn.layout.count}x`],
    extension: 'dxf',
    content: dxfDocument(unit, LAYERS, entitiesOf(material, drawn, unit, t)),
  }));
}

function entitiesOf({ job }: PanelSnapshot, drawn: DrawnLayout, unit: 'mm' | 'in', t: Translate): DxfEntity[] {
  const sheet = job.stock[drawn.layout.stock];
  const size = (length: Length): number => decimalLength(Math.round(length), unit);
  // In a DXF y runs upwards, and in a layout downwards.
  const point = (code: number, x: Length, y: Length): number[] => [code, size(x), code + 10, size(sheet.width - y)];

  const outline = (layer: keyof typeof LAYERS, { x, y, length, width }: SheetRegion): DxfEntity => {
    const corners = [
      point(10, x, y + width),
      point(10, x + length, y + width),
      point(10, x + length, y),
      point(10, x, y),
    ];
    return { type: 'LWPOLYLINE', layer, tags: tagsOf(100, 'AcDbPolyline', 90, 4, 70, 1, ...corners.flat()) };
  };
  const caption = (words: string, { x, y, length, width }: SheetRegion): DxfEntity => {
    const signs = [...words].slice(0, LONGEST_TEXT);
    const height = Math.min(
      TALLEST_TEXT,
      Math.min(length, width) / 2,
      Math.max(length, width) / (LETTER_WIDTH * (signs.length + 1)),
    );
    const [start, middle] = [10, 11].map((code) => point(code, x + length / 2, y + width / 2));
    const text = [40, size(Math.max(1, height)), 1, escaped(signs.join('')), 50, width > length ? 90 : 0];
    return {
      type: 'TEXT',
      layer: 'TEXT',
      tags: tagsOf(100, 'AcDbText', ...start, ...text, 72, 1, ...middle, 100, 'AcDbText', 73, 2),
    };
  };

  const { pieces, offcuts } = sheetGeometry(job, drawn.layout);
  return [
    outline('SHEET', { ...sheet, x: 0, y: 0 }),
    ...pieces.flatMap((piece) => [outline('PANEL', piece), caption(partName(job.parts[piece.part]), piece)]),
    ...offcuts.flatMap((offcut) => {
      const name = oneLine(`${t('paper.label.offcut')} ${offcutNumberOf(drawn, offcut) ?? ''}`);
      return [outline('OFFCUT', offcut), caption(name, offcut)];
    }),
  ];
}

/** In a TEXT, `%%`, `^` and `\U+` begin codes for other signs. Programs agree only on the caret's escape, so a space parts the others. */
function escaped(text: string): string {
  return text.replace(/\^|%(?=%)|\\(?=[UM]\+)/gi, '$& ');
}
