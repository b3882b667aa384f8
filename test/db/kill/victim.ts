// Works on a data folder until it is killed. It prints 0 when it begins, and the number of each step once confirmed.
import './next-version.ts';
import { writeSync } from 'node:fs';
import { openApp } from '../../../electron/app/open-app.ts';

const [work, dataFolder, ...backupNames] = process.argv.slice(2);
const confirm = (step) => writeSync(1, `${step}\n`);
let daysAhead = 0;

async function main() {
  const now = () => new Date(Date.now() + daysAhead * 86_400_000);
  if (work === 'migration') confirm(0);
  const app = await openApp({ dataFolder, now, host: {}, resources: {} });
  async function call(name, input) {
    const outcome = await app.call(name, input);
    if (!outcome.ok) throw new Error(`${name}: ${JSON.stringify(outcome.failure)}`);
    return outcome.value;
  }

  const { parts } = await call('order/get', { id: 1 });
  const { planId } = await call('order/get', { id: 2 });
  function save(step) {
    const put = parts.rows.map((row) => ({ ...row, label: `step ${step}`, quantity: step + 1 }));
    return call('parts/save', { listId: parts.id, revision: parts.revision + step - 1, put });
  }
  const steps = {
    saves: save,
    backups: (step) => (daysAhead++, save(step)),
    cuts: (step) => (step % 2 ? call('plan/markCut', { id: planId }) : call('plan/undoCut', { cutId: step / 2 })),
    restores: (step) => call('backup/restore', { name: backupNames[step % 2] }),
    migration: (step) => step > 1 && new Promise(() => setInterval(() => {}, 1000)),
  };
  if (work !== 'migration') confirm(0);
  for (let step = 1; ; step++) {
    await steps[work](step);
    confirm(step);
  }
}

void main();
