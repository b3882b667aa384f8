import type { Database } from '../database.ts';
import { createWorkshop } from './001-workshop.ts';
import { recordPlans } from './002-plan-records.ts';
import { keepBooks } from './003-books.ts';
import { addPanels } from './004-panels.ts';
import { addBuying } from './005-buying.ts';

/** Migration n takes a database from schema version n − 1 to n. A released one is never edited. */
export const migrations: readonly ((db: Database) => void)[] = [
  createWorkshop,
  recordPlans,
  keepBooks,
  addPanels,
  addBuying,
];
