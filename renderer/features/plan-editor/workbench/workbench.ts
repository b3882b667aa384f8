// The state of the open editor, shared by all its components.
import { computed, inject, provide, shallowRef, type ComputedRef, type InjectionKey, type ShallowRef } from 'vue';
import type { Layout, Pieces, Plan } from '../../../../shared/bars/plan.ts';
import {
  cutAlike,
  draftOf,
  layoutNumbers,
  planLayouts,
  trayOf,
  type DraftLayout,
  type PlanDraft,
} from '../../../../shared/kinds/editor/draft.ts';
import type { Handful } from '../../../../shared/kinds/editor/layout-rules.ts';
import type { Place } from '../../../../shared/kinds/editor/move-pieces.ts';
import type { Edit, EditAttempt, Scope } from '../../../../shared/kinds/editor/rework.ts';
import type { Translate } from '../../../../shared/messages/translate.ts';
import type { LabelledJob, LabelledPanelJob } from '../../../../shared/snapshot/plan-snapshot.ts';
import type { Unit } from '../../../../shared/values/length.ts';
import { t } from '../../../composables/text.ts';
import { createUndoHistory, type UndoDirection, type UndoHistory } from '../../../composables/undo-history.ts';
import { translatorFor, wordingFor, type Wording } from './wording.ts';

export interface EditedPlanInput {
  job: LabelledJob | LabelledPanelJob;
  /** Whether its sheets have one. */
  grain: boolean;
  plan: Plan;
  unit: Unit;
  currency: string | null;
}

/** Pieces that are picked up. They stay where they are until they are put down. */
export interface HeldSelection extends Omit<Handful, 'remainder'> {
  from: Place;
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
  /** Says sheets in place of bars where the job is of panels. */
  t: Translate;
  words: Wording;
  history: UndoHistory;
  draft: Readonly<ShallowRef<PlanDraft>>;
  layouts: ComputedRef<Layout[]>;
  tray: ComputedRef<Pieces[]>;
  changed: ComputedRef<boolean>;
  scope: ShallowRef<Scope>;
  held: ShallowRef<HeldSelection | null>;
  /** The layout that the held pieces are on. */
  source: ComputedRef<DraftLayout | undefined>;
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

export function provideWorkbench({ job, grain, plan, unit, currency }: EditedPlanInput): Workbench {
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
    grain,
    plan,
    unit,
    currency,
    t: translatorFor(job),
    words: wordingFor(job, unit, numberOf),
    history,
    draft,
    layouts,
    tray: computed(() => trayOf(job, layouts.value)),
    changed: computed(() => !cutAlike(job, layouts.value, plan.layouts)),
    scope: shallowRef('one'),
    held: shallowRef(null),
    source: computed(() => draft.value.layouts.find(({ id }) => id === bench.held.value?.from)),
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
