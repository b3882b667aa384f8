import type { Outcome } from '../../../shared/failure.ts';
import { translator, type Message } from '../../../shared/messages/translate.ts';

export const STATUS = { done: 0, crashed: 1, badInput: 2, uncut: 3 };

/** Scripts read what the command says, so it speaks one language. */
export const t = translator('en');

/** Users' text on one line, and with nothing in it that a terminal would obey. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
}

/** Reports every fault as it is found, so that one run names them all. */
export class Faults {
  count = 0;
  readonly #warned = new Set<string>();

  report(line: string): void {
    this.count++;
    console.error(oneLine(line));
  }

  add(place: string, { code, values }: Message): void {
    this.report(`${place}: ${t(code, values)}`);
  }

  /** No fault, and said only once for each `topic`, however many rows or jobs it concerns. */
  warn(topic: string, line: () => string): void {
    if (!this.#warned.has(topic)) console.error(oneLine(line()));
    this.#warned.add(topic);
  }

  /** The value, or after a fault a stand-in that lets the reading go on. */
  valueOr<Value>(standIn: Value, place: () => string, outcome: Outcome<Value>): Value {
    if (outcome.ok) return outcome.value;
    this.add(place(), outcome.failure);
    return standIn;
  }
}
