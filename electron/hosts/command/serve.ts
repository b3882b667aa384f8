import { spawn } from 'node:child_process';
import { parseArgs } from 'node:util';
import { Refusal } from '../../../shared/failure.ts';
import { openApp } from '../../app/open-app.ts';
import type { Resources } from '../../app/resources.ts';
import { findDataLocation } from '../../app/storage/data-location.ts';
import { rendererFolder } from '../built-files.ts';
import { Deliveries } from '../loopback/deliveries.ts';
import { startLoopback } from '../loopback/server.ts';
import { STATUS, t } from './faults.ts';

const OPTIONS = { port: { type: 'string' }, data: { type: 'string' }, open: { type: 'boolean' } } as const;

/** Serves the app until the process is told to stop. */
export async function runServe(args: string[], resources: Resources): Promise<number> {
  const { port = '0', data, open } = parseArgs({ args, options: OPTIONS }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Refusal('door.badPort', { port });

  const deliveries = new Deliveries();
  const app = await openApp({ ...findDataLocation(data), host: deliveries, resources });
  try {
    const loopback = await startLoopback({ app, deliveries, rendererFolder, port: Number(port) }).catch(() => {
      throw new Refusal('door.portTaken', { port });
    });
    const stopped = new Promise((stop) =>
      ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, stop)),
    );
    const { problem, folder } = app.context.data;
    if (problem) console.error(`${folder}: ${t(problem.code, problem.values)}`);
    console.error(t('door.serving'));
    console.log(loopback.address);
    if (open) openBrowser(loopback.oneTimeAddress());
    await stopped;
    await loopback.close();
    return STATUS.done;
  } finally {
    await app.close();
  }
}

function openBrowser(address: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { win32: 'explorer.exe', darwin: 'open' };
  spawn(openers[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    // Without a browser, the printed address is all there is to offer.
    .on('error', () => {})
    .unref();
}
