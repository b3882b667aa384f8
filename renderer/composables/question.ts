import { shallowRef } from 'vue';

export interface Question<Answer = unknown> {
  title: string;
  paragraphs: string[];
  /** The last is the usual one. Back is always offered. */
  answers: { label: string; value: Answer }[];
}

export const openQuestion = shallowRef<(Question & { answer(value: unknown): void }) | null>(null);

/** Asks in a dialog, before an action that touches more than the user can see. Gives undefined for Back. */
export function ask<Answer>(question: Question<Answer>): Promise<Answer | undefined> {
  openQuestion.value?.answer(undefined);
  return new Promise((resolve) => {
    function answer(value: unknown): void {
      openQuestion.value = null;
      resolve(value as Answer | undefined);
    }
    openQuestion.value = { ...question, answer };
  });
}
