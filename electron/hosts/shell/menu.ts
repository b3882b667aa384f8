import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../../shared/api/transport.ts';
import type { MessageCode } from '../../../shared/messages/catalogue.ts';
import type { Translate } from '../../../shared/messages/translate.ts';

const LINE: Item = { type: 'separator' };
/** The roles' own keys need Shift for the plus on many keyboards, and leave the number pad out. */
const OTHER_ZOOM_KEYS: Item[] = [
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
  { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
  { role: 'resetZoom', accelerator: 'CmdOrCtrl+num0', visible: false },
];

/** Takes the place of Electron's own menu, which has Reload and the developer tools. */
export function menuTemplate(t: Translate, send: (command: MenuCommand) => void, isMac: boolean): Item[] {
  const command = (name: MenuCommand, accelerator?: string): Item => ({
    label: t(`appMenu.${name}`),
    accelerator,
    click: () => send(name),
  });
  const role = (name: Item['role'], label: MessageCode): Item => ({ role: name, label: t(label) });
  const onMac = (...items: Item[]): Item[] => (isMac ? items : []);
  const offMac = (...items: Item[]): Item[] => (isMac ? [] : items);
  const settings = command('settings', 'CmdOrCtrl+,');
  const quit = role('quit', 'appMenu.quit');

  return [
    ...onMac({
      label: 'Kroj',
      submenu: [
        command('about'),
        LINE,
        settings,
        LINE,
        role('hide', 'appMenu.hide'),
        role('hideOthers', 'appMenu.hideOthers'),
        LINE,
        quit,
      ],
    }),
    {
      label: t('appMenu.file'),
      submenu: [
        command('new-order', 'CmdOrCtrl+N'),
        command('open-order', 'CmdOrCtrl+Shift+O'),
        command('import', 'CmdOrCtrl+O'),
        LINE,
        command('save-pdf', 'CmdOrCtrl+S'),
        command('print', 'CmdOrCtrl+P'),
        LINE,
        ...onMac(role('close', 'appMenu.close')),
        ...offMac(settings, LINE, quit),
      ],
    },
    {
      label: t('appMenu.edit'),
      submenu: [
        // Off macOS the page and its fields act on these keys themselves.
        { ...command('undo', 'CmdOrCtrl+Z'), registerAccelerator: false },
        { ...command('redo', isMac ? 'Cmd+Shift+Z' : 'Ctrl+Y'), registerAccelerator: false },
        LINE,
        ...clipboardItems(t),
      ],
    },
    {
      label: t('appMenu.view'),
      submenu: [
        command('orders', 'CmdOrCtrl+1'),
        command('stock', 'CmdOrCtrl+2'),
        command('products', 'CmdOrCtrl+3'),
        command('saw', 'CmdOrCtrl+4'),
        LINE,
        role('zoomIn', 'appMenu.zoomIn'),
        role('zoomOut', 'appMenu.zoomOut'),
        role('resetZoom', 'appMenu.resetZoom'),
        ...OTHER_ZOOM_KEYS,
        role('togglefullscreen', 'appMenu.fullScreen'),
      ],
    },
    ...onMac({
      ...role('window', 'appMenu.window'),
      submenu: [role('minimize', 'appMenu.minimize'), role('zoom', 'appMenu.zoomWindow')],
    }),
    { ...role('help', 'appMenu.helpMenu'), submenu: [command('help', 'F1'), ...offMac(command('about'))] },
  ];
}

export function clipboardItems(t: Translate): Item[] {
  return (['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role, label: t(`appMenu.${role}`) }));
}
