import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { OrderFault, PlanningProgress, PlanningResult, PlanningStart } from '../../shared/api/planning.ts';
import type { Outcome } from '../../shared/failure.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { send } from './queries.ts';

const POLL_MILLISECONDS = 200;

type RunState =
  | { stage: 'starting' }
  | { stage: 'refused'; faults: OrderFault[] }
  | { stage: 'failed'; failure: Message }
  | { stage: 'searching'; runId: string; progress: PlanningProgress }
  | { stage: 'ready'; runId: string; result: PlanningResult };

type StartCall = () => Promise<Outcome<PlanningStart>>;

/** The search for a plan that is on the screen. The main process runs it, and this follows it. */
export const usePlanningRun = defineStore('planning-run', () => {
  const state = shallowRef<RunState>({ stage: 'starting' });
  let runId: string | null = null;
  /** Rises with each thing that the user asks for, so that answers to earlier ones are dropped. */
  let turn = 0;

  function finish(id: string, outcome: Outcome<PlanningResult>, ownTurn: number): void {
    if (turn !== ownTurn) return;
    state.value = outcome.ok
      ? { stage: 'ready', runId: id, result: outcome.value }
      : { stage: 'failed', failure: outcome.failure };
  }

  async function follow(id: string, ownTurn: number): Promise<void> {
    for (;;) {
      const outcome = await send('planning/progress', { runId: id, wait: POLL_MILLISECONDS });
      if (turn !== ownTurn) return;
      if (!outcome.ok) return finish(id, outcome, ownTurn);
      if (outcome.value.done) return finish(id, await send('planning/result', { runId: id }), ownTurn);
      state.value = { stage: 'searching', runId: id, progress: outcome.value };
    }
  }

  function cancel(): number {
    if (runId) void send('planning/cancel', { runId });
    runId = null;
    return ++turn;
  }

  async function start(call: StartCall): Promise<void> {
    const ownTurn = cancel();
    state.value = { stage: 'starting' };
    const outcome = await call();
    const id = outcome.ok ? outcome.value.runId : null;
    if (turn !== ownTurn) return void (id && send('planning/cancel', { runId: id }));
    runId = id;
    if (id) return follow(id, ownTurn);
    state.value = outcome.ok
      ? { stage: 'refused', faults: outcome.value.faults }
      : { stage: 'failed', failure: outcome.failure };
  }

  async function stop(): Promise<void> {
    const ownTurn = ++turn;
    if (runId) finish(runId, await send('planning/stop', { runId }), ownTurn);
  }

  async function searchLonger(): Promise<void> {
    const [id, ownTurn] = [runId, ++turn];
    if (!id) return;
    const outcome = await send('planning/moreTime', { runId: id });
    await (outcome.ok ? follow(id, ownTurn) : finish(id, outcome, ownTurn));
  }

  return { state, start, stop, searchLonger, cancel };
});
