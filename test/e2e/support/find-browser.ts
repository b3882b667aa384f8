import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const { KROJ_TEST_BROWSER, PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;

const INSTALLED = [
  // Debian's build without a window to draw, in which a test takes half as long.
  '/usr/lib/chromium/chromium-headless-shell',
  '/opt/google/chrome/chrome',
  '/opt/microsoft/msedge/msedge',
  // Debian's and Arch's. Ubuntu's /usr/bin/chromium is a snap, which cannot reach the temporary folder.
  '/usr/lib/chromium/chromium',
  '/usr/lib64/chromium-browser/chromium-browser',
  ...['Google Chrome', 'Microsoft Edge', 'Chromium'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ...[PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) =>
    folder
      ? [join(folder, 'Google/Chrome/Application/chrome.exe'), join(folder, 'Microsoft/Edge/Application/msedge.exe')]
      : [],
  ),
];

/** The last resort: the build inside an npm package, where it runs. */
async function bundledBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  // Told that it is on a bare server, the package also unpacks the libraries that Chromium needs.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs24.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  const path = await chromium.executablePath();
  return spawnSync(path, ['--version']).status === 0 ? path : undefined;
}

export async function findBrowser() {
  const executablePath = KROJ_TEST_BROWSER ?? INSTALLED.find((path) => existsSync(path)) ?? (await bundledBrowser());
  if (!executablePath) throw new Error('Install Chrome, Edge or Chromium, or set KROJ_TEST_BROWSER to its path.');
  return { executablePath };
}
