<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { piecesCutBy } from '../../../shared/bars/plan-figures.ts';
import { api } from '../../transport/api.ts';
import PartChip from '../../components/diagram/PartChip.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import CountField from '../../components/fields/CountField.vue';
import FieldTable from '../../components/fields/FieldTable.vue';
import { hasWords } from '../../composables/has-words.ts';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import TextField from '../../components/fields/TextField.vue';
import { useText } from '../../composables/use-text.ts';
import RecutPlanning from './RecutPlanning.vue';

const ROWS_SHOWN = 100;
const SEARCH_FROM = 12;

const { plan } = defineProps<{ plan: StoredPlan }>();
const emit = defineEmits<{ chosen: [plan: StoredPlan]; close: [] }>();
const { t, format } = useText();
const spoiled = reactive(new Map<number, number | null>());
const search = ref('');
/** Stays until the next try: were it to go as a field is left, the button would move away under the pointer. */
const lacksPieces = ref(false);
const planning = ref(false);

/** A part may come partly from the saw and partly from the shelf. */
const parts = computed(() => {
  const { materials, orders, unit } = plan.sheet;
  const all = materials.flatMap(({ name, job, plan: { layouts }, fromShelf }) => {
    const sawn = piecesCutBy(job, layouts).map((quantity, part) => ({ ...job.parts[part], quantity }));
    return [...sawn, ...fromShelf].filter(({ quantity }) => quantity > 0).map((part) => ({ ...part, material: name }));
  });
  return [...Map.groupBy(all, ({ mark }) => mark)].map(([mark, same]) => ({
    mark,
    material: same[0].material,
    label: [same[0].label, orders.length > 1 && `(${orders[same[0].order].number})`].filter(Boolean).join(' '),
    length: format.lengthWithUnit(same[0].length, unit),
    quantity: same.reduce((sum, { quantity }) => sum + quantity, 0),
  }));
});

const found = computed(() =>
  parts.value.filter(({ mark, label, material, length }) =>
    hasWords([partLetter(mark), label, material, length].join(' '), search.value),
  ),
);
const pieces = computed(() => [...spoiled].flatMap(([mark, quantity]) => (quantity ? [{ mark, quantity }] : [])));

function submit(): void {
  lacksPieces.value = pieces.value.length === 0;
  planning.value = !lacksPieces.value;
}
</script>

<template>
  <RecutPlanning
    v-if="planning"
    :start="() => api['planning/startRecut']({ planId: plan.id, pieces })"
    @chosen="emit('chosen', $event)"
    @close="planning = false"
  />
  <AppDialog v-else :title="t('recut.title')" size="medium" @submit="submit" @close="emit('close')">
    <p class="muted">{{ t('recut.lead') }}</p>
    <TextField
      v-if="parts.length >= SEARCH_FROM"
      v-model="search"
      type="search"
      :label="t('recut.find')"
      :placeholder="t('recut.find')"
      hide-label
    />
    <div class="card flush">
      <FieldTable>
        <thead>
          <tr>
            <th scope="col">{{ t('recut.part') }}</th>
            <th scope="col">{{ t('rack.material') }}</th>
            <th scope="col" class="num">{{ t('rack.length') }}</th>
            <th scope="col" class="num">{{ t('recut.inPlan') }}</th>
            <th scope="col" class="num spoiled">{{ t('recut.spoiled') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ mark, label, material, length, quantity } in found.slice(0, ROWS_SHOWN)" :key="mark">
            <th scope="row"><PartChip :mark /> {{ label }}</th>
            <td>{{ material }}</td>
            <td class="num">{{ length }}</td>
            <td class="num">{{ format.number(quantity) }}</td>
            <td>
              <CountField
                :model-value="spoiled.get(mark) ?? null"
                :label="t('rack.cell', { column: t('recut.spoiled'), row: `${partLetter(mark)} ${label}` })"
                :most="quantity"
                hide-label
                allow-zero
                optional
                @update:model-value="spoiled.set(mark, $event)"
              />
            </td>
          </tr>
        </tbody>
      </FieldTable>
    </div>
    <p v-if="found.length > ROWS_SHOWN" class="small muted">
      {{ t('recut.more', { count: found.length - ROWS_SHOWN }) }}
    </p>
    <NoticeBanner v-if="lacksPieces" tone="danger">{{ t('recut.none') }}</NoticeBanner>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton type="submit" variant="primary">{{ t('recut.plan') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.card {
  position: relative;
}

.spoiled {
  width: 7rem;
}
</style>
