// A chosen plan as a snapshot: all that screen and paper need, whatever changes in the workshop later.
import type { Job, Part, Stock } from '../bars/job.ts';
import type { Unit } from '../values/length.ts';
import type { Plan, Relaxation } from '../bars/plan.ts';

export interface SnapshotOrder {
  number: string;
  name: string;
  customer: string;
  /** A day such as 2026-12-21. */
  dueDate: string | null;
  note: string;
}

export interface LabelledPart extends Part {
  label: string;
  /** Gives the part its letter and colour; unique within a sheet. */
  mark: number;
  /** A position in the sheet's orders. */
  order: number;
}

export interface LabelledStock extends Stock {
  /** The number written on an offcut. */
  offcutNumber: number | null;
  location: string;
}

export interface LabelledJob extends Job {
  stock: LabelledStock[];
  parts: LabelledPart[];
}

export interface MaterialSnapshot {
  name: string;
  kgPerMetre: number | null;
  /** Bars sawn at once. */
  bundleSize: number;
  job: LabelledJob;
  plan: Plan;
  relaxation: Relaxation | null;
  /** By layout: the number to write on the offcuts that it leaves. */
  newOffcutNumbers: (number | null)[];
  /** Ordered pieces that come from the surplus shelf, and so are not among the job's parts. */
  fromShelf: LabelledPart[];
}

export interface PlanSnapshot {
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
