import type { RouteRecordRaw } from 'vue-router';
import { ORDER_STEPS } from '../components/orders/order-route.ts';
import OrderPage from '../features/order/OrderPage.vue';
import { rackRoutes } from '../rack-routes.ts';
import SettingsPage from '../features/settings/SettingsPage.vue';

export const routes: RouteRecordRaw[] = [
  ...rackRoutes,
  {
    path: `/orders/:id(\\d+)/:step(${ORDER_STEPS.join('|')})?`,
    component: OrderPage,
    props: ({ params, query }) => ({
      id: Number(params.id),
      step: params.step || undefined,
      planId: Number(query.plan) || undefined,
    }),
  },
  { path: '/settings', component: SettingsPage },
  { path: '/help/:about(about)?', component: () => import('../features/help/HelpPage.vue') },
  { path: '/:unknown(.*)*', redirect: () => ({ path: '/orders' }) },
];
