// Typed queries on statements that are prepared once for each connection.
// Every write runs in `inTransaction`, and every text that is read is looked over for damage.
import type Sqlite from 'better-sqlite3';
import { Refusal } from '../shared/failure.ts';
import { inTransaction, isWriting, type Database } from './database.ts';

/** What a lost disk sector leaves inside a long text, where SQLite's own checks do not look. */
export const ZEROED_TEXT = '\0'.repeat(32);

const prepared = new WeakMap<Database, Map<string, Sqlite.Statement>>();

function execute<Result>(db: Database, sql: string, use: (statement: Sqlite.Statement) => Result): Result {
  const statements = prepared.get(db) ?? new Map<string, Sqlite.Statement>();
  const statement = statements.get(sql) ?? db.prepare(sql);
  prepared.set(db, statements.set(sql, statement));
  return statement.readonly || isWriting(db) ? use(statement) : inTransaction(db, () => use(statement));
}

export function all<Row>(db: Database, sql: string, ...values: unknown[]): Row[] {
  return execute(db, sql, (statement) => statement.all(...values.map(storable))).map(undamaged) as Row[];
}

export function get<Row>(db: Database, sql: string, ...values: unknown[]): Row | undefined {
  return undamaged(execute(db, sql, (statement) => statement.get(...values.map(storable)))) as Row | undefined;
}

/** The first column of every row. */
export function column<Value>(db: Database, sql: string, ...values: unknown[]): Value[] {
  return execute(db, sql, (statement) => statement.pluck().all(...values.map(storable))).map(undamaged) as Value[];
}

export function run(db: Database, sql: string, ...values: unknown[]): Sqlite.RunResult {
  return execute(db, sql, (statement) => statement.run(...values.map(storable)));
}

/** The keys of `record` are column names, and come from our code alone. Gives the new row's id. */
export function insert(db: Database, table: string, record: object): number {
  const { names, values } = columnsOf(record);
  const places = names.map(() => '?');
  if (!names.includes('id') && tablesWithIds(db).includes(table)) {
    // Null lets SQLite take the next id. After a restore, the counter may know of higher ones that were given.
    names.push('id');
    places.push(`(SELECT value + 1 FROM counters
      WHERE name = '${idCounter(table)}' AND value > coalesce((SELECT max(id) FROM ${table}), 0))`);
  }
  return Number(run(db, `INSERT INTO ${table} (${names}) VALUES (${places})`, ...values).lastInsertRowid);
}

export function update(db: Database, table: string, id: number, changes: object): void {
  const { names, values } = columnsOf(changes);
  if (names.length === 0) return;
  run(db, `UPDATE ${table} SET ${names.map((name) => `${name} = ?`)} WHERE id = ?`, ...values, id);
}

function columnsOf(record: object): { names: string[]; values: unknown[] } {
  const given = Object.entries(record).filter(([, value]) => value !== undefined);
  return {
    names: given.map(([name]) => name),
    values: given.map(([, value]) => (typeof value === 'boolean' ? Number(value) : value)),
  };
}

const knownTablesWithIds = new WeakMap<Database, string[]>();

/** The tables whose rows are numbered by an integer `id`. */
export function tablesWithIds(db: Database): string[] {
  const sql = `SELECT tables.name FROM sqlite_schema AS tables, pragma_table_info(tables.name) AS columns
    WHERE tables.sql LIKE 'CREATE TABLE%STRICT' AND columns.name = 'id' AND columns.type = 'INTEGER' AND pk = 1`;
  const tables = knownTablesWithIds.get(db) ?? column<string>(db, sql);
  knownTablesWithIds.set(db, tables);
  return tables;
}

/** The name of the counter that holds the highest id which `table` had before a restore. */
export function idCounter(table: string): string {
  return `id ${table}`;
}

/** SQLite gives its booleans as 0 and 1. */
export function withBooleans<Row>(row: Row, ...names: (keyof Row)[]): Row {
  return { ...row, ...Object.fromEntries(names.map((name) => [name, Boolean(row[name])])) };
}

/** Reads a column of JSON. Kroj stores no invalid JSON, so a fault in it is damage. */
export function parseStored<Value>(json: string): Value {
  try {
    return JSON.parse(json);
  } catch {
    throw new Refusal('data.damaged');
  }
}

const isZeroed = (value: unknown): value is string => typeof value === 'string' && value.includes(ZEROED_TEXT);

function undamaged(row: unknown): unknown {
  if (isZeroed(row)) throw new Refusal('data.damaged');
  if (typeof row !== 'object' || ArrayBuffer.isView(row)) return row;
  for (const name in row) if (isZeroed(row[name as never])) throw new Refusal('data.damaged');
  return row;
}

/** No keyboard makes such a text, but a program could send one, and it must not pass for damage later. */
function storable(value: unknown): unknown {
  if (isZeroed(value)) return value.replaceAll('\0', ' ');
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map(storable);
  if (!Object.values(value).some(isZeroed)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, storable(each)]));
}

/** A value for a column of JSON. One that is not given stays as it is in an update. */
export function asJsonColumn(value: object | null | undefined): string | null | undefined {
  return value && JSON.stringify(value);
}
