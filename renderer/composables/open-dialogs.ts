import { computed, shallowReactive } from 'vue';

export const openDialogs = shallowReactive<HTMLElement[]>([]);

/** Everything outside a modal dialog is inert, so menus and toasts are put inside the topmost one. */
export const topLayer = computed(() => openDialogs.at(-1) ?? document.body);
