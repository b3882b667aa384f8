// Typed queries on statements that are prepared once for each connection.
import type Sqlite from 'better-sqlite3';
import type { Database } from './database.ts';

const prepared = new WeakMap<Database, Map<string, Sqlite.Statement>>();

function statement(db: Database, sql: string): Sqlite.Statement {
  const statements = prepared.get(db) ?? new Map<string, Sqlite.Statement>();
  const found = statements.get(sql) ?? db.prepare(sql);
  prepared.set(db, statements.set(sql, found));
  return found;
}

export function all<Row>(db: Database, sql: string, ...values: unknown[]): Row[] {
  return statement(db, sql).all(...values) as Row[];
}

export function get<Row>(db: Database, sql: string, ...values: unknown[]): Row | undefined {
  return statement(db, sql).get(...values) as Row | undefined;
}

/** The first column of every row. */
export function column<Value>(db: Database, sql: string, ...values: unknown[]): Value[] {
  return statement(db, sql)
    .pluck()
    .all(...values) as Value[];
}

export function run(db: Database, sql: string, ...values: unknown[]): void {
  statement(db, sql).run(...values);
}
