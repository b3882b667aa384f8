import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { LengthComparison } from '../../../shared/api/reports.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { send } from '../../stores/queries.ts';
import type { SizeOffer, TypedOffer } from './typed-offer.ts';

const POLL_MILLISECONDS = 250;

interface Question {
  materialId: number;
  offers: SizeOffer[];
  orderIds: number[];
  /** What else the answer rests on: the material's saw settings and its own bars. */
  basis: string;
}

/** A comparison goes on while other screens are open, and what was typed for it stays. */
export const useLengthComparison = defineStore('length-comparison', () => {
  const materialId = ref<number | null>(null);
  const typedOffers = ref(new Map<number, TypedOffer[]>());
  const answer = shallowRef<{ question: Question; comparison: LengthComparison; runId: string } | null>(null);
  const failure = shallowRef<Message | null>(null);
  const running = ref(false);
  let stopped = false;

  async function follow(question: Question, runId: string): Promise<Message | null> {
    while (!stopped) {
      const progress = await send('lengths/progress', { runId });
      if (!progress.ok) return progress.failure;
      answer.value = { question, comparison: progress.value, runId };
      if (progress.value.done) return progress.value.failure;
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    }
    await send('lengths/cancel', { runId });
    return null;
  }

  async function start(question: Question): Promise<void> {
    if (running.value) return;
    running.value = true;
    stopped = false;
    answer.value = failure.value = null;
    const run = await send('lengths/start', {
      materialId: question.materialId,
      offers: question.offers,
      orderIds: question.orderIds,
    });
    failure.value = run.ok ? await follow(question, run.value.runId) : run.failure;
    running.value = false;
  }

  return { materialId, typedOffers, answer, failure, running, start, stop: () => void (stopped = true) };
});
