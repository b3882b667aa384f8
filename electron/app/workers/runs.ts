import { randomUUID } from 'node:crypto';
import { required } from '../records/required.ts';

const MAX_RUNS = 8;

/** Work in the background that a page asks about by id. Pages may leave without a word, so the least used run goes. */
export class Runs<Run extends { stop(): void }> {
  readonly #runs = new Map<string, Run>();

  add(run: Run): string {
    const id = randomUUID();
    this.#runs.set(id, run);
    const [leastUsed] = this.#runs.keys();
    if (this.#runs.size > MAX_RUNS) this.cancel(leastUsed);
    return id;
  }

  get(id: string): Run {
    const run = required(this.#runs.get(id), 'missing.run');
    this.#runs.delete(id);
    this.#runs.set(id, run);
    return run;
  }

  cancel(id: string): null {
    this.#runs.get(id)?.stop();
    this.#runs.delete(id);
    return null;
  }
}
