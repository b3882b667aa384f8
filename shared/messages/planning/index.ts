import { planCheckMessages } from './plan-check.ts';
import { solveInputMessages } from './solve-input.ts';
import { solveTableMessages } from './solve-table.ts';
import { solverMessages } from './solver.ts';

export const planningMessages = {
  ...planCheckMessages,
  ...solveInputMessages,
  ...solveTableMessages,
  ...solverMessages,
};
