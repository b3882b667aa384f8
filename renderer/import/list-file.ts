import { fail, succeed, type Outcome } from '../../shared/failure.ts';
import { LIMITS } from '../../shared/limits.ts';

export interface ListFile {
  /** Empty for pasted text. */
  name: string;
  /** As base64. */
  content: string;
}

export const LIST_FILE_TYPES = '.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.xsr,.json';

export async function readListFile(blob: Blob, name: string): Promise<Outcome<ListFile>> {
  if (blob.size > LIMITS.fileBytes) return fail('limit.fileBytes');
  const reader = new FileReader();
  await new Promise((resolve) => {
    reader.addEventListener('loadend', resolve);
    reader.readAsDataURL(blob);
  });
  if (typeof reader.result !== 'string') return fail('import.cannotOpen', { name });
  return succeed({ name, content: reader.result.split('base64,')[1] ?? '' });
}
