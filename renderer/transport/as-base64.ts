import { fail, succeed, type Outcome } from '../../shared/failure.ts';
import { LIMITS } from '../../shared/values/limits.ts';

/** Rejects where the file cannot be read, as when its drive is gone. */
export function asBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split('base64,')[1] ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** A file that the user has given, unless it is past the limit or cannot be read. */
export async function readAsBase64(blob: Blob, name: string): Promise<Outcome<string>> {
  if (blob.size > LIMITS.fileBytes) return fail('limit.fileBytes');
  return asBase64(blob).then(succeed, () => fail('import.cannotOpen', { name }));
}
