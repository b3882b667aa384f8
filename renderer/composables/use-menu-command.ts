import { onMounted, onScopeDispose } from 'vue';
import type { MenuCommand } from '../../shared/api/transport.ts';
import { router } from './router.ts';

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

export function listenerOf(command: MenuCommand): Listener | undefined {
  return listeners.findLast(({ commands }) => commands.includes(command));
}

/** The list of orders imports into a new one. */
export async function importNewOrder(): Promise<void> {
  await router.push('/orders');
  const listener = listenerOf('import');
  importIsWaiting = !listener && router.currentRoute.value.path === '/orders';
  listener?.run('import');
}
