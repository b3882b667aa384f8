import { createRouter, createWebHashHistory } from 'vue-router';
import { flushPendingSaves } from '../ui/pending-saves.ts';

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [],
});

router.beforeEach(flushPendingSaves);
