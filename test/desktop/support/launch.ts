import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Starts a real Electron, with Chromium's debugging port open. The fuses shut out Playwright's own launcher. */
export function launch(program, args, env) {
  // Root cannot have Chromium's sandbox, and a CI machine may not grant it.
  const sandbox = process.getuid?.() === 0 || process.env.CI ? { ELECTRON_DISABLE_SANDBOX: '1' } : {};
  // A virtual screen has no graphics card, and where Electron fails to emulate one, its page has no size.
  const graphics = process.platform === 'linux' ? ['--disable-gpu'] : [];
  const child = spawn(program, [...args, ...graphics, '--remote-debugging-port=0'], {
    env: { ...env, ...sandbox, ELECTRON_RUN_AS_NODE: undefined },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const errors: string[] = [];
  const lines = createInterface(child.stderr).on('line', (line) => errors.push(line));
  const exited = once(child, 'exit').then(([status]) => status);
  const addresses = () => errors.flatMap((line) => /^DevTools listening on (\S+)/.exec(line)?.[1] ?? []);

  /** The page, for Playwright. Under `npm run dev`, `start` counts the starts of Electron. */
  async function connect(start = 0) {
    const ended = exited.then((status) => Promise.reject(new Error(`Kroj ended with ${status}: ${errors.join('\n')}`)));
    ended.catch(() => {});
    while (addresses().length <= start) await Promise.race([once(lines, 'line'), ended]);
    const [context] = (await chromium.connectOverCDP(addresses()[start])).contexts();
    context.setDefaultTimeout(30_000);
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await page.waitForFunction(() => 'kroj' in window);
    return page;
  }

  return { child, errors, exited, connect };
}
