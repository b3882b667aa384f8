// A stocktake takes hours, so its counts are kept from the moment they are typed.
import { z } from 'zod';
import { inTransaction, type Database } from '../../../db/database.ts';
import { readPreference, writePreference } from '../../../db/tables/preferences.ts';
import { typedCountSchema, type TypedCount } from '../../../shared/api/office/stocktake.ts';

const KEY = 'stocktake.draft';

export function readDraft(db: Database): TypedCount[] {
  return readPreference(db, KEY, z.array(typedCountSchema)) ?? [];
}

export function changeDraft(db: Database, changes: readonly TypedCount[]): null {
  inTransaction(db, () => {
    const latest = new Map([...readDraft(db), ...changes].map((count) => [count.stockId, count]));
    const counted = [...latest.values()].filter(({ text }) => text !== '');
    writePreference(db, KEY, counted);
  });
  return null;
}
