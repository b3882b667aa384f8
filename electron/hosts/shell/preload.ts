// Runs sandboxed: one file that requires only `electron`, and has no Buffer.
import { contextBridge, ipcRenderer } from 'electron';
import type { Saving, ShellBridge } from '../../../shared/api/transport.ts';
import { CHANNELS } from './channels.ts';

let saveAll = async (): Promise<Saving> => 'saved';

ipcRenderer.on(CHANNELS.closing, async () => {
  ipcRenderer.send(CHANNELS.readyToClose, await saveAll().catch(() => 'failed'));
});

const bridge: ShellBridge = {
  call: (name, request) => ipcRenderer.invoke(CHANNELS.call, name, request),
  setMenuLanguage: (language) => ipcRenderer.send(CHANNELS.menuLanguage, language),
  onMenuCommand: (listener) => void ipcRenderer.on(CHANNELS.menuCommand, (_event, command) => listener(command)),
  onOrderFile(listener) {
    ipcRenderer.removeAllListeners(CHANNELS.orderFile).on(CHANNELS.orderFile, (_event, file) => listener(file));
    ipcRenderer.send(CHANNELS.readyForFiles);
  },
  onBeforeClose: (save) => void (saveAll = save),
};

contextBridge.exposeInMainWorld('kroj', bridge);
