// The page's stores in Node, with the real app behind the transport. Import this before anything of the renderer.
import { createPinia, disposePinia, setActivePinia } from 'pinia';
import { onTestFinished } from 'vitest';
import { effectScope } from 'vue';
import { toasts } from '../../renderer/composables/toasts.ts';
import { openWorkshop } from '../support/workshop.ts';

let answer;
globalThis.kroj = { call: (name, request) => answer(name, JSON.parse(request).input) };

/** The workshop's own calls pass the page by, as another window's do. */
export async function openPage() {
  const shop = await openWorkshop();
  const page = {
    ...shop,
    /** The names of the calls that the page has made. */
    calls: [] as string[],
    /** Stands between the page and the app, to hold an answer back or to lose it. */
    intercept: (_name, call) => call(),
    /** Runs composables as a component would, until `unmount`. */
    mount<Value>(setup: () => Value) {
      const scope = effectScope();
      onTestFinished(() => scope.stop());
      return Object.assign(scope.run(setup)!, { unmount: () => scope.stop() });
    },
    toasts: () => toasts.value.map(({ text }) => text),
  };
  answer = (name, input) => {
    page.calls.push(name);
    return page.intercept(name, () => shop.attempt(name, input));
  };
  const pinia = setActivePinia(createPinia());
  toasts.value = [];
  onTestFinished(async () => {
    disposePinia(pinia);
    // The cache drops what nothing shows in its next turn.
    await new Promise((resolve) => setTimeout(resolve, 1));
  });
  return page;
}
