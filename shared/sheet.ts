// A chosen plan as a snapshot: all that screen and paper need, whatever changes in the workshop later.
import type { Job, Part, Stock } from './job.ts';
import type { Unit } from './length.ts';
import type { Plan, Relaxation } from './plan.ts';

export interface SheetOrder {
  number: string;
  name: string;
  customer: string;
  /** A day such as 2026-12-21. */
  dueDate: string | null;
  note: string;
}

export interface SheetPart extends Part {
  label: string;
  /** Gives the part its letter and colour; unique within a sheet. */
  mark: number;
  /** A position in the sheet's orders. */
  order: number;
}

export interface SheetStock extends Stock {
  /** The number written on an offcut. */
  offcutNumber: number | null;
  location: string;
}

export interface SheetJob extends Job {
  stock: SheetStock[];
  parts: SheetPart[];
}

export interface SheetMaterial {
  name: string;
  kgPerMetre: number | null;
  /** Bars sawn at once. */
  bundleSize: number;
  job: SheetJob;
  plan: Plan;
  relaxation: Relaxation | null;
  /** By layout: the number to write on the offcuts that it leaves. */
  newOffcutNumbers: (number | null)[];
  /** Ordered pieces that come from the surplus shelf, and so are not among the job's parts. */
  fromShelf: SheetPart[];
}

export interface Sheet {
  /** Several where orders are planned together. */
  orders: SheetOrder[];
  planNumber: number;
  /** A further plan for spoiled pieces. */
  recut: boolean;
  /** An ISO moment. */
  madeAt: string;
  unit: Unit;
  /** An ISO 4217 code. */
  currency: string | null;
  materials: SheetMaterial[];
}
