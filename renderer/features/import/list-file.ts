import { succeed, type Outcome } from '../../../shared/failure.ts';
import { readAsBase64 } from '../../transport/as-base64.ts';

export interface ListFile {
  /** Empty for pasted text. */
  name: string;
  /** As base64. */
  content: string;
}

export const LIST_FILE_TYPES = '.csv,.tsv,.txt,.md,.xlsx,.xlsm,.xls,.ods,.xsr,.json';

export async function readListFile(blob: Blob, name: string): Promise<Outcome<ListFile>> {
  const content = await readAsBase64(blob, name);
  return content.ok ? succeed({ name, content: content.value }) : content;
}
