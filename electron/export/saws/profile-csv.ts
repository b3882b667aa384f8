// A table with the columns that the workshop's profile names, for any stop or saw that imports one.
import { anglesOf } from '../../../shared/bars/mitres/poses.ts';
import type { Layout, PosedPieces } from '../../../shared/bars/plan.ts';
import type { Translate } from '../../../shared/messages/translate.ts';
import { sheetGeometry } from '../../../shared/panels/geometry.ts';
import type { MachineField, MachineProfile } from '../../../shared/printing/machine-profile.ts';
import type { MaterialSnapshot, PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length } from '../../../shared/values/length.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { sawnSize } from '../panel-facts.ts';
import { csvText, type TableCell } from '../table.ts';
import type { Extent } from '../wording.ts';
import { decimalLength, oneLine, orderOfPart, type MachineFile } from './machine-file.ts';
import { barsInOrder } from './sawing-order.ts';

type Row = Partial<Record<MachineField, TableCell>>;

export function profileCsv(
  sheet: PlanSnapshot,
  materials: MaterialSnapshot[],
  profile: MachineProfile,
  t: Translate,
): MachineFile[] {
  const { columns } = profile;
  const titles = columns.map(
    ({ field, title }) => oneLine(title) || (field === 'empty' ? '' : t(`machine.field.${field}`)),
  );
  return (profile.filePerMaterial ? materials.map((material) => [material]) : [materials]).map((together) => {
    const rows = together.flatMap((material) => rowsOf(sheet, material, profile));
    const cells = rows.map((row) => columns.map(({ field }) => row[field] ?? null));
    const content = csvText(profile.titles ? [titles, ...cells] : cells, profile);
    return { words: together.length === 1 ? [together[0].name] : [], extension: 'csv', content };
  });
}

function rowsOf(sheet: PlanSnapshot, material: MaterialSnapshot, profile: MachineProfile): Row[] {
  const { job, figures } = material;
  const inUnit = (length?: Length | null): number | null =>
    length ? decimalLength(length, profile.unit ?? sheet.unit) : null;
  const angle = (degrees: number): number => (profile.squareAngle === 90 ? 90 - degrees : degrees);
  const aboutPieces = ({ part: position, quantity, pose }: PosedPieces): Row => {
    const part = job.parts[position];
    const { length, width } = sawnSize(part);
    const { angleStart, angleEnd } = anglesOf(part, pose);
    return {
      quantity,
      length: inUnit(length),
      width: inUnit(width),
      angleStart: angle(angleStart),
      angleEnd: angle(angleEnd),
      letter: partLetter(part.mark),
      label: oneLine(part.label),
      order: orderOfPart(sheet, part),
      material: oneLine(material.name),
      ...(material.kind === 'panels' && {
        thickness: inUnit(material.thickness),
        grain: Number(material.job.parts[position].grain),
      }),
    };
  };
  if (profile.rows === 'length') {
    return figures.piecesCut.flatMap((quantity, part) => (quantity > 0 ? [aboutPieces({ part, quantity })] : []));
  }

  const piecesOf = (position: number, { cuts }: Layout): PosedPieces[] =>
    material.kind === 'panels'
      ? sheetGeometry(material.job, material.plan.layouts[position]).pieces.map(({ part }) => ({ part, quantity: 1 }))
      : cuts;
  return barsInOrder(material).flatMap(({ bar, number, position, layout }) => {
    const stock: Extent = job.stock[layout.stock];
    const aboutBar = { bar, layout: number, stockLength: inUnit(stock.length), stockWidth: inUnit(stock.width) };
    return piecesOf(position, layout).flatMap((pieces) =>
      Array<Row>(pieces.quantity).fill({ ...aboutPieces({ ...pieces, quantity: 1 }), ...aboutBar }),
    );
  });
}
