// The shell in a process of its own, with its parent as the page.
import { launchShell } from './launch.ts';

const [appFolder, home] = process.argv.slice(2);
const { window } = await launchShell(appFolder, home);
process.on('message', async ([name, request]: string[]) => process.send?.(await window.bridge!.call(name, request)));
process.send?.('ready');
