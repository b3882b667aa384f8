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

/** The keys of `record` are column names, and come from our code alone. Gives the new row's id. */
export function insert(db: Database, table: string, record: object): number {
  const { names, values } = columnsOf(record);
  const sql = `INSERT INTO ${table} (${names}) VALUES (${names.map(() => '?')})`;
  return Number(statement(db, sql).run(values).lastInsertRowid);
}

export function update(db: Database, table: string, id: number, changes: object): void {
  const { names, values } = columnsOf(changes);
  if (names.length > 0) run(db, `UPDATE ${table} SET ${names.map((name) => `${name} = ?`)} WHERE id = ?`, values, id);
}

function columnsOf(record: object): { names: string[]; values: unknown[] } {
  const given = Object.entries(record).filter(([, value]) => value !== undefined);
  return {
    names: given.map(([name]) => name),
    values: given.map(([, value]) => (typeof value === 'boolean' ? Number(value) : value)),
  };
}

/** SQLite gives its booleans as 0 and 1. */
export function withBooleans<Row>(row: Row, ...names: (keyof Row)[]): Row {
  return { ...row, ...Object.fromEntries(names.map((name) => [name, Boolean(row[name])])) };
}
