import { planCheckMessages } from './plan-check.ts';
import { solverMessages } from './solver.ts';

export const planningMessages = { ...planCheckMessages, ...solverMessages };
