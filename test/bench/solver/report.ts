import { geometricMean, median, sum } from '../statistics.ts';

const rounded = (value) => (Number.isFinite(value) ? Number(value.toPrecision(3)) : null);
const ms = (seconds) => rounded(1000 * seconds);
const count = (rows, test) => rows.filter(test).length;

/** The least of the file's figure and all plans of this run. */
const leastOf = ({ known, kroj, peer }) =>
  Math.min(known ?? Infinity, kroj.complete ? kroj.cost : Infinity, peer?.cost ?? Infinity);
const atBest = (row, cost) => cost !== null && cost <= (row.known ?? leastOf(row));
const krojAtBest = (row) => row.kroj.complete && atBest(row, row.kroj.cost);

function printTable(title, sets, columns) {
  const all = {
    name: 'all',
    rows: sets.flatMap(({ rows }) => rows),
    peakMegabytes: Math.max(...sets.map((set) => set.peakMegabytes)),
  };
  console.log(`\n${title}`);
  console.table(Object.fromEntries([...sets, all].map((set) => [set.name, columns(set)])));
}

export function printSets(sets) {
  printTable(
    'Kroj, with median times in ms; a proof that never came counts as the longest',
    sets,
    ({ rows, peakMegabytes }) => ({
      jobs: rows.length,
      'at best': count(rows, krojAtBest),
      proved: count(rows, ({ kroj }) => kroj.optimal),
      'to plan': ms(median(rows.map(({ kroj }) => kroj.secondsToPlan))),
      'to proof': ms(median(rows.map(({ kroj }) => kroj.secondsToProof ?? Infinity))),
      'to end': ms(median(rows.map(({ kroj }) => kroj.seconds))),
      longest: ms(Math.max(...rows.map(({ kroj }) => kroj.seconds))),
      layouts: sum(rows.map(({ kroj }) => kroj.setups)),
      fewest: count(rows, ({ kroj }) => kroj.fewestSetups),
      'peak MB': peakMegabytes,
    }),
  );
  printTable('First fit decreasing', sets, ({ rows }) => {
    const planned = rows.filter((row) => row.firstFit !== null && leastOf(row) > 0);
    return {
      'at best': count(rows, (row) => atBest(row, row.firstFit)),
      'no full plan': count(rows, (row) => row.firstFit === null),
      'mean % dearer': rounded((100 * sum(planned.map((row) => row.firstFit / leastOf(row) - 1))) / planned.length),
    };
  });
}

export function printPanelSets(sets) {
  const meanPercent = (values) => rounded((100 * sum(values)) / values.length);
  printTable('Kroj on panels, with median times in ms', sets, ({ rows, peakMegabytes }) => {
    const compared = rows.filter(({ peer }) => peer.cost > 0);
    return {
      jobs: rows.length,
      known: count(rows, ({ known }) => known !== null),
      'at best': count(rows, (row) => row.known !== null && krojAtBest(row)),
      proved: count(rows, ({ kroj }) => kroj.optimal),
      'mean % gap': meanPercent(rows.map(({ kroj }) => kroj.cost && 1 - kroj.lowerBound / kroj.cost)),
      sheets: sum(rows.map(({ kroj }) => kroj.sheets)),
      '% over peer': meanPercent(compared.map(({ kroj, peer }) => kroj.cost / peer.cost - 1)),
      cheaper: count(compared, ({ kroj, peer }) => kroj.cost < peer.cost),
      dearer: count(compared, ({ kroj, peer }) => kroj.cost > peer.cost),
      'to plan': ms(median(rows.map(({ kroj }) => kroj.secondsToPlan))),
      layouts: sum(rows.map(({ kroj }) => kroj.setups)),
      'peak MB': peakMegabytes,
    };
  });
  printTable('The plan that is on screen after one second, against the last', sets, ({ rows }) => {
    const complete = rows.map(({ kroj }) => kroj).filter(({ complete, cost }) => complete && cost > 0);
    const dearer = complete.map(
      ({ trace, cost }) => (trace.findLast(({ seconds }) => seconds <= 1)?.cost ?? Infinity) / cost - 1,
    );
    return {
      'latest first plan ms': ms(Math.max(...complete.map(({ trace }) => trace[0].seconds))),
      'at the last price': count(dearer, (share) => share === 0),
      'mean % dearer': meanPercent(dearer),
      'most % dearer': rounded(100 * Math.max(...dearer)),
    };
  });
  for (const { name, kroj, peer, costScale } of sets.flatMap(({ rows }) => rows)) {
    if (!kroj.complete || peer.cost === null || kroj.cost === peer.cost) continue;
    console.log(
      `${kroj.cost < peer.cost ? 'cheaper' : 'dearer'} than the peer ${name}: ${kroj.cost / costScale} against ${peer.cost / costScale}`,
    );
  }
}

