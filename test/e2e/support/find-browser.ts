import { existsSync } from 'node:fs';
import { join } from 'node:path';

const { KROJ_TEST_BROWSER, PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;

const INSTALLED = [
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

/** An installed browser, or else the Linux build inside an npm package. KROJ_TEST_BROWSER is a path, or `bundled`. */
export async function findBrowser() {
  const installed = KROJ_TEST_BROWSER ?? INSTALLED.find((path) => existsSync(path));
  if (installed && installed !== 'bundled') return { executablePath: installed };
  // Told that it is on a bare server, the package also unpacks the libraries that Chromium needs.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs24.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath() };
}
