import type { RouteRecordRaw } from 'vue-router';
import OrderListPage from './features/order-list/OrderListPage.vue';
import ProductsPage from './features/products/ProductsPage.vue';
import ReviewPage from './features/reports/ReviewPage.vue';
import StockPage from './features/stock/StockPage.vue';
import TogetherPage from './features/planning/TogetherPage.vue';

const idOf = (text: string | string[]): number | undefined => Number(text) || undefined;

export const rackRoutes: RouteRecordRaw[] = [
  { path: '/orders', component: OrderListPage },
  {
    path: '/stock/:view(materials|buy|ledger|lengths)?/:materialId(\\d+)?',
    component: StockPage,
    props: ({ params }) => ({ view: params.view || 'materials', materialId: idOf(params.materialId) }),
  },
  {
    path: '/orders/together/:orderIds(\\d+)+',
    component: TogetherPage,
    props: ({ params }) => ({ orderIds: [params.orderIds].flat().map(Number) }),
  },
  {
    path: '/products/:productId(\\d+)?',
    component: ProductsPage,
    props: ({ params }) => ({ productId: idOf(params.productId) }),
  },
  { path: '/review', component: ReviewPage },
];
