import type { RouteRecordRaw } from 'vue-router';
import OrderListPage from './history/OrderListPage.vue';
import StockPage from './stock/StockPage.vue';

const idOf = (text: string | string[]): number | undefined => Number(text) || undefined;

export const rackRoutes: RouteRecordRaw[] = [
  { path: '/orders', component: OrderListPage },
  {
    path: '/stock/:view(materials|buy|ledger|lengths)?/:materialId(\\d+)?',
    component: StockPage,
    props: ({ params }) => ({ view: params.view || 'materials', materialId: idOf(params.materialId) }),
  },
];
