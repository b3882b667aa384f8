import type { RouteRecordRaw } from 'vue-router';
import OrderListPage from './history/OrderListPage.vue';
import ProductsPage from './products/ProductsPage.vue';
import ReviewPage from './review/ReviewPage.vue';
import StockPage from './stock/StockPage.vue';
import TogetherPage from './together/TogetherPage.vue';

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
