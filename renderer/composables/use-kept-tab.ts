import { shallowRef, watch, type Ref } from 'vue';
import { router } from './router.ts';

/** The chosen tab of a screen whose address does not name it. A reload keeps it; a new visit begins at the first. */
export function useKeptTab<Tab extends string>(tabs: readonly Tab[]): Ref<Tab> {
  const tab = shallowRef(tabs.find((each) => each === history.state?.tab) ?? tabs[0]) as Ref<Tab>;
  const { path } = router.currentRoute.value;
  watch([tab, router.currentRoute], () => {
    if (router.currentRoute.value.path === path) history.replaceState({ ...history.state, tab: tab.value }, '');
  });
  return tab;
}
