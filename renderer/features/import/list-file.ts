import { fail, succeed, type Outcome } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { asBase64 } from '../../transport/as-base64.ts';

export interface ListFile {
  /** Empty for pasted text. */
  name: string;
  /** As base64. */
  content: string;
}

export const LIST_FILE_TYPES = '.csv,.tsv,.txt,.md,.xlsx,.xlsm,.xls,.ods,.xsr,.json';

export async function readListFile(blob: Blob, name: string): Promise<Outcome<ListFile>> {
  if (blob.size > LIMITS.fileBytes) return fail('limit.fileBytes');
  return asBase64(blob).then(
    (content) => succeed({ name, content }),
    () => fail('import.cannotOpen', { name }),
  );
}
