import type { MenuCommand } from '../../shared/api/transport.ts';
import { openDialogs } from '../composables/open-dialogs.ts';
import { router } from '../composables/router.ts';
import { t } from '../composables/text.ts';
import { notify } from '../composables/toasts.ts';
import { importNewOrder, listenerOf } from '../composables/use-menu-command.ts';
import { newOrder } from '../features/order-list/new-order.ts';

export function runMenuCommand(command: MenuCommand): unknown {
  if (command === 'undo' || command === 'redo') {
    // As a key, it reaches whatever has an undo of its own: a cell being typed in, or the plan editor.
    const press = { key: command === 'undo' ? 'z' : 'y', ctrlKey: true, bubbles: true, cancelable: true };
    return document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', press));
  }
  // The menu stays usable over a dialog, whose work a change of screen would throw away.
  if (openDialogs.length > 0) return;
  const listener = listenerOf(command);
  if (listener) return listener.run(command);
  switch (command) {
    case 'new-order':
      return newOrder();
    case 'import':
      return importNewOrder();
    case 'print':
    case 'save-pdf':
      return notify(t('frame.nothingToPrint'), { tone: 'danger' });
    case 'about':
      return router.push('/help/about');
    case 'orders':
    case 'saw':
    case 'stock':
    case 'products':
    case 'settings':
    case 'help':
      return router.push(`/${command}`);
  }
}
