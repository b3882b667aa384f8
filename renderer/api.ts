import type { CallInput, CallName, CallResult } from '../shared/api/contract.ts';
import type { Outcome } from '../shared/failure.ts';
import { bridge } from './desktop/bridge.ts';
import { callOverLoopback } from './desktop/loopback-client.ts';

export type Api = {
  [Name in CallName]: (
    ...input: undefined extends CallInput<Name> ? [input?: CallInput<Name>] : [input: CallInput<Name>]
  ) => Promise<Outcome<CallResult<Name>>>;
};

const send = bridge?.call ?? callOverLoopback;

/** `await api['order/get'](input)`. Only the contract's types are imported, so its schemas stay out of the page. */
export const api = new Proxy({} as Api, {
  get: (_, name: string) => (input: unknown) => send(name, JSON.stringify({ input })),
});
