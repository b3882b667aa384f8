// A chosen plan as a record: all that screen and paper show of it, whatever changes in the workshop or in the rules.
// It is stored as JSON and sent to programs, so it does not extend the solver's types. To change it, raise the version
// and add a step to upgrade.ts.
import type { PlanFigures } from '../bars/plan-figures.ts';
import type { Plan, Relaxation } from '../bars/plan.ts';
import type { Setup } from '../bars/setups.ts';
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

/** What is to be cut from one material. Its ids are those of the database, and 0 in a plan that the command made. */
export interface MaterialJob {
  kind: 'bars';
  materialId: number;
  name: string;
  kgPerMetre: number | null;
  /** Bars sawn at once. */
  bundleSize: number;
  /** Its stock counts leave out what other orders have reserved. It has no parts where the shelf gives them all. */
  job: LabelledJob;
  /** Ordered pieces that come from the surplus shelf, and so are not among the job's parts. */
  fromShelf: (LabelledPart & { stockId: number })[];
  /** Ordered pieces that earlier plans had cut already. Plans of version 1 did not record them. */
  cutBefore?: LabelledPart[];
  /** The rack has useful offcuts beyond those that one search takes. */
  hasMoreOffcuts?: boolean;
}

export interface MaterialSnapshot extends MaterialJob, FiguredPlan {
  relaxation: Relaxation | null;
  shortage: Shortage | null;
  /** By layout: the number to write on the offcuts that it leaves. */
  newOffcutNumbers: (number | null)[];
}

/** A plan with everything that the cutting rules said of it when it was made. */
export interface FiguredPlan {
  plan: Plan;
  setups: Setup[];
  figures: PlanFigures;
}

export interface LabelledJob {
  unit: Unit;
  saw: { kerf: Length; trimStart: Length; trimEnd: Length; minOffcut: Length; maxLengthsPerBar: number | null };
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
}

/** What to buy so that the uncut parts can be cut. */
export interface Shortage {
  /** More bars of the material's own lengths; `price` is of one. */
  bars: { length: Length; price: Money | null; count: number }[];
  /** Where some parts fit none of those: the shortest bar that would hold each of them. */
  longerBar: Length | null;
}
