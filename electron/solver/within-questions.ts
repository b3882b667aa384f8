import type { Control } from './problem.ts';

/** Stops a search by how often it asks, about once in 0.1 ms of work. Unlike the clock, that repeats exactly. */
export function withinQuestions(control: Control, most: number): Control {
  let questions = 0;
  return { seconds: () => control.seconds(), mustStop: () => ++questions > most || control.mustStop() };
}
