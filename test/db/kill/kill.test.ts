// A process is killed outright at seeded moments. Each time the database must open, and hold every confirmed change
// and no half of one.
import Sqlite from 'better-sqlite3';
import * as fc from 'fast-check';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, it } from 'vitest';
import { root } from '../../../build/project.js';
import { bundle } from '../../../build/bundle.js';
import { checkDatabaseFile } from '../../../db/connection/backup.ts';
import { LATEST_VERSION, schemaVersion } from '../../../db/connection/migrate.ts';
import { listBackups } from '../../../electron/app/storage/backups.ts';
import { expectTrueRack } from '../../support/rack-invariants.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { mm, openWorkshop, partRow } from '../../support/workshop.ts';

const KILLS = Number(process.env.KROJ_KILLS ?? (process.env.CI ? 20 : 200));
const ROWS = 300;
/** Dated ahead, so that the rotation keeps them. They hold the state after no save, and after one. */
const RESTORED = ['kroj-2999-01-01-000000-before-update.sqlite', 'kroj-2999-01-02-000000-before-update.sqlite'];

async function prepare() {
  const shop = await openWorkshop();
  const tube = await shop.material('Tube', { minOffcut: mm(300) }, { onHand: 50, canBuy: false });
  const rowsAt = (step) =>
    Array.from({ length: ROWS }, (_, row) =>
      partRow(tube.id, 100 + row, step + 1, { id: `${row}`, label: `step ${step}` }),
    );
  await shop.order(rowsAt(0));
  const plan = await shop.plan((await shop.order([partRow(tube.id, 2500, 9), partRow(tube.id, 700, 3)])).id);
  const template = temporaryFolder();
  cpSync(shop.dataFolder, template, { recursive: true });

  const keepAs = (name) => copyFileSync(join(shop.dataFolder, 'kroj.sqlite'), join(template, 'backups', name));
  keepAs(RESTORED[0]);
  await shop.saveParts(1, { put: rowsAt(1) });
  keepAs(RESTORED[1]);
  const racks = [await shop.rack()];
  await shop.call('plan/markCut', { id: plan.id });
  racks.push(await shop.rack());

  const program = temporaryFolder();
  await bundle('test/db/kill/victim.ts', program, 'victim');
  return { template, racks, victim: join(program, 'victim.cjs') };
}

/** Kills `delay` milliseconds after the work begins, or else at `lastStep`. */
async function runAndKill(victim, work, folder, { delay = Infinity, lastStep = Infinity }) {
  const env = { ...process.env, NODE_PATH: join(root, 'node_modules'), TMPDIR: folder, TEMP: folder };
  const child = spawn(process.execPath, [victim, work, folder, ...RESTORED], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let [confirmed, began, took] = [0, 0, 0];
  createInterface(child.stdout).on('line', (line) => {
    confirmed = Number(line);
    if (confirmed === 0) began = performance.now();
    if (confirmed === 0 && delay < Infinity) setTimeout(() => child.kill('SIGKILL'), delay);
    if (confirmed === lastStep) took = performance.now() - began;
    if (confirmed === lastStep) child.kill('SIGKILL');
  });
  expect((await once(child, 'close'))[1]).toBe('SIGKILL');
  return { confirmed, took };
}

/** The save that every row, and the order's own total, agree on. */
async function savedStep(shop) {
  const { rows } = (await shop.getOrder(1)).parts;
  const step = rows[0].quantity - 1;
  expect(rows.map(({ label, quantity }) => [label, quantity])).toEqual(Array(ROWS).fill([`step ${step}`, step + 1]));
  const { orders } = await shop.call('order/list', { search: `step ${step}` });
  expect(orders.find(({ id }) => id === 1).pieces).toBe(ROWS * (step + 1));
  return step;
}

async function cutStep(shop, racks) {
  const step = shop.context.db.prepare('SELECT count(*) + total(undone) FROM cuts').pluck().get();
  expect(await shop.rack()).toEqual(racks[step % 2]);
  expect((await shop.getOrder(2)).state).toBe(step % 2 ? 'cut' : 'planned');
  await expectTrueRack(shop);
  return step;
}

function migrationStep(folder) {
  const db = new Sqlite(join(folder, 'kroj.sqlite'));
  const count = (from) => db.prepare(`SELECT count(*) FROM ${from}`).pluck().get();
  const step = schemaVersion(db) - LATEST_VERSION;
  const traces = [
    "parts WHERE label = 'migrated'",
    "sqlite_schema WHERE name = 'later'",
    "orders WHERE note = 'migrated'",
  ];
  expect(traces.map(count)).toEqual(step ? [ROWS + 2, 1, 2] : [0, 0, 0]);
  expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
  db.close();
  const before = listBackups(folder).filter(
    ({ name, reason }) => reason === 'before-update' && !RESTORED.includes(name),
  );
  expect(before.length).toBeGreaterThanOrEqual(step);
  for (const { name } of before) checkDatabaseFile(join(folder, 'backups', name));
  return step;
}

it(
  `survives SIGKILL at ${KILLS} moments of saves, cuts, backups, restores and a migration`,
  { timeout: 1_200_000 },
  async ({ annotate }) => {
    const { template, racks, victim } = await prepare();
    const folder = join(temporaryFolder(), 'data');
    const reset = () => (
      rmSync(folder, { recursive: true, force: true }),
      cpSync(template, folder, { recursive: true })
    );
    const works = ['saves', 'cuts', 'backups', 'restores', 'migration'];
    let killsInsideWrite = 0;

    for (const [seed, work] of works.entries()) {
      reset();
      // The moments are shares of the time that the work takes here and now.
      const { took } = await runAndKill(victim, work, folder, { lastStep: work === 'migration' ? 1 : 4 });
      const shares = await fc.sample(fc.noBias(fc.integer({ min: 0, max: 1100 })), {
        seed,
        numRuns: KILLS / works.length,
      });
      for (const share of shares) {
        reset();
        const { confirmed } = await runAndKill(victim, work, folder, { delay: (took * share) / 1000 });
        if (existsSync(join(folder, 'kroj.sqlite-journal'))) killsInsideWrite++;
        const place = `${work} at ${share}‰`;
        if (work === 'migration') {
          expect([confirmed, confirmed + 1], place).toContain(migrationStep(folder));
          continue;
        }
        for (const { name } of listBackups(folder)) checkDatabaseFile(join(folder, 'backups', name));
        const shop = await openWorkshop({ dataFolder: folder });
        const step = work === 'cuts' ? await cutStep(shop, racks) : await savedStep(shop);
        expect(work === 'restores' ? [0, 1] : [confirmed, confirmed + 1], place).toContain(step);
        await shop.close();
        checkDatabaseFile(join(folder, 'kroj.sqlite'));
      }
    }
    await annotate(`${killsInsideWrite} of the kills fell inside a write`);
    if (KILLS >= 200) expect(killsInsideWrite).toBeGreaterThan(10);
  },
);
