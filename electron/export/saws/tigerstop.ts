// A TigerStop cut list: XML whose elements must stand in this order.
import type { Translate } from '../../../shared/messages/translate.ts';
import { machineUnit } from '../../../shared/printing/machine-formats.ts';
import type { BarSnapshot, PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { orderNames } from '../wording.ts';
import { crlfLines, decimalLength, oneLine, orderOfPart, partName, type MachineFile } from './machine-file.ts';
import { barsInOrder } from './sawing-order.ts';

type XmlElement = [name: string, content: string | number | boolean | XmlElement[]];

const NAMESPACES = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema"';
/** On the machine's own labels. */
const LABEL = { fontSize: 12, linePitch: 20 };

/** Bar after bar, and marked so that the machine keeps that order. */
export function tigerStop(sheet: PlanSnapshot, material: BarSnapshot, t: Translate): MachineFile {
  const { job } = material;
  const unit = machineUnit(sheet.unit);
  const fields = (['bar', 'stockLength', 'label', 'order'] as const).map((field, column): XmlElement => [
    'LabelField',
    [
      ['header', t(`machine.field.${field}`)],
      ['fontSize', LABEL.fontSize],
      ['x', 0],
      ['y', column * LABEL.linePitch],
      ['column', column],
    ],
  ]);
  const pieces = barsInOrder(material).flatMap(({ bar, layout }) =>
    layout.cuts.map(({ part: position, quantity }): XmlElement => {
      const part = job.parts[position];
      const texts = [
        bar,
        decimalLength(job.stock[layout.stock].length, unit),
        partName(part),
        orderOfPart(sheet, part),
      ];
      return [
        'Piece',
        [
          ['labelStrings', texts.map((text) => ['string', text])],
          ['length', decimalLength(part.length, unit)],
          ['quantity', quantity],
          ['completed', 0],
        ],
      ];
    }),
  );
  const list: XmlElement[] = [
    ['style', 'Setpoint'],
    ['unit', unit === 'in' ? 'English' : 'Metric'],
    ['isOptimized', false],
    // The operator trims new bars by the cut sheet, since offcuts in the same list are not trimmed.
    ['headCut', 0],
    ['tailCut', 0],
    ['patternStockLength', 0],
    ['sequenceNumber', 1],
    ['sortString', ''],
    ['sendFileName', true],
    ['fname', oneLine(`${orderNames(sheet.orders)} ${material.name}`)],
    ['quantityMultiples', false],
    ['isInfinite', false],
    ['isCascade', false],
    ['printStrings', fields],
    ['pieces', pieces],
  ];
  const lines = [
    '<?xml version="1.0" encoding="utf-8"?>',
    `<CutList ${NAMESPACES}>`,
    ...linesOf(list, '  '),
    '</CutList>',
  ];
  return { words: [material.name], extension: 'tiger', content: crlfLines(lines) };
}

function linesOf(elements: readonly XmlElement[], indent: string): string[] {
  return elements.flatMap(([name, content]) =>
    Array.isArray(content)
      ? [`${indent}<${name}>`, ...linesOf(content, `${indent}  `), `${indent}</${name}>`]
      : `${indent}<${name}>${escaped(String(content))}</${name}>`,
  );
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
