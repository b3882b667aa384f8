import { inTransaction, type Database } from '../database.ts';
import { get, insert } from '../sql.ts';

/** Does `work` in a transaction, unless this action is already done. Either way, gives the id that it returned. */
export function once<Id extends number | null>(db: Database, action: string, actionId: string, work: () => Id): Id {
  const id = `${action} ${actionId}`;
  return inTransaction(db, () => {
    const done = get<{ result: Id }>(db, 'SELECT result FROM actions WHERE id = ?', id);
    if (done) return done.result;
    const result = work();
    insert(db, 'actions', { id, result });
    return result;
  });
}
