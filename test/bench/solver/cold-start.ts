import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lengthInUnit } from '../../../shared/values/length.ts';
import { order1983 } from '../../support/jobs.ts';
import { launcher } from '../../support/start-server.ts';

/** The first job of a new `kroj solve`; the median of five runs. */
export function coldStart() {
  const folder = mkdtempSync(join(tmpdir(), 'kroj-bench-'));
  const file = join(folder, 'job.json');
  const { stock, parts } = order1983();
  const inMillimetres = ({ length, quantity }) => ({ length: lengthInUnit(length, 'mm'), quantity });
  writeFileSync(file, JSON.stringify({ stock: stock.map(inMillimetres), parts: parts.map(inMillimetres) }));
  try {
    // The first call may build the command.
    execFileSync(process.execPath, [launcher, 'solve', '--help']);
    const runs = Array.from({ length: 5 }, () => {
      const start = performance.now();
      const { secondsToPlan, secondsToProof } = JSON.parse(
        execFileSync(process.execPath, [launcher, 'solve', file, '--json']),
      );
      return { secondsToPlan, secondsToProof, wall: (performance.now() - start) / 1000 };
    });
    return runs.sort((a, b) => a.secondsToPlan - b.secondsToPlan)[2];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
