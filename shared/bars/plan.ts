// A plan of bars. A plan of panels has the same shape with more to each layout, and its `bars` are sheets.
import type { Length } from '../values/length.ts';

export const ROUNDINGS = ['up', 'down', 'best'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** `part` is a position in the job's parts. */
export interface Pieces {
  part: number;
  quantity: number;
}

/**
 * How a piece with the angles (s, e) lies where it does not lie as entered: `turned` on the table to (−e, −s),
 * `rolled` over to (−s, −e), or `reversed` by both to (e, s).
 */
export const POSES = ['turned', 'rolled', 'reversed'] as const;
export type Pose = (typeof POSES)[number];

/** Pieces in a row that all lie the same way. Only a material with a depth has poses. */
export interface PosedPieces extends Pieces {
  pose?: Pose;
}

/** `count` bars of one stock row, all cut into the same parts. */
export interface Layout {
  /** A position in the job's stock. */
  stock: number;
  count: number;
  /** In cutting order. Where mitres are nested a part may stand several times; else equal lengths stand together. */
  cuts: PosedPieces[];
  /** Belongs to the leftover plan. */
  leftover: boolean;
  /** The fractional usage that its set-up was rounded from. */
  usage?: number;
}

/**
 * `grain`: it would fit if it could be turned. `trim`: it would fit an untrimmed sheet. `grain-and-trim`: it needs both.
 * `group`: the fronts of its grain group fit no sheet together.
 */
export type UnfitPanel = 'too-large' | 'grain' | 'trim' | 'grain-and-trim' | 'group';

/**
 * `no-stock`: no plan cuts everything, though another may leave other pieces uncut. `undecided`: time ran out before
 * a plan that cuts everything was found or ruled out. `left-out`: left in the tray by hand.
 */
export type UncutReason = 'too-long' | UnfitPanel | 'no-stock' | 'undecided' | 'left-out';

export interface Uncut extends Pieces {
  reason: UncutReason;
}

export interface Plan<PlanLayout extends Layout = Layout> {
  rounding: Rounding;
  /** In sawing order: the layouts of one set-up stand together, and the leftover plan comes last. */
  layouts: PlanLayout[];
  uncut: Uncut[];
  /** No plan that cuts as much costs less. In the terms of `barCosts`. */
  lowerBound: number;
  optimal: boolean;
  /** The bound and the proof hold only among the plans that buy as little. A plan that buys more may cost less. */
  rackFirst: boolean;
  /** Changed by hand. */
  edited: boolean;
  /** Of the parts that some bar holds, every plan leaves at least this length uncut. Only where bars are known to be short. */
  shortBy?: Length;
  /** Stock is short, but time ran out before a plan that cuts more was found or ruled out. */
  mayCutMore?: boolean;
  /** In an optimal plan of bars: no plan at its price that cuts exactly the order has fewer set-ups. */
  setupsBound?: number;
}

/** The fractional optimum. */
export interface Relaxation {
  cost: number;
  bars: number;
}

/** All that one run finds for one job. */
export interface Solution<JobPlan extends Plan = Plan> {
  plans: Record<Rounding, JobPlan>;
  /** Exact plans that are dearer than `best` but have fewer set-ups, the cheapest first. */
  tradeOffs: JobPlan[];
  /** At the price of `best` and in one set-up more at most: a plan that gathers the remainder on its last bar. */
  longOffcut?: JobPlan;
  relaxation: Relaxation | null;
  seconds: number;
  secondsToPlan: number;
  secondsToProof: number | null;
}

/** How a running search stands. In the `setups` stage the price is final. */
export interface Progress {
  stage: 'price' | 'setups';
  bars: number;
  cost: number;
  lowerBound: number;
  optimal: boolean;
  /** Another plan may cut more. `short`: it is known that none cuts everything. */
  cutInDoubt?: 'short' | 'open';
  /** As in a plan. */
  rackFirst: boolean;
  seconds: number;
  /** Of the best plan so far. Only a search for panels gives them. */
  layouts?: Layout[];
}

/** Whether a longer search might cut more. */
export function isCutInDoubt({ uncut, mayCutMore }: Pick<Plan, 'uncut' | 'mayCutMore'>): boolean {
  return mayCutMore === true || uncut.some(({ reason }) => reason === 'undecided');
}

/** `open` where a longer search might save a set-up or prove that none can be saved. Null where nothing is claimed. */
export function setupsClaim(
  { setupsBound }: Plan,
  figures: { setups: number; surplus: readonly Pieces[] },
): 'fewest' | 'open' | null {
  if (setupsBound === undefined || figures.surplus.length > 0) return null;
  return figures.setups <= setupsBound ? 'fewest' : 'open';
}

/** Two such plans have the same shortage. */
export function leaveSameUncut(one: Plan, other: Plan): boolean {
  return JSON.stringify(one.uncut) === JSON.stringify(other.uncut);
}

/** No stock of the job's sizes could hold the part, however much of it there were. */
export function isUnfit(reason: UncutReason): boolean {
  return reason !== 'no-stock' && reason !== 'undecided' && reason !== 'left-out';
}
