// The materials and edgings that a list names, and which of the workshop's each of them probably is.
import type { ImportTarget, ListedMaterial, MaterialChoice } from '../../../shared/api/imports.ts';
import type { Material } from '../../../shared/api/stock.ts';
import { startingKerf } from '../../../shared/bars/starting-kerf.ts';
import type { Translate } from '../../../shared/messages/translate.ts';
import { startingSheetSaw } from '../../../shared/panels/starting-saw.ts';
import type { PanelCells, Reading, ReadRow } from '../../../shared/part-lists/list-reading.ts';
import { lengthOfNumber, type Length, type Unit } from '../../../shared/values/length.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import { looseMaterialKey } from '../../import/words/loose-material-key.ts';
import type { RememberedChoices } from './remembered-choices.ts';

type ListedKind = ListedMaterial['kind'];

/** In millimetres. A greater number in an edging's name is its width. */
const MAX_EDGING_THICKNESS = 5;

/** Choices go by name, so a name that the list uses for bars and for panels, or for an edging too, is told apart. */
export function withDistinctNames(rows: readonly ReadRow[], t: Translate): ReadRow[] {
  const ofBars = new Set(rows.flatMap(({ panel, material }) => (panel ? [] : material)));
  const ofRows = new Set(rows.map(({ material }) => material));
  return rows.map((row) => {
    if (!row.panel) return row;
    const material = ofBars.has(row.material) ? named(row.material, 'panels', t) : row.material;
    const edging = row.panel.edging.map((name) => (name && ofRows.has(name) ? named(name, 'edging', t) : name));
    return { ...row, material, panel: { ...row.panel, edging: edging as PanelCells['edging'] } };
  });
}

function named(name: string, kind: ListedKind, t: Translate): string {
  const word = t(`materialDialog.kind.${kind}`);
  return name ? `${name} (${word})` : word;
}

export function listedMaterials(
  active: readonly Material[],
  { rows, unit }: Reading,
  target: ImportTarget,
  t: Translate,
  memory?: RememberedChoices,
): ListedMaterial[] {
  const taken = new Set(active.map(({ name }) => materialKey(name)));
  const matchers = new Map<ListedKind, Matcher>();
  const proposalFor = (name: string, kind: ListedKind, own: readonly ReadRow[]): MaterialChoice => {
    const alike = active.filter((material) => material.kind === kind);
    // What an earlier list left unnamed says nothing about this one.
    if (name === '') {
      const onScreen = alike.find(({ id }) => target.kind === 'stock' && id === target.materialId);
      return onScreen?.id ?? (alike.length === 1 && rows.every(({ material }) => !material) ? alike[0].id : null);
    }
    const match = matchers.get(kind) ?? matcherOf(alike, memory);
    matchers.set(kind, match);
    const isMark = kind === 'edging' && !/\p{L}{3}|\d[.,]\d|\d ?mm/u.test(name);
    const known = match(name) ?? (isMark && alike.length === 1 ? alike[0].id : undefined);
    if (known) return known;
    const fresh = { name: isMark || taken.has(materialKey(name)) ? named(name, kind, t) : name, barLength: null };
    if (kind === 'bars') return { ...fresh, kerf: startingKerf(alike, unit) };
    if (kind === 'edging') return { ...fresh, kerf: 0, thickness: isMark ? null : thicknessIn(name, unit) };
    return { ...fresh, kerf: startingSheetSaw(alike, unit).kerf, grain: own.some(({ panel }) => panel?.grain) };
  };
  const listed = (name: string, kind: ListedKind, own: readonly ReadRow[]): ListedMaterial => ({
    name,
    kind,
    pieces: own.reduce((sum, { quantity }) => sum + quantity, 0),
    longest: own.reduce((most, { length }) => Math.max(most, length), 0),
    proposal: proposalFor(name, kind, own),
  });
  const edges = rows.flatMap((row) =>
    (row.panel?.edging ?? []).flatMap((name) => (name ? { ...row, material: name } : [])),
  );
  const byName = (some: readonly ReadRow[]): [string, ReadRow[]][] => [
    ...Map.groupBy(some, ({ material }) => material),
  ];
  return [
    ...byName(rows).map(([name, own]) => listed(name, own[0].item ? 'item' : own[0].panel ? 'panels' : 'bars', own)),
    ...byName(target.kind === 'stock' ? [] : edges).map(([name, own]) => listed(name, 'edging', own)),
  ];
}

type Matcher = (name: string) => number | undefined;

/** A name that the workshop has wins over an earlier match. */
function matcherOf(materials: readonly Material[], memory?: RememberedChoices): Matcher {
  const ids = new Set(materials.map(({ id }) => id));
  const matchedBefore = new Map(memory?.materials.filter(([, id]) => ids.has(id)));
  const byKey = new Map(materials.map(({ id, name }) => [materialKey(name), id]));
  const byLooseKey = new Map(materials.map(({ id, name }) => [looseMaterialKey(name), id]));
  return (name) =>
    byKey.get(materialKey(name)) ?? matchedBefore.get(materialKey(name)) ?? byLooseKey.get(looseMaterialKey(name));
}

/** As in `ABS 2` or `PVC 22x0.8`. Null where the name has no such number, or several. */
function thicknessIn(name: string, unit: Unit): Length | null {
  const numbers = [...name.matchAll(/(?<![\p{L}\d.,/])(?:[\d.,]+ ?[x×/] ?)?(\d+(?:[.,]\d+)?)(?![\d/"])/gu)]
    .map(([, digits]) => Number(digits.replace(',', '.')))
    .filter((number) => number > 0 && number <= MAX_EDGING_THICKNESS);
  return numbers.length === 1 && (unit !== 'in' || /mm/i.test(name)) ? lengthOfNumber(numbers[0], 'mm') : null;
}
