/** All that passes between the preload and the main process. */
export const CHANNELS = {
  call: 'kroj:call',
  menuLanguage: 'kroj:menu-language',
  menuCommand: 'kroj:menu-command',
  readyForFiles: 'kroj:ready-for-files',
  orderFile: 'kroj:order-file',
  closing: 'kroj:closing',
  readyToClose: 'kroj:ready-to-close',
} as const;
