<!-- Takes order files on any screen: from the menu, by a drop, and from a double click in the system. -->
<script setup lang="ts">
import { ORDER_FILE } from '../../../shared/api/office/order-file.ts';
import { useMenuCommand } from '../../composables/use-menu-command.ts';
import { isOrderFile, useOrderFiles } from '../../stores/order-files.ts';
import { bridge } from '../../transport/bridge.ts';
import { useFileDrop } from '../import/use-file-drop.ts';
import OrderFileDialog from './OrderFileDialog.vue';

const files = useOrderFiles();

function pick(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: `.${ORDER_FILE.extension}` });
  input.onchange = () => [...(input.files ?? [])].forEach(files.offerFile);
  input.click();
}

// A part list that is dropped is left to the screen's own import.
useFileDrop((dropped) => dropped.filter(isOrderFile).forEach(files.offerFile));
useMenuCommand(['open-order'], () => pick());
bridge?.onOrderFile(({ name, content }) => void files.offer(content, name));
</script>

<template>
  <OrderFileDialog
    v-for="{ key, content, ...preview } in files.waiting.slice(0, 1)"
    :key
    :content
    :preview
    @close="files.waiting.shift()"
  />
</template>
