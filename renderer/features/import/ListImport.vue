<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import type { CallInput } from '../../../shared/api/contract.ts';
import type { ImportedList, ImportTarget } from '../../../shared/api/imports.ts';
import { ORDER_FILE } from '../../../shared/api/office/order-file.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { Unit } from '../../../shared/values/length.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import { orderRoute } from '../../components/orders/order-route.ts';
import { notifyFailure, succeeded } from '../../composables/outcome.ts';
import { t } from '../../composables/text.ts';
import { useMenuCommand } from '../../composables/use-menu-command.ts';
import { importList } from '../../stores/imports.ts';
import { isOrderFile, useOrderFiles } from '../../stores/order-files.ts';
import { invalidate, send } from '../../stores/queries.ts';
import { useSettings } from '../../stores/settings.ts';
import ImportDialog from './ImportDialog.vue';
import { LIST_FILE_TYPES, readListFile, type ListFile } from './list-file.ts';
import { useFileDrop } from './use-file-drop.ts';

defineOptions({ inheritAttrs: false });
const { target, unit = undefined } = defineProps<{ target: ImportTarget; unit?: Unit }>();

const emit = defineEmits<{ imported: [] }>();
const router = useRouter();
const settings = useSettings();

const picker = useTemplateRef('picker');
const file = shallowRef<ListFile | null>(null);
const defaultUnit = computed(() => unit ?? settings.settings.unit);
/** Only pasted text has a table that it landed in, and so a kind. */
const fileTarget = computed(() =>
  target.kind === 'stock' && file.value?.name ? { ...target, stockKind: undefined } : target,
);

async function open(blob: Blob, name: string): Promise<void> {
  const [outcome] = await Promise.all([readListFile(blob, name), invalidate(['material/list'])]);
  if (succeeded(outcome)) file.value = outcome.value;
}

function openOne(files: File[]): void {
  if (files.length > 1) notifyFailure({ code: 'import.oneFile' });
  else if (files[0] && isOrderFile(files[0])) void useOrderFiles().offerFile(files[0]);
  else if (files[0]) void open(files[0], files[0].name);
}

function openPicked(event: Event): void {
  const input = event.target as HTMLInputElement;
  openOne([...(input.files ?? [])]);
  // Otherwise choosing the same file again would be no change.
  input.value = '';
}

const add = (input: CallInput<'list/import'>): Promise<Outcome<unknown>> => importList(input, show, leaveIfGone);

async function show({ orderId }: ImportedList): Promise<void> {
  file.value = null;
  emit('imported');
  if (target.kind === 'order' && orderId) await router.push(orderRoute(orderId, 'parts'));
}

/** An undo takes along the order that the import made, unless the user has added to it. */
async function leaveIfGone({ orderId }: ImportedList): Promise<void> {
  if (target.kind === 'order' && orderId && !(await send('order/get', { id: orderId })).ok) void router.push('/orders');
}

const isDragging = useFileDrop((files) => openOne(files.filter((each) => !isOrderFile(each))));
useMenuCommand(['import'], () => picker.value?.click());

defineExpose({ paste: (text: string): Promise<void> => open(new Blob([text]), '') });
</script>

<template>
  <AppButton v-bind="$attrs" :icon="FileUp" @click="picker?.click()">
    <slot>{{ t('import.button') }}</slot>
  </AppButton>
  <input ref="picker" type="file" hidden :accept="`${LIST_FILE_TYPES},.${ORDER_FILE.extension}`" @change="openPicked" />
  <Teleport v-if="isDragging" to="body">
    <div class="drop-zone">
      <p class="row"><FileUp :size="24" />{{ t('import.drop', { kind: target.kind }) }}</p>
    </div>
  </Teleport>
  <ImportDialog v-if="file" :file :target="fileTarget" :default-unit :add @close="file = null" />
</template>

<style scoped>
.drop-zone {
  position: fixed;
  inset: var(--space-3);
  z-index: 100;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: var(--radius-large);
  background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
  color: var(--accent);
  font-size: var(--text-title);
  font-weight: 600;
  pointer-events: none;
}
</style>
