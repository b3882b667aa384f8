<script setup lang="ts">
import { ArchiveRestore, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { Material, MaterialFields, Removal } from '../../../shared/api/stock.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { STOCK_KINDS, type StockKind } from '../../../shared/values/stock-kind.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import UndoButtons from '../../components/buttons/UndoButtons.vue';
import NameField from '../../components/fields/NameField.vue';
import FoldOut from '../../components/layout/FoldOut.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { succeeded } from '../../composables/outcome.ts';
import { sizeWithUnit } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { ignoreSecondClick } from '../../composables/use-action.ts';
import { useMaterials } from '../../stores/materials.ts';
import { send, useQuery } from '../../stores/queries.ts';
import { lostReservations, useRack } from '../../stores/rack.ts';
import { useSettings } from '../../stores/settings.ts';
import { performStep, useUndo } from '../../stores/undo.ts';
import SawSettings from './SawSettings.vue';
import StockTable from './StockTable.vue';

const { material } = defineProps<{ material: Material }>();
const emit = defineEmits<{ pasteBlock: [text: string, kind: StockKind] }>();
const workshop = useSettings();
const materials = useMaterials();
const { id } = material;
const rack = useRack();
const undo = useUndo();
const { data: rows, failure } = useQuery('stock/list', () => ({ materialId: id, withArchived: true }));

const archivedBars = computed(() => rows.value?.filter(({ kind, archived }) => kind === 'bar' && archived) ?? []);

/** The revision comes from the store, since an undo may come after another material was chosen. */
function save<Field extends keyof MaterialFields>(
  field: Field,
  value: MaterialFields[Field],
): Promise<Outcome<unknown>> {
  const { revision } = materials.byId.get(id) ?? material;
  return send('material/save', { id, revision, changes: { [field]: value } });
}

const sendRemove = (): Promise<Outcome<Removal>> => send('material/remove', { id });
const sendRestore = (): Promise<Outcome<unknown>> => send('material/restore', { id });

async function remove(): Promise<void> {
  const { name } = material;
  const lost = lostReservations(rows.value ?? []);
  const outcome = await undo.history.perform(sendRemove, (removal) => ({
    undo: sendRestore,
    redo: sendRemove,
    doneText: [t(removal === 'archived' ? 'rack.materialArchived' : 'rack.materialDeleted', { name }), ...lost].join(
      ' ',
    ),
  }));
  succeeded(outcome);
}
</script>

<template>
  <div class="material stack">
    <div class="row">
      <NameField :name="material.name" :label="t('rack.materialName')" :save="(name) => save('name', name)" />
      <UndoButtons :history="undo.history" />
      <span v-if="!material.archived" @click.capture="ignoreSecondClick">
        <IconButton :icon="Trash2" :label="t('rack.removeMaterial')" @click="remove" />
      </span>
    </div>
    <LoadFailure :failure />
    <NoticeBanner v-if="material.archived" tone="neutral">
      {{ t('rack.materialInArchive') }}
      <template #actions>
        <AppButton small :icon="ArchiveRestore" @click="performStep({ redo: sendRestore, undo: sendRemove })">{{
          t('rack.restore')
        }}</AppButton>
      </template>
    </NoticeBanner>
    <NoticeBanner v-else-if="material.fault" tone="warning">{{
      t(`rack.fault.${material.fault}`, { kind: material.kind })
    }}</NoticeBanner>
    <SawSettings v-if="material.kind !== 'item'" :material :save />
    <template v-if="rows">
      <StockTable
        v-for="kind in material.kind === 'edging' || material.kind === 'item' ? (['bar'] as const) : STOCK_KINDS"
        :key="kind"
        :kind
        :title="t(`rack.title.${kind}`, { kind: material.kind })"
        :hint="t(`rack.hint.${kind}`, { kind: material.kind })"
        :rows="rows.filter((row) => row.kind === kind && !row.archived)"
        :material
        @paste-block="emit('pasteBlock', $event, kind)"
      />
    </template>
    <FoldOut
      v-if="archivedBars.length > 0"
      :title="t('rack.archivedBars', { count: archivedBars.length, kind: material.kind })"
    >
      <div v-for="row in archivedBars" :key="row.id" class="row" @click.capture="ignoreSecondClick">
        {{ sizeWithUnit(row, workshop.settings.unit) }}
        <span v-if="row.price !== null" class="muted">{{ format.money(row.price) }}</span>
        <AppButton small :icon="ArchiveRestore" @click="rack.restore(row)">{{ t('rack.restore') }}</AppButton>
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
