import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/data-table.css';
import { createPinia } from 'pinia';
import { isNavigationFailure, NavigationFailureType } from 'vue-router';
import { createApp, watchEffect } from 'vue';
import { onMenuCommand, saveBeforeClosing, setMenuLanguage } from './app/window.ts';
import AppFrame from './app/AppFrame.vue';
import { runMenuCommand } from './app/menu-commands.ts';
import { router } from './composables/router.ts';
import { routes, screenOf } from './app/routes.ts';
import { useSettings, systemLanguage } from './stores/settings.ts';
import { notifyFailure } from './composables/outcome.ts';
import { locale } from './composables/text.ts';
import { invalidate } from './stores/queries.ts';
import { mountWaitingNotice } from './features/storage/waiting-notice.ts';
import { useUndo } from './stores/undo.ts';
import { keepFocus } from './app/keep-focus.ts';
import { listenForUndoKeys } from './app/undo-keys.ts';
import { useMaterials } from './stores/materials.ts';

const MAX_WAIT_MILLISECONDS = 500;

const app = createApp(AppFrame).use(createPinia());
app.config.errorHandler = (error) => {
  console.error(error);
  notifyFailure({ code: 'call.failed', values: { cause: String(error) } });
};
for (const route of routes) router.addRoute(route);
router.beforeResolve(async (to, from) => {
  if (to.name === from.name) return;
  // A screen should not open with materials that another window has changed since, but it opens on a locked database too.
  await Promise.race([useMaterials().refetch(), new Promise((resolve) => setTimeout(resolve, MAX_WAIT_MILLISECONDS))]);
});
router.afterEach((to, _, failure) => {
  if (failure) return;
  useUndo().enter(screenOf(to.path), {
    current: () => router.currentRoute.value.fullPath,
    open: async (address) => !isNavigationFailure(await router.push(address), NavigationFailureType.aborted),
  });
});
listenForUndoKeys();
keepFocus();
saveBeforeClosing();
mountWaitingNotice();
// Another window may have changed anything.
addEventListener('focus', () => invalidate());
onMenuCommand(runMenuCommand);

watchEffect(() => {
  const { language, dateOrder, currency } = useSettings().settings;
  const shown = language ?? systemLanguage();
  Object.assign(locale, { language: shown, dateOrder, currency });
  document.documentElement.lang = shown;
  setMenuLanguage(shown);
});

// The first screen is drawn in the right language.
void useSettings()
  .refetch()
  .then(() => app.use(router).mount('#app'));
