import type { Model } from '../../column-generation/model.ts';
import type { Pricer } from '../../column-generation/pricer.ts';
import type { Effort } from '../../problem/effort.ts';
import { ChainPricer } from './chain-pricer.ts';
import { knapsackPricer } from './knapsack-pricer.ts';

export function barPricer(model: Model, effort: Effort): Pricer {
  const knapsack = knapsackPricer(model, effort);
  return model.nested ? new ChainPricer(model, model.nested, knapsack, effort) : knapsack;
}
