// The state of the open editor, shared by all its components.
import { computed, inject, provide, shallowRef, type ComputedRef, type InjectionKey, type ShallowRef } from 'vue';
import {
  cutAlike,
  draftOf,
  layoutNumbers,
  planLayouts,
  trayOf,
  type PlanDraft,
  type DraftLayout,
} from '../../../../shared/bars/editor/draft.ts';
import type { Place } from '../../../../shared/bars/editor/move-pieces.ts';
import type { EditAttempt, Edit, Scope } from '../../../../shared/bars/editor/rework.ts';
import type { Layout, Pieces, Plan } from '../../../../shared/bars/plan.ts';
import type { LabelledJob } from '../../../../shared/snapshot/plan-snapshot.ts';
import type { Unit } from '../../../../shared/values/length.ts';
import { t } from '../../../composables/text.ts';
import { type UndoDirection, createUndoHistory, type UndoHistory } from '../../../composables/undo-history.ts';
import { wordingFor, type Wording } from './wording.ts';

export interface EditedPlanInput {
  job: LabelledJob;
  plan: Plan;
  unit: Unit;
  currency: string | null;
}

/** Pieces that are picked up. They stay where they are until they are put down. */
export interface HeldSelection {
  from: Place;
  pieces: Pieces[];
}

interface EditReport {
  text: string;
  refused: boolean;
  /** The layouts to point out. */
  touched: (number | null)[];
}

/** A bar is being chosen: for a layout, or as a new one, which takes what is held. */
export interface StockQuestion {
  layout: DraftLayout | null;
}

export interface Workbench extends EditedPlanInput {
  words: Wording;
  history: UndoHistory;
  draft: Readonly<ShallowRef<PlanDraft>>;
  layouts: ComputedRef<Layout[]>;
  tray: ComputedRef<Pieces[]>;
  changed: ComputedRef<boolean>;
  scope: ShallowRef<Scope>;
  held: ShallowRef<HeldSelection | null>;
  report: ShallowRef<EditReport | null>;
  stockQuestion: ShallowRef<StockQuestion | null>;
  /** Set anew to send the keyboard to a layout. */
  focus: ShallowRef<{ layout: number } | null>;
  numberOf(layout: number | null): string;
  tell(text: string, touched?: EditReport['touched']): void;
  refuse(text: string): void;
  /** One step of undo. */
  setDraft(draft: PlanDraft): void;
  /** Takes the edit as one step and says what it did, or says why it is refused. */
  apply(attempt: EditAttempt, describe: (edit: Edit) => string): attempt is Edit;
}

const WORKBENCH: InjectionKey<Workbench> = Symbol('workbench');

export function provideWorkbench({ job, plan, unit, currency }: EditedPlanInput): Workbench {
  const history = createUndoHistory();
  const draft = shallowRef(draftOf(plan));
  const layouts = computed(() => planLayouts(draft.value.layouts));
  const numbers = computed(() => layoutNumbers(job, draft.value));
  const numberOf = (layout: number | null): string => (layout === null ? '' : (numbers.value.get(layout) ?? ''));

  function restore(restored: PlanDraft, direction: UndoDirection): void {
    const earlier = new Set(draft.value.layouts);
    const touched = restored.layouts.filter((layout) => !earlier.has(layout)).map(({ id }) => id);
    draft.value = restored;
    bench.held.value = null;
    bench.tell(t(`hand.did.${direction}`), touched);
  }

  const bench: Workbench = {
    job,
    plan,
    unit,
    currency,
    words: wordingFor(job, unit, numberOf),
    history,
    draft,
    layouts,
    tray: computed(() => trayOf(job, layouts.value)),
    changed: computed(() => !cutAlike(layouts.value, plan.layouts)),
    scope: shallowRef('one'),
    held: shallowRef(null),
    report: shallowRef(null),
    stockQuestion: shallowRef(null),
    focus: shallowRef(null),
    numberOf,
    tell: (text, touched = []) => void (bench.report.value = { text, refused: false, touched }),
    refuse: (text) => void (bench.report.value = { text, refused: true, touched: [] }),
    setDraft(next) {
      const before = draft.value;
      draft.value = next;
      history.record({ undo: () => restore(before, 'undo'), redo: () => restore(next, 'redo') });
    },
    apply(attempt, describe): attempt is Edit {
      if (!attempt.ok) {
        bench.refuse(bench.words.objection(attempt.objection));
        return false;
      }
      bench.setDraft(attempt.draft);
      bench.held.value = null;
      bench.tell(describe(attempt), attempt.touched);
      return true;
    },
  };
  provide(WORKBENCH, bench);
  return bench;
}

export function useWorkbench(): Workbench {
  const bench = inject(WORKBENCH);
  if (!bench) throw new Error('This component belongs inside the PlanEditor.');
  return bench;
}
