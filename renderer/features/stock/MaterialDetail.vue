<script setup lang="ts">
import { ArchiveRestore, Redo2, Trash2, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import type { Material, MaterialFields } from '../../../shared/api/stock.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import { succeed, type Outcome } from '../../../shared/failure.ts';
import { api } from '../../transport/api.ts';
import { useMaterials } from '../../stores/materials.ts';
import { useSettings } from '../../stores/settings.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import FoldOut from '../../components/layout/FoldOut.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import NameField from '../../components/fields/NameField.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { succeeded } from '../../composables/outcome.ts';
import { notify } from '../../composables/toasts.ts';
import { ignoreSecondClick } from '../../composables/use-action.ts';
import { useText } from '../../composables/use-text.ts';
import { useRackEditor } from '../../stores/rack.ts';
import SawSettings from './SawSettings.vue';
import StockTable from './StockTable.vue';
import { useUndoKeys } from '../../app/undo-keys.ts';

const KINDS: readonly StockKind[] = ['bar', 'offcut', 'surplus'];

const { material } = defineProps<{ material: Material }>();
const emit = defineEmits<{ pasteBlock: [text: string, kind: StockKind] }>();
const { t, format } = useText();
const workshop = useSettings();
const materials = useMaterials();
const { id } = material;
const editor = useRackEditor(() => [id], materials.reload);
const { rows, failure, history } = editor;
useUndoKeys(history);

const archivedBars = computed(() => rows.value?.filter(({ kind, archived }) => kind === 'bar' && archived) ?? []);

/** From the store, since an edit may end after another material was chosen. */
const current = (): Material => materials.byId.get(id) ?? material;

function write(changes: Partial<MaterialFields>): Promise<Outcome<unknown>> {
  return api['material/save']({ id, revision: current().revision, changes });
}

function save<Field extends keyof MaterialFields>(
  field: Field,
  value: MaterialFields[Field],
): Promise<Outcome<unknown>> {
  return history.apply(async () => {
    const before = current()[field];
    if (value === before) return succeed(null);
    const redo = (): Promise<Outcome<unknown>> => write({ [field]: value });
    const outcome = await redo();
    if (outcome.ok) history.remember({ undo: () => write({ [field]: before }), redo });
    return outcome;
  });
}

async function restore(): Promise<void> {
  succeeded(await history.apply(() => api['material/restore']({ id })));
}

async function remove(): Promise<void> {
  const { name } = material;
  const outcome = await history.apply(() => api['material/remove']({ id }));
  if (!succeeded(outcome)) return;
  notify(t(outcome.value === 'archived' ? 'rack.materialArchived' : 'rack.materialDeleted', { name }), {
    undo: restore,
  });
}

defineExpose({ reload: editor.reload });
</script>

<template>
  <div class="material stack">
    <div class="row">
      <NameField :name="material.name" :label="t('rack.materialName')" :save="(name) => save('name', name)" />
      <IconButton
        :icon="Undo2"
        :label="t('rack.undoLast')"
        :disabled="!history.canTake('undo')"
        @click="history.takeLast('undo')"
      />
      <IconButton
        :icon="Redo2"
        :label="t('rack.redoLast')"
        :disabled="!history.canTake('redo')"
        @click="history.takeLast('redo')"
      />
      <span v-if="!material.archived" @click.capture="ignoreSecondClick">
        <IconButton :icon="Trash2" :label="t('rack.removeMaterial')" @click="remove" />
      </span>
    </div>
    <LoadFailure :failure @retry="editor.reload" />
    <NoticeBanner v-if="material.archived" tone="neutral">
      {{ t('rack.materialInArchive') }}
      <template #actions>
        <AppButton small :icon="ArchiveRestore" @click="restore">{{ t('rack.restore') }}</AppButton>
      </template>
    </NoticeBanner>
    <NoticeBanner v-else-if="material.fault" tone="warning">{{ t(`rack.fault.${material.fault}`) }}</NoticeBanner>
    <SawSettings :material :save />
    <template v-if="rows">
      <StockTable
        v-for="kind in KINDS"
        :key="kind"
        :kind
        :title="t(`rack.title.${kind}`)"
        :hint="t(`rack.hint.${kind}`)"
        :rows="rows.filter((row) => row.kind === kind && !row.archived)"
        :material-id="id"
        :editor
        @paste-block="emit('pasteBlock', $event, kind)"
      />
    </template>
    <FoldOut v-if="archivedBars.length > 0" :title="t('rack.archivedBars', { count: archivedBars.length })">
      <div v-for="row in archivedBars" :key="row.id" class="row" @click.capture="ignoreSecondClick">
        {{ format.lengthWithUnit(row.length, workshop.settings.unit) }}
        <span v-if="row.price !== null" class="muted">{{ format.money(row.price) }}</span>
        <AppButton small :icon="ArchiveRestore" @click="editor.restore(row)">{{ t('rack.restore') }}</AppButton>
      </div>
    </FoldOut>
  </div>
</template>

<style scoped>
.material {
  padding-bottom: var(--space-2);
}

.stock-table {
  margin-top: var(--space-1);
}
</style>