export function printPanelSize({ rows, peakMegabytes }) {
  console.log(`\n2,000 sizes of panels, in ${peakMegabytes} MB at most`);
  console.table(
    rows.map(({ pieces, sheets, gap, first, seconds }) => ({
      pieces,
      sheets,
      '% gap': rounded(100 * gap),
      'first plan ms': ms(first),
      'end ms': ms(seconds),
    })),
  );
}

export function printSpeed(allSets, timeLimit) {
  const sets = allSets
    .map((set) => ({ ...set, rows: set.rows.filter(({ peer }) => peer) }))
    .filter(({ rows }) => rows.length > 0);
  // A price that was never reached counts as the time limit.
  const peerSeconds = ({ peer }) =>
    peer.cost === null ? timeLimit : Math.min(timeLimit, Math.max(1e-6, peer.secondsToPlan));
  const krojSeconds = ({ kroj, peer }) =>
    kroj.trace.find(({ cost }) => cost <= (peer.cost ?? Infinity))?.seconds ?? timeLimit;
  const ratio = (rows) => rounded(geometricMean(rows.map((row) => peerSeconds(row) / krojSeconds(row))));
  printTable('The peer, and how many times sooner Kroj has its final price (geometric mean)', sets, ({ rows }) => {
    const slow = rows.filter((row) => peerSeconds(row) > 0.1);
    return {
      'at best': count(rows, (row) => atBest(row, row.peer.cost)),
      proved: count(rows, ({ peer }) => peer.optimal),
      'median ms to plan': ms(median(rows.map(peerSeconds))),
      layouts: sum(rows.map(({ peer }) => peer.setups ?? 0)),
      sooner: ratio(rows),
      'jobs over 0.1 s': slow.length,
      'sooner on those': ratio(slow),
    };
  });
}

/** A wrong claim fails the run. */
export function printMisses(sets) {
  for (const row of sets.flatMap(({ rows }) => rows)) {
    const { name, known, proven, kroj, peer, costScale } = row;
    const figures = `${kroj.cost / costScale}, bound ${kroj.lowerBound / costScale}, least known ${leastOf(row) / costScale}`;
    const wrong = kroj.complete
      ? kroj.lowerBound > leastOf(row) || (proven && kroj.cost < known)
      : kroj.optimal && leastOf(row) < Infinity;
    if (wrong) process.exitCode = 1;
    if (wrong || !krojAtBest(row) || !kroj.optimal)
      console.log(`${wrong ? 'WRONG' : krojAtBest(row) ? 'unproved' : 'above'} ${name}: ${figures}`);
    if (peer?.fault) console.log(`peer ${name}: ${peer.fault}`);
  }
}

export function printGenerated({ growth, size }) {
  const times = {
    'to plan': (run) => run.secondsToPlan,
    'to proof': (run) => run.secondsToProof ?? run.seconds,
    'to end': (run) => run.seconds,
  };
  const against = (variant) => ({
    ...Object.fromEntries(
      Object.entries(times).map(([name, of]) => [
        name,
        rounded(geometricMean(growth.rows.map((row) => of(row[variant]) / of(row.plain)))),
      ]),
    ),
    proved: count(growth.rows, (row) => row[variant].optimal),
  });
  console.log(`\nGrowth on ${growth.rows.length} generated jobs: how many times as long (geometric mean)`);
  console.table({
    'as generated': against('plain'),
    '1000 times the pieces': against('pieces'),
    '100 times finer': against('finer'),
  });
  console.log(
    `The 1983 order, warm: fractional optimum and round-up in ${ms(growth.fractional1983)} ms; times 500, proved in ${ms(growth.proof1983Times500)} ms.`,
  );

  console.log(`\nSize, with a peak of ${size.peakMegabytes} MB`);
  console.table(
    size.rows.map(({ lengths, pieces, stocks, cost, lowerBound, setups, seconds }) => ({
      lengths,
      pieces,
      'stock lengths': stocks,
      '% over bound': rounded(100 * (cost / lowerBound - 1)),
      layouts: setups,
      seconds: rounded(seconds),
    })),
  );
}
