// The desktop program's app thread in a process of its own, with the parent process as its page.
import { startAppThread } from '../../../../electron/hosts/shell/app-thread.ts';
import { testResources } from '../../../support/resources.ts';

const app = startAppThread(testResources, { ownFolder: process.argv[2] });
process.on('message', async ([name, request]) => process.send(await app.answer(name, request)));
process.send('ready');
