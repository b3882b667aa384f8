// A chosen plan as a record: all that screen and paper show of it, whatever changes in the workshop or in the rules.
// It is stored as JSON and sent to programs, so it does not extend the solver's types. To change it, raise the version
// and add a step to upgrade.ts.
import type { Turning } from '../bars/job.ts';
import type { PlanFigures } from '../bars/plan-figures.ts';
import type { Plan, Relaxation } from '../bars/plan.ts';
import type { Setup } from '../bars/setups.ts';
import type { Edging } from '../panels/edging.ts';
import type { Dimensions, Panel, PanelJob } from '../panels/job.ts';
import type { PanelFigures } from '../panels/plan-figures.ts';
import type { PanelPlan } from '../panels/plan.ts';
import type { SheetSetup } from '../panels/setups.ts';
import type { Length, Unit } from '../values/length.ts';
import type { Money } from '../values/money.ts';

export const SNAPSHOT_VERSION = 2;

export interface PlanSnapshot {
  version: typeof SNAPSHOT_VERSION;
  /** Several where orders are planned together. */
  orders: SnapshotOrder[];
  planNumber: number;
  /** A further plan for spoiled pieces. */
  recut: boolean;
  /** An ISO moment. */
  madeAt: string;
  unit: Unit;
  /** An ISO 4217 code. */
  currency: string | null;
  materials: MaterialSnapshot[];
}

export interface SnapshotOrder {
  number: string;
  name: string;
  customer: string;
  /** A day such as 2026-12-21. */
  dueDate: string | null;
  note: string;
}

export type MaterialJob = BarMaterial | PanelMaterial;
export type MaterialSnapshot = BarSnapshot | PanelSnapshot;

/** What is to be cut from one material. Its ids are those of the database, and 0 in a plan that the command made. */
interface MaterialOf<Kind, KindJob, KindPart> {
  kind: Kind;
  materialId: number;
  name: string;
  kgPerMetre: number | null;
  /** Bars sawn at once, or sheets in a stack. */
  bundleSize: number;
  /** Its stock counts leave out what other orders have reserved. It has no parts where the shelf gives them all. */
  job: KindJob;
  /** Ordered pieces that come from the surplus shelf, and so are not among the job's parts. */
  fromShelf: (KindPart & { stockId: number })[];
  /** Ordered pieces that earlier plans had cut already. Plans of version 1 did not record them. */
  cutBefore?: KindPart[];
  /** The rack has useful offcuts beyond those that one search takes. */
  hasMoreOffcuts?: boolean;
}

export type BarMaterial = MaterialOf<'bars', LabelledJob, LabelledPart>;

export interface PanelMaterial extends MaterialOf<'panels', LabelledPanelJob, LabelledPanel> {
  thickness: Length | null;
  /** Whether the sheets have a grain. */
  grain: boolean;
  /** Those that its panels name. */
  edgings: SnapshotEdging[];
}

/** What the search says of a material beside its plan. */
export interface Findings {
  relaxation: Relaxation | null;
  shortage: Shortage | null;
}

export interface BarSnapshot extends BarMaterial, FiguredPlan, Findings {
  /** By layout: the number to write on the offcuts that it leaves. */
  newOffcutNumbers: (number | null)[];
}

export interface PanelSnapshot extends PanelMaterial, FiguredPanelPlan, Findings {}

/** A plan with everything that the cutting rules said of it when it was made. */
export interface FiguredPlan {
  plan: Plan;
  setups: Setup[];
  figures: PlanFigures;
}

export interface FiguredPanelPlan {
  plan: PanelPlan;
  setups: SheetSetup[];
  figures: PanelFigures;
  /** As the material's `edgings`: what the panels of the layouts take, with the overlength. */
  edgingLengths: Length[];
}

export interface LabelledJob {
  unit: Unit;
  saw: {
    kerf: Length;
    trimStart: Length;
    trimEnd: Length;
    minOffcut: Length;
    maxLengthsPerBar: number | null;
    depth?: Length;
    turning?: Turning;
    grip?: Length;
  };
  stock: LabelledStock[];
  parts: LabelledPart[];
  rackFirst: boolean;
}

export interface LabelledStock {
  stockId: number;
  length: Length;
  price: Money | null;
  onHand: number;
  canBuy: boolean;
  offcut: boolean;
  /** The number written on an offcut. */
  offcutNumber: number | null;
  location: string;
}

export interface LabelledPart {
  length: Length;
  quantity: number;
  angleStart: number;
  angleEnd: number;
  label: string;
  /** Gives the part its letter and colour; unique within a plan. */
  mark: number;
  /** A position in the snapshot's orders. */
  order: number;
  /** For later machining. The length, and a panel's width, include it: `finishedSize` takes it off. */
  allowance?: Length;
}

export interface LabelledPanelJob extends PanelJob {
  stock: (LabelledStock & { width: Length })[];
  parts: LabelledPanel[];
}

/** At its finished size. Its angles are 0. */
export interface LabelledPanel extends LabelledPart, Panel {
  /** What the saw cuts. */
  cut: Dimensions;
  /** In the order of `edges`: the `materialId` of each edge's edging, or null. */
  edging: Edging;
}

export interface SnapshotEdging {
  materialId: number;
  name: string;
  thickness: Length;
  /** Added to each banded edge. */
  overlength: Length;
  /** Its one stock row, which counts whole metres. */
  stockId: number;
  /** Of one metre. */
  price: Money | null;
  onHand: number;
}

/** What to buy so that the uncut parts can be cut. */
export interface Shortage {
  /** More bars or sheets of the material's own sizes; `price` is of one. */
  bars: { length: Length; width?: Length; price: Money | null; count: number }[];
  /** Where some parts fit none of those: the shortest bar that would hold each of them. */
  longerBar: Length | null;
  /** For panels: the width that a sheet of that length needs. */
  width?: Length;
}
