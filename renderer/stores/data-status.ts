import { defineStore } from 'pinia';
import { computed, nextTick, ref, watch } from 'vue';
import { DATABASE_UNUSABLE } from '../../shared/api/transport.ts';
import { onFailure, pinData } from '../transport/api.ts';
import { useQuery } from './queries.ts';

export { isWaitingForData } from '../transport/waiting.ts';

const NEWS_KEY = 'kroj.news';
const NEWS = ['dataView.restored', 'data.replaced'] as const;
type DataNews = (typeof NEWS)[number];

/** The state of the database, and which data this page shows. */
export const useDataStatus = defineStore('data-status', () => {
  const { data: status, refetch } = useQuery('data/status', () => ({}));
  const shownDataId = ref<number>();
  /** This window is replacing the data itself, and needs no telling. */
  const isReplacing = ref(false);
  const isReloading = ref(false);

  /** A drive that is offline for a while does not take the screen, and the unsaved work on it, away. */
  const blockingProblem = computed(() => {
    const problem = status.value?.problem;
    return problem && (shownDataId.value === undefined || DATABASE_UNUSABLE.includes(problem.code)) ? problem : null;
  });

  watch(status, (latest) => {
    const dataId = latest?.dataId ?? null;
    if (dataId === null) return;
    if (shownDataId.value === undefined) pinData((shownDataId.value = dataId));
    else if (dataId !== shownDataId.value) noticeReplacement();
  });
  onFailure(({ code }) => {
    if (code === 'data.replaced') noticeReplacement();
    else if (DATABASE_UNUSABLE.includes(code) && !blockingProblem.value) void refetch();
  });

  function noticeReplacement(): void {
    if (!isReplacing.value) void reload('data.replaced');
  }

  /** Nothing that the page holds is true of other data, so it begins again, and then tells the `news`. */
  async function reload(news?: DataNews): Promise<void> {
    if (isReloading.value) return;
    isReloading.value = true;
    // The screens go first, or they would ask to keep work that can no longer be saved.
    await nextTick();
    if (news) sessionStorage.setItem(NEWS_KEY, news);
    history.replaceState(null, '', '#/');
    location.reload();
  }

  /** What the page had to tell before it began again. It is given once. */
  function takeNews(): DataNews | undefined {
    const news = sessionStorage.getItem(NEWS_KEY);
    sessionStorage.removeItem(NEWS_KEY);
    return NEWS.find((known) => known === news);
  }

  return { status, blockingProblem, isReplacing, isReloading, refetch, reload, takeNews };
});
