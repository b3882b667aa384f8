<!-- The browser's own date field follows the system's order of day and month, not the language's. -->
<script setup lang="ts">
import { CalendarDays } from '@lucide/vue';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { shallowRef } from 'vue';
import IconButton from '../buttons/IconButton.vue';
import { topLayer } from '../../composables/open-dialogs.ts';
import { t } from '../../composables/text.ts';
import type { ParsedFieldProps } from './field.ts';
import MonthCalendar from './MonthCalendar.vue';
import type { YearRule } from './parse-day.ts';
import ParsedField from './ParsedField.vue';
import { dayCodec } from './value-codecs.ts';

const { yearRule, ...field } = defineProps<ParsedFieldProps & { yearRule?: YearRule }>();
/** Such as 2026-12-21. */
const day = defineModel<string | null>({ required: true });
const open = shallowRef(false);
</script>

<template>
  <ParsedField v-slot="{ pick }" v-bind="field" v-model="day" class="date-field" :codec="dayCodec(yearRule)">
    <PopoverRoot v-model:open="open">
      <PopoverTrigger as-child>
        <IconButton class="opener" :icon="CalendarDays" :label="t('ui.calendar')" small />
      </PopoverTrigger>
      <PopoverPortal :to="topLayer">
        <PopoverContent class="floating" align="end" :side-offset="6" :collision-padding="8" @open-auto-focus.prevent>
          <MonthCalendar :day :label @pick="(pick($event), (open = false))" />
        </PopoverContent>
      </PopoverPortal>
    </PopoverRoot>
  </ParsedField>
</template>

<style scoped>
.date-field {
  width: 9rem;
}

.date-field :deep(input.control) {
  padding-right: 30px;
  text-align: left;
}

.opener {
  position: absolute;
  right: 3px;
  color: var(--text-muted);
}
</style>
