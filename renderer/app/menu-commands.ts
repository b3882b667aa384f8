import { onMounted, onScopeDispose } from 'vue';
import type { MenuCommand } from '../../shared/api/transport.ts';
import { newOrder } from '../features/order-list/new-order.ts';
import { openDialogs } from '../composables/open-dialogs.ts';
import { notify } from '../composables/toasts.ts';
import { useText } from '../composables/use-text.ts';
import { router } from '../composables/router.ts';

interface Listener {
  commands: MenuCommand[];
  run(command: MenuCommand): unknown;
}

const listeners: Listener[] = [];
/** The list of orders shows its import only once it has loaded. */
let importIsWaiting = false;
router.afterEach(() => (importIsWaiting = false));

/** Takes commands of the desktop's menu while the calling component lives. The one made last comes first. */
export function useMenuCommand(commands: MenuCommand[], run: Listener['run']): void {
  const listener = { commands, run };
  listeners.push(listener);
  onMounted(() => {
    if (!importIsWaiting || !commands.includes('import')) return;
    importIsWaiting = false;
    run('import');
  });
  onScopeDispose(() => listeners.splice(listeners.indexOf(listener), 1));
}

function listenerOf(command: MenuCommand): Listener | undefined {
  return listeners.findLast(({ commands }) => commands.includes(command));
}

function pressInDialog(command: MenuCommand): void {
  if (command !== 'undo' && command !== 'redo') return;
  const key = command === 'undo' ? 'z' : 'y';
  document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', { key, ctrlKey: true, bubbles: true }));
}

/** The list of orders imports into a new one. */
async function importNewOrder(): Promise<void> {
  await router.push('/orders');
  const listener = listenerOf('import');
  importIsWaiting = !listener && router.currentRoute.value.path === '/orders';
  listener?.run('import');
}

export function runMenuCommand(command: MenuCommand): unknown {
  // The menu stays usable over a dialog, whose work a change of screen would throw away.
  if (openDialogs.length > 0) return pressInDialog(command);
  const listener = listenerOf(command);
  if (listener) return listener.run(command);
  switch (command) {
    case 'new-order':
      return newOrder();
    case 'import':
      return importNewOrder();
    case 'print':
    case 'save-pdf':
      return notify(useText().t('frame.nothingToPrint'), { tone: 'danger' });
    case 'about':
      return router.push('/help/about');
    case 'orders':
    case 'stock':
    case 'products':
    case 'settings':
    case 'help':
      return router.push(`/${command}`);
  }
}
