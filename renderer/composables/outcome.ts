import type { Outcome } from '../../shared/failure.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { say } from './text.ts';
import { notify } from './toasts.ts';

export function notifyFailure(failure: Message): void {
  notify(say(failure), { tone: 'danger' });
}

/** Shows a failure to the user, and tells whether there was none. */
export function succeeded<Value>(outcome: Outcome<Value>): outcome is { ok: true; value: Value } {
  if (!outcome.ok) notifyFailure(outcome.failure);
  return outcome.ok;
}

/** The value, or undefined once the failure has been shown. */
export function valueOrNotify<Value>(outcome: Outcome<Value>): Value | undefined {
  return succeeded(outcome) ? outcome.value : undefined;
}
