import type { MessageCode } from './messages/catalogue.ts';
import type { Message, MessageValues } from './messages/translate.ts';

/** Failures travel as values: across IPC a thrown error would lose all but its text. */
export type Outcome<Value> = { ok: true; value: Value } | { ok: false; failure: Message };

export function succeed<Value>(value: Value): Outcome<Value> {
  return { ok: true, value };
}

export function fail(code: MessageCode, values?: MessageValues): Outcome<never> {
  return { ok: false, failure: { code, values } };
}

/** Thrown to leave a use case and roll its transaction back. The door turns it into an Outcome. */
export class Refusal extends Error {
  readonly failure: Message;

  constructor(code: MessageCode, values?: MessageValues) {
    super(code);
    this.failure = { code, values };
  }
}
