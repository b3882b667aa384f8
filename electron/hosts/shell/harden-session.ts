// The page comes from the package, may go nowhere else, and nothing leaves the computer.
import { app, protocol, session } from 'electron';
import { readAsset } from '../assets.ts';
import { rendererFolder } from '../built-files.ts';
import { isOwnAddress, PAGE_ADDRESS, SCHEME } from './own-page.ts';

/** Under `npm run dev` the page comes from Vite's server, as `127.0.0.1:PORT`. A packed program never listens to this. */
const devServer = app.isPackaged ? undefined : process.env.KROJ_DEV_SERVER;

export function hardenBeforeReady(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  // Chromium's own services do not pass the session's request filter, but they do need to look up a name.
  app.commandLine.appendSwitch('host-resolver-rules', `MAP * ~NOTFOUND${devServer ? ', EXCLUDE 127.0.0.1' : ''}`);
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('disable-background-networking');

  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    // The page reloads itself after a restore.
    contents.on('will-navigate', (event) => isOwnAddress(event.url) || event.preventDefault());
  });
}

export function hardenSession(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  // The spell checker downloads dictionaries even where no window uses it.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => {
    const isHotReload = devServer !== undefined && url.startsWith(`ws://${devServer}/`);
    answer({ cancel: !isOwnAddress(url) && !isHotReload && !/^(blob|data):/.test(url) });
  });

  protocol.handle(SCHEME, async ({ url, headers }) => {
    if (devServer) return fetch(url.replace(PAGE_ADDRESS, `http://${devServer}/`), { headers });
    const asset = isOwnAddress(url) ? await readAsset(rendererFolder, new URL(url).pathname.slice(1)) : null;
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 });
  });
}
