// npm run bench -- FOLDER [options]. Each set runs in a process of its own, which gives its peak memory.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join, parse, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { coldStart } from './solver/cold-start.ts';
import { printGenerated, printMisses, printPanelSets, printPanelSize, printSets, printSpeed } from './solver/report.ts';

const USAGE = `npm run bench -- [FOLDER] [options]

Plans every .jsonl file in FOLDER, then measures growth and size on generated jobs.

  --sets A,B            only these files, named without their ending
  --only TEXT           only the jobs whose name contains TEXT
  --time-limit SECONDS  per job; default 10
  --peer PATH           also run this PackingSolver binary on the same jobs
  --panel-peer PATH     its guillotine binary, for jobs of panels; else the results in the jobs stand in
  --price-only          skip the search for fewer set-ups
  --no-generated        skip the generated jobs
  --rows FILE           write every measurement as JSON`;

const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sets: text,
    only: text,
    'time-limit': text,
    peer: text,
    'panel-peer': text,
    rows: text,
    'price-only': flag,
    'no-generated': flag,
    help: flag,
  },
});
const settings = {
  timeLimit: Number(values['time-limit'] ?? 10),
  only: values.only ?? '',
  priceOnly: values['price-only'] ?? false,
  peer: values.peer && resolve(values.peer),
  panelPeer: values['panel-peer'] && resolve(values['panel-peer']),
};
if (values.help || positionals.length > 1 || !(settings.timeLimit > 0)) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

async function inOwnProcess(task, file?) {
  const child = fork(join(import.meta.dirname, 'solver/measure.ts'), [JSON.stringify({ task, file, ...settings })]);
  let result;
  child.on('message', (message) => (result = message));
  const [status] = await once(child, 'close');
  if (!result) throw new Error(`Measuring ${file ?? task} ended with status ${status}.`);
  return result;
}

const names = positionals
  .flatMap((folder) => readdirSync(folder).filter((file) => file.endsWith('.jsonl')))
  .map((file) => parse(file).name);
const wanted = values.sets?.split(',') ?? names;
const unknown = wanted.filter((name) => !names.includes(name));
if (unknown.length > 0) throw new Error(`No such set: ${unknown.join(', ')}. There are: ${names.join(', ')}.`);

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`;
console.log(`${machine}; ${settings.timeLimit} s a job`);
const results = { machine, settings, sets: [], coldStart: coldStart(), generated: null };
const save = () => values.rows && writeFileSync(values.rows, JSON.stringify(results, null, 1));
for (const name of wanted) {
  console.error(`${name} …`);
  const set = { name, ...(await inOwnProcess('set', join(positionals[0], `${name}.jsonl`))) };
  if (set.rows.length > 0) results.sets.push(set);
  save();
}
const { bars = [], panels = [] } = Object.groupBy(results.sets, ({ rows }) => rows[0].kind ?? 'bars');
if (bars.length > 0) {
  printSets(bars);
  if (settings.peer) printSpeed(bars, settings.timeLimit);
}
if (panels.length > 0) {
  printPanelSets(panels);
  if (!settings.panelPeer)
    console.log('\nThe peer was not run: its figures are those in the jobs, timed in another run.');
  printSpeed(panels, settings.timeLimit);
}
if (results.sets.length > 0) printMisses(results.sets);

const { secondsToPlan, secondsToProof, wall } = results.coldStart;
const ms = (seconds) => `${(1000 * seconds).toFixed(1)} ms`;
console.log(
  `The 1983 order after a cold start: plan in ${ms(secondsToPlan)}, proof in ${ms(secondsToProof)}, whole command ${ms(wall)}.`,
);
if (!values['no-generated']) {
  results.generated = { growth: await inOwnProcess('growth'), size: await inOwnProcess('size') };
  printGenerated(results.generated);
  results.generated.panelSize = await inOwnProcess('panelSize');
  printPanelSize(results.generated.panelSize);
}
save();
