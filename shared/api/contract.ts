// Every call, declared once. Handlers, the renderer's client and both transports derive from this.
import type { z } from 'zod';
import type { ResultOf } from './call.ts';
import { desktopCalls } from './desktop.ts';
import { handCalls } from './hand.ts';
import { ordersCalls } from './orders.ts';
import { paperCalls } from './paper.ts';
import { partListsCalls } from './part-lists.ts';
import { partsCalls } from './parts.ts';
import { planningCalls } from './planning.ts';
import { plansCalls } from './plans.ts';
import { productsCalls } from './products.ts';
import { rackCalls } from './rack.ts';
import { reportsCalls } from './reports.ts';
import { settingsCalls } from './settings.ts';
import { stockCalls } from './stock.ts';

export const contract = {
  ...settingsCalls,
  ...stockCalls,
  ...partsCalls,
  ...ordersCalls,
  ...planningCalls,
  ...plansCalls,
  ...rackCalls,
  ...productsCalls,
  ...reportsCalls,
  ...partListsCalls,
  ...paperCalls,
  ...handCalls,
  ...desktopCalls,
};

export type Contract = typeof contract;
export type CallName = keyof Contract;
export type CallInput<Name extends CallName> = z.input<Contract[Name]['input']>;
export type CallResult<Name extends CallName> = ResultOf<Contract[Name]>;
