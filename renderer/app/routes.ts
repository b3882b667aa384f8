import type { RouteRecordRaw } from 'vue-router';
import { ORDER_STEPS } from '../components/orders/order-route.ts';
import OrderListPage from '../features/order-list/OrderListPage.vue';
import OrderPage from '../features/order/OrderPage.vue';
import TogetherPage from '../features/planning/TogetherPage.vue';
import ProductsPage from '../features/products/ProductsPage.vue';
import ReviewPage from '../features/reports/ReviewPage.vue';
import SawPage from '../features/saw/SawPage.vue';
import SettingsPage from '../features/settings/SettingsPage.vue';
import StockPage from '../features/stock/StockPage.vue';

const idOf = (text: unknown): number | undefined => Number(text) || undefined;

export const routes: RouteRecordRaw[] = [
  { name: 'orders', path: '/orders', component: OrderListPage },
  {
    name: 'order',
    path: `/orders/:id(\\d+)/:step(${ORDER_STEPS.join('|')})?`,
    component: OrderPage,
    props: ({ params, query }) => ({ id: idOf(params.id), step: params.step || undefined, planId: idOf(query.plan) }),
  },
  {
    name: 'orders-together',
    path: '/orders/together/:orderIds(\\d+)+',
    component: TogetherPage,
    props: ({ params }) => ({ orderIds: [params.orderIds].flat().map(Number) }),
  },
  {
    name: 'saw',
    path: '/saw/:planId(\\d+)?',
    component: SawPage,
    props: ({ params, query }) => ({
      planId: idOf(params.planId),
      scanned: query.layout ? { material: Number(query.material), layout: Number(query.layout) } : undefined,
    }),
  },
  {
    name: 'stock',
    path: '/stock/:view(materials|buy|value|ledger|lengths)?/:materialId(\\d+)?',
    component: StockPage,
    props: ({ params }) => ({ view: params.view || 'materials', materialId: idOf(params.materialId) }),
  },
  {
    name: 'products',
    path: '/products/:productId(\\d+)?',
    component: ProductsPage,
    props: ({ params }) => ({ productId: idOf(params.productId) }),
  },
  { name: 'reports', path: '/review', component: ReviewPage },
  { name: 'settings', path: '/settings', component: SettingsPage },
  { name: 'help', path: '/help/:about(about)?', component: () => import('../features/help/HelpPage.vue') },
  { path: '/:unknown(.*)*', redirect: () => ({ path: '/orders' }) },
];

/** Each step of an order and each tab of Stock is a screen. Choosing a material, a product or a plan at the saw stays on its screen. */
export function screenOf(path: string): string {
  return path.replace(/^(\/stock)\/materials.*|^(\/products|\/saw).*/, '$1$2');
}
