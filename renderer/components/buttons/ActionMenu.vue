<script setup lang="ts">
import { ChevronDown, Ellipsis } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui';
import { shallowRef, type Component } from 'vue';
import { topLayer } from '../../composables/open-dialogs.ts';
import { t } from '../../composables/text.ts';
import AppButton from './AppButton.vue';
import IconButton from './IconButton.vue';
import type { MenuItem } from './menu.ts';

defineProps<{
  items: readonly MenuItem[];
  /** Names the "…" button. */
  label?: string;
  /** Makes it a button with this text. */
  text?: string;
  icon?: Component;
  small?: boolean;
}>();
const open = shallowRef(false);
let chosen: MenuItem | undefined;

/** Left to itself, Escape would also close a dialog that the menu stands in. */
function closeAlone(escape: KeyboardEvent): void {
  escape.preventDefault();
  open.value = false;
}

/** Runs once the focus is back on the button, so that a dialog opened from here returns to it. */
function runChosen(): void {
  if (chosen) setTimeout(chosen.run);
  chosen = undefined;
}
</script>

<template>
  <DropdownMenuRoot v-model:open="open" :modal="false">
    <DropdownMenuTrigger as-child>
      <AppButton v-if="text" :icon :small>{{ text }}<ChevronDown :size="14" /></AppButton>
      <IconButton v-else :icon="icon ?? Ellipsis" :label="label ?? t('ui.more')" :small />
    </DropdownMenuTrigger>
    <DropdownMenuPortal :to="topLayer">
      <DropdownMenuContent
        class="action-menu floating"
        align="end"
        :side-offset="4"
        :collision-padding="8"
        @close-auto-focus="runChosen"
        @escape-key-down="closeAlone"
      >
        <template v-for="item in items" :key="item.label">
          <DropdownMenuSeparator v-if="item.separated" class="action-menu-line" />
          <DropdownMenuItem
            class="action-menu-item"
            :class="{ danger: item.danger }"
            :disabled="item.disabled"
            @select="chosen = item"
          >
            <component :is="item.icon" v-if="item.icon" :size="16" />
            {{ item.label }}
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<!-- Not scoped: the menu is drawn outside this component. -->
<style>
.action-menu {
  min-width: 12rem;
  max-height: var(--reka-dropdown-menu-content-available-height);
  overflow: auto;
}

.action-menu-item {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: 6px var(--space-3) 6px var(--space-2);
  border-radius: var(--radius);
  outline: none;
  cursor: pointer;
}

.action-menu-item.danger {
  color: var(--danger);
}

.action-menu-item[data-highlighted] {
  background: var(--accent-soft);
}

.action-menu-item[data-disabled] {
  opacity: 0.45;
  cursor: default;
}

.action-menu-line {
  height: 1px;
  margin: var(--space-1) 0;
  background: var(--line);
}
</style>
