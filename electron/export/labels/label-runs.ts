// Which labels a plan needs, in the order in which the pieces leave the saw.
import type { LabelOptions } from '../../../shared/printing/label-formats.ts';
import type { LabelledPart, MaterialSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length } from '../../../shared/values/length.ts';
import { keptOffcuts, type KeptOffcuts } from '../kept-offcuts.ts';
import { frontsOf } from '../panel-facts.ts';

/** `pieces` is null on the label of a single piece. */
export interface PartLabel {
  kind: 'part';
  material: LabelledMaterial;
  part: LabelledPart;
  pieces: number | null;
  surplus: boolean;
  /** Of a single front in a grain group: which of its part's pieces it is, from 0. */
  front?: number;
}

export interface OffcutLabel {
  kind: 'offcut';
  material: LabelledMaterial;
  number: number | null;
  length: Length;
  width?: Length;
}

export type Label = PartLabel | OffcutLabel;

/** Equal labels in a row. */
export interface LabelRun {
  label: Label;
  copies: number;
}

/** `offcuts` takes the place of the plan's own, once some of them are on the rack. */
export type LabelledMaterial = MaterialSnapshot & { offcuts?: Omit<KeptOffcuts, 'setup'>[] };

type Choice = Pick<LabelOptions, 'pieces' | 'piecesPerBundle' | 'offcuts'>;

/** Lazy, since there can be millions. */
export function* labelRuns(materials: readonly LabelledMaterial[], choice: Choice): Generator<LabelRun> {
  for (const material of materials) {
    if (choice.pieces === 'each') yield* pieceLabels(material);
    if (choice.pieces === 'bundles') yield* bundleLabels(material, choice.piecesPerBundle);
    if (choice.offcuts) yield* offcutLabels(material);
  }
}

/** Its time follows the number of parts, never the number of pieces. */
export function countLabels(materials: readonly LabelledMaterial[], choice: Choice): number {
  const asBundlesOfOne: Choice = { ...choice, pieces: 'bundles', piecesPerBundle: 1 };
  const runs = labelRuns(materials, choice.pieces === 'each' ? asBundlesOfOne : choice);
  return [...runs].reduce((sum, { copies }) => sum + copies, 0);
}

function* pieceLabels(material: LabelledMaterial): Generator<LabelRun> {
  const { job, plan, bundleSize } = material;
  const labelled = job.parts.map(() => 0);
  const run = (part: LabelledPart, copies: number, surplus: boolean, front?: number): LabelRun => {
    return { label: { kind: 'part', material, part, pieces: null, surplus, front }, copies };
  };
  for (const { count, cuts } of plan.layouts) {
    for (let bars = count; bars > 0; bars -= bundleSize) {
      for (const { part: position, quantity } of cuts) {
        const part = job.parts[position];
        const [before, pieces] = [labelled[position], quantity * Math.min(bars, bundleSize)];
        const ordered = Math.max(0, Math.min(pieces, part.quantity - before));
        labelled[position] += pieces;
        if (material.kind === 'panels' && frontsOf(material, part)) {
          for (let n = 0; n < pieces; n++) yield run(part, 1, n >= ordered, before + n);
          continue;
        }
        if (ordered > 0) yield run(part, ordered, false);
        if (pieces > ordered) yield run(part, pieces - ordered, true);
      }
    }
  }
  for (const part of material.fromShelf) yield run(part, part.quantity, false);
}

function* bundleLabels(material: LabelledMaterial, piecesPerBundle: number | null): Generator<LabelRun> {
  const { job, figures } = material;
  const cut = figures.piecesCut;
  function* bundles(part: LabelledPart, total: number, surplus: boolean): Generator<LabelRun> {
    if (total <= 0) return;
    const label: PartLabel = { kind: 'part', material, part, pieces: null, surplus };
    const size = Math.min(piecesPerBundle ?? total, total);
    yield { label: { ...label, pieces: size }, copies: Math.floor(total / size) };
    if (total % size) yield { label: { ...label, pieces: total % size }, copies: 1 };
  }
  for (const [i, part] of job.parts.entries()) {
    yield* bundles(part, Math.min(part.quantity, cut[i]), false);
    yield* bundles(part, cut[i] - part.quantity, true);
  }
  for (const part of material.fromShelf) yield* bundles(part, part.quantity, false);
}

function offcutLabels(material: LabelledMaterial): LabelRun[] {
  return (material.offcuts ?? keptOffcuts(material)).map(({ count, ...offcut }) => {
    return { label: { kind: 'offcut', material, ...offcut }, copies: count };
  });
}
