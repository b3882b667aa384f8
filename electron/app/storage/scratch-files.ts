// Backups on their way in or out lie in folders of the system's that only this user can read.
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Refusal } from '../../../shared/failure.ts';
import { renameFile } from '../files.ts';

const newScratchFile = (): string => join(mkdtempSync(join(tmpdir(), 'kroj-')), 'backup.sqlite');
const removeScratchFile = (file: string): void =>
  rmSync(dirname(file), { recursive: true, force: true, maxRetries: 5 });

export async function withScratchFile<Result>(work: (file: string) => Promise<Result>): Promise<Result> {
  const file = newScratchFile();
  try {
    return await work(file);
  } finally {
    removeScratchFile(file);
  }
}

/** Gathers a file that the page sends in pieces. A new upload ends the one before. */
export class Uploads {
  #current: { id: string; file: string; size: number } | null = null;

  add(id: string, offset: number, bytes: Uint8Array): null {
    if (offset === 0) {
      this.#discard();
      this.#current = { id, file: newScratchFile(), size: 0 };
    }
    if (this.#current?.id !== id || this.#current.size !== offset) throw new Refusal('backup.gone');
    appendFileSync(this.#current.file, bytes);
    this.#current.size += bytes.length;
    return null;
  }

  async take(id: string, destination: string): Promise<void> {
    if (this.#current?.id !== id) throw new Refusal('backup.gone');
    const { file } = this.#current;
    this.#current = null;
    await renameFile(file, destination).finally(() => removeScratchFile(file));
  }

  #discard(): void {
    if (this.#current) removeScratchFile(this.#current.file);
    this.#current = null;
  }
}
