import type { CallInput, CallName, CallResult } from '../../shared/api/contract.ts';
import type { Outcome } from '../../shared/failure.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { bridge } from './bridge.ts';
import { callOverLoopback } from './loopback-client.ts';
import { watchForWaiting } from './waiting.ts';

export type Api = {
  [Name in CallName]: (
    ...input: undefined extends CallInput<Name> ? [input?: CallInput<Name>] : [input: CallInput<Name>]
  ) => Promise<Outcome<CallResult<Name>>>;
};

const transport = bridge?.call ?? callOverLoopback;
const failureListeners: ((failure: Message) => void)[] = [];
let dataId: number | undefined;

/** Hears of every call that fails, before its caller does. */
export function onFailure(listener: (failure: Message) => void): void {
  failureListeners.push(listener);
}

/** From now on, a call is refused if a restore has replaced the data of this id. */
export function pinData(id: number): void {
  dataId = id;
}

async function send(name: string, input: unknown): Promise<Outcome<unknown>> {
  const ping = (): Promise<unknown> => transport('data/ping', JSON.stringify({ input: {} }));
  const outcome = await watchForWaiting(transport(name, JSON.stringify({ input, dataId })), ping);
  if (!outcome.ok) failureListeners.forEach((listener) => listener(outcome.failure));
  return outcome;
}

/** `await api['order/get'](input)`. Only the contract's types are imported, so its schemas stay out of the page. */
export const api = new Proxy({} as Api, {
  get: (_, name: string) => (input: unknown) => send(name, input),
});
