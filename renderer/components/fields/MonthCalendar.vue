<script setup lang="ts">
import { parseDate } from '@internationalized/date';
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import {
  CalendarCell,
  CalendarCellTrigger,
  CalendarGrid,
  CalendarHeading,
  CalendarNext,
  CalendarPrev,
  CalendarRoot,
} from 'reka-ui';
import { dateLocale } from '../../../shared/values/format.ts';
import IconButton from '../buttons/IconButton.vue';
import { locale, t } from '../../composables/text.ts';

defineProps<{ day: string | null; label: string }>();
defineEmits<{ pick: [day: string] }>();
</script>

<template>
  <CalendarRoot
    v-slot="{ weekDays, grid: [month] }"
    class="calendar"
    role="group"
    :model-value="day ? parseDate(day) : null"
    :locale="dateLocale(locale)"
    :calendar-label="label"
    weekday-format="short"
    fixed-weeks
    initial-focus
    prevent-deselect
    @update:model-value="$emit('pick', String($event))"
  >
    <div class="heading row">
      <CalendarPrev as-child :aria-label="t('ui.previousMonth')">
        <IconButton :icon="ChevronLeft" :label="t('ui.previousMonth')" small />
      </CalendarPrev>
      <CalendarHeading as="strong" />
      <CalendarNext as-child :aria-label="t('ui.nextMonth')">
        <IconButton :icon="ChevronRight" :label="t('ui.nextMonth')" small />
      </CalendarNext>
    </div>
    <CalendarGrid role="grid">
      <thead>
        <tr>
          <th v-for="name in weekDays" :key="name" class="small muted">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(week, position) in month.rows" :key="position">
          <CalendarCell v-for="date in week" :key="String(date)" :date>
            <CalendarCellTrigger class="day" :day="date" :month="month.value" />
          </CalendarCell>
        </tr>
      </tbody>
    </CalendarGrid>
  </CalendarRoot>
</template>

<style scoped>
.calendar {
  padding: var(--space-1);
}

.heading {
  justify-content: space-between;
}

th {
  font-weight: 500;
}

.day {
  width: 30px;
  border-radius: var(--radius);
  font-variant-numeric: tabular-nums;
  line-height: 28px;
  text-align: center;
  cursor: pointer;
}

.day:hover {
  background: var(--hover);
}

.day[data-outside-view] {
  color: var(--text-muted);
}

.day[data-today] {
  box-shadow: inset 0 0 0 1px var(--accent);
}

.day[data-selected] {
  background: var(--accent);
  color: var(--on-accent);
}
</style>
