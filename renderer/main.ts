import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/data-table.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { onMenuCommand, saveBeforeClosing } from './app/window.ts';
import AppFrame from './app/AppFrame.vue';
import { runMenuCommand } from './app/menu-commands.ts';
import { router } from './composables/router.ts';
import { routes } from './app/routes.ts';
import { useSettings } from './stores/settings.ts';
import { notifyFailure } from './composables/outcome.ts';
import { invalidate } from './stores/queries.ts';
import { mountWaitingNotice } from './features/storage/waiting-notice.ts';

const app = createApp(AppFrame).use(createPinia());
app.config.errorHandler = (error) => {
  console.error(error);
  notifyFailure({ code: 'call.failed', values: { cause: String(error) } });
};
for (const route of routes) router.addRoute(route);
saveBeforeClosing();
mountWaitingNotice();
// Another window may have changed anything.
addEventListener('focus', () => invalidate());
onMenuCommand(runMenuCommand);

// The first screen is drawn in the right language.
void useSettings()
  .reload()
  .then(() => app.use(router).mount('#app'));
