// Finds damage inside stored records. SQLite's own checks see only the structure around them.
import { isUtf8 } from 'node:buffer';
import type { Database } from '../database.ts';
import { all, get, ZEROED_TEXT } from '../sql.ts';
import { hasDamagedPlan } from '../tables/plans.ts';

/** Of every schema version. Those that a database lacks are passed over. */
const JSON_COLUMNS = [
  'preferences.value',
  'additions.added',
  'parts.unread',
  'planSheets.links',
  'planSheets.sheet',
  'ledger.orderIds',
  'cuts.portions',
];

/** Whether any text has a run of zeros or is no longer UTF-8, any JSON is invalid, or a plan fails its checksum. */
export function hasDamagedRecord(db: Database): boolean {
  if (hasDamagedPlan(db)) return true;
  db.function('isDamagedText', (bytes: Buffer) => Number(bytes.includes(ZEROED_TEXT) || !isUtf8(bytes)));
  const textColumns = all<{ tableName: string; name: string }>(
    db,
    `SELECT tables.name AS tableName, columns.name FROM pragma_table_list AS tables, pragma_table_info(tables.name) AS columns
      WHERE tables.type = 'table' AND tables.strict AND columns.type = 'TEXT'`,
  );
  return [...Map.groupBy(textColumns, ({ tableName }) => tableName)].some(([table, columns]) => {
    const faults = columns.flatMap(({ name }) => [
      // A lost sector that hits a shorter text also hits what lies around it.
      `(octet_length(${quoted(name)}) >= ${ZEROED_TEXT.length} AND isDamagedText(CAST(${quoted(name)} AS BLOB)))`,
      ...(JSON_COLUMNS.includes(`${table}.${name}`) ? [`NOT json_valid(${name})`] : []),
    ]);
    return get(db, `SELECT 1 FROM ${quoted(table)} WHERE ${faults.join(' OR ')}`) !== undefined;
  });
}

function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
