// The page comes from the package, may go nowhere else, and nothing leaves the computer.
import { app, protocol, session } from 'electron';
import { readAsset } from '../assets.ts';
import { rendererFolder } from '../built-files.ts';
import { isOwnAddress, SCHEME } from './own-page.ts';

export function secludeBeforeReady(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  // Chromium's own services do not pass the session's request filter, but they do need to look up a name.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('disable-background-networking');

  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    // The page reloads itself after a restore.
    contents.on('will-navigate', (event) => isOwnAddress(event.url) || event.preventDefault());
  });
}

export function secludeSession(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  // The spell checker downloads dictionaries even where no window uses it.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => {
    answer({ cancel: !isOwnAddress(url) && !/^(blob|data):/.test(url) });
  });

  protocol.handle(SCHEME, async ({ url }) => {
    const asset = isOwnAddress(url) ? await readAsset(rendererFolder, new URL(url).pathname.slice(1)) : null;
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 });
  });
}
