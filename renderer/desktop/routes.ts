import type { RouteRecordRaw } from 'vue-router';

export const desktopRoutes: RouteRecordRaw[] = [
  { path: '/help/:about(about)?', component: () => import('./HelpPage.vue') },
];
