import { Refusal } from '../../shared/failure.ts';
import type { MessageCode } from '../../shared/messages/catalogue.ts';
import type { Message } from '../../shared/messages/translate.ts';

const PLAIN_CAUSES: readonly [errorCode: RegExp, MessageCode][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/, 'disk.full'],
  [/^(SQLITE_READONLY|SQLITE_PERM|EROFS|EACCES|EPERM)/, 'disk.readOnly'],
  [/^(SQLITE_BUSY|SQLITE_LOCKED)/, 'data.locked'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'data.damaged'],
  [/^(SQLITE_CANTOPEN|SQLITE_IOERR|EIO|ESTALE|ENOTDIR)/, 'disk.unreachable'],
];

/** Node's and SQLite's errors both carry a code. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** What to tell the user about anything thrown. */
export function explainError(error: unknown): Message {
  if (error instanceof Refusal) return error.failure;
  if (errorCode(error) === 'EEXIST')
    return { code: 'disk.isFile', values: { name: String((error as NodeJS.ErrnoException).path) } };
  const plain = PLAIN_CAUSES.find(([pattern]) => pattern.test(errorCode(error)));
  if (plain) return { code: plain[1] };
  return { code: 'call.failed', values: { cause: error instanceof Error ? error.message : String(error) } };
}
