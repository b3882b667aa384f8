import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/data-table.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppFrame from './frame/AppFrame.vue';
import { router } from './frame/router.ts';

createApp(AppFrame).use(createPinia()).use(router).mount('#app');
