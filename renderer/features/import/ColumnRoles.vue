<script setup lang="ts">
import { computed, watch } from 'vue';
import {
  columnLetter,
  ROLES_OF,
  type ListKind,
  type ReadColumn,
  type ReadingChoices,
  type Role,
} from '../../../shared/part-lists/list-reading.ts';
import type { FieldOption } from '../../components/fields/field.ts';
import SelectField from '../../components/fields/SelectField.vue';
import { t } from '../../composables/text.ts';

const REPEATABLE: Role[] = ['ignore', 'material', 'section', 'size'];

const { columns, kind } = defineProps<{ columns: ReadColumn[]; kind: ListKind }>();
const emit = defineEmits<{ choose: [changes: ReadingChoices] }>();

/** The role that a column has is named by what else is taken from it, if anything is. */
const optionsOf = ({ role: held, readAs }: ReadColumn): FieldOption<Role>[] =>
  ROLES_OF[kind].map((role) => ({ value: role, label: t(`list.column.${(role === held && readAs) || role}`) }));
const shown = computed(() =>
  columns.map((column, at) => ({ ...column, at })).filter(({ heading, samples }) => heading || samples.length > 0),
);

// Kept here too, because a second change can come before the reader has answered the first.
let roles: Role[] = [];
watch(
  () => columns,
  () => (roles = columns.map(({ role }) => role)),
  { immediate: true },
);

/** A role that only one column can have moves to this one. */
function give(column: number, role: Role): void {
  roles = roles.map((held, at) =>
    at === column ? role : held === role && !REPEATABLE.includes(role) ? 'ignore' : held,
  );
  emit('choose', { roles });
}
</script>

<template>
  <div class="columns" role="group" :aria-label="t('import.columns')">
    <div
      v-for="{ at, heading, role, samples, readAs } in shown"
      :key="at"
      class="column"
      :class="{ read: role !== 'ignore' || readAs }"
    >
      <p class="small ellipsis" :title="heading">
        <span class="muted">{{ columnLetter(at) }}</span> <strong>{{ heading }}</strong>
      </p>
      <p class="small muted ellipsis">{{ samples.join(' · ') || '–' }}</p>
      <SelectField
        :label="t('import.columnRole', { column: `${columnLetter(at)} ${heading}`.trim() })"
        hide-label
        :options="optionsOf(columns[at])"
        :model-value="role"
        @update:model-value="give(at, $event)"
      />
    </div>
  </div>
</template>

<style scoped>
.columns {
  position: relative;
  display: flex;
  flex: none;
  gap: var(--space-2);
  overflow-x: auto;
}

.column {
  flex: none;
  width: 10.5rem;
  padding: var(--space-1) var(--space-2) var(--space-2);
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius);
}

.read {
  border: 1px solid transparent;
  background: var(--accent-soft);
}

p {
  margin-bottom: 2px;
}
</style>
