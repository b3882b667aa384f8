// Every call, declared once. Handlers, the renderer's client and both transports derive from this.
import type { z } from 'zod';
import type { ResultOf } from './call.ts';
import { desktopCalls } from './desktop.ts';
import { paperCalls } from './paper.ts';
import { partListsCalls } from './part-lists.ts';

export const contract = { ...partListsCalls, ...paperCalls, ...desktopCalls };

export type Contract = typeof contract;
export type CallName = keyof Contract;
export type CallInput<Name extends CallName> = z.input<Contract[Name]['input']>;
export type CallResult<Name extends CallName> = ResultOf<Contract[Name]>;
