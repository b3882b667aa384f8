<script setup lang="ts">
import { computed } from 'vue';
import type { Consumption } from '../../../shared/api/reports.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import { useShownCount } from '../../composables/use-shown-count.ts';
import { format, t } from '../../composables/text.ts';
import { massText, omissionsText, toCents, totalLengthText, type UsageLine } from './usage-text.ts';

const LINES_AT_FIRST = 100;
const SHARES = ['bars', 'scrap', 'offcuts'] as const;

const { lines, currency } = defineProps<{
  label: string;
  /** The heading of the first column. */
  heading: string;
  lines: readonly UsageLine[];
  currency: string | null;
}>();

const { shown, showAll } = useShownCount(() => lines.length, LINES_AT_FIRST);

const priced = computed(() => lines.some(({ usage }) => usage.cost));
const weighed = computed(() => lines.some(({ usage }) => usage.kg));

/** The first text is money in a table that has prices, else a length. The second has the other measures. */
function shareTexts(
  { cost, kg, scrapLength, offcutLength }: Consumption,
  share: (typeof SHARES)[number],
): [string, string] {
  const money = cost ? format.money(toCents(cost[share]), currency) : '–';
  if (share === 'bars') return [money, ''];
  const length = totalLengthText(share === 'scrap' ? scrapLength : offcutLength);
  const mass = kg ? massText(kg[share]) : '';
  return priced.value ? [money, [length, mass].filter(Boolean).join(' · ')] : [length, mass];
}

const omissions = computed(() => {
  const unpriced = priced.value && lines.some(({ usage }) => usage.someUnpriced);
  const unweighed = weighed.value && lines.some(({ usage }) => !usage.kg);
  return omissionsText({ unpriced, unweighed });
});
const shares = computed(() => SHARES.filter((share) => share !== 'bars' || priced.value));
</script>

<template>
  <div class="card flush" tabindex="0" role="group" :aria-label="label">
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col">{{ heading }}</th>
          <th scope="col" class="num">{{ t('toBuy.bars') }}</th>
          <th scope="col" class="num">{{ t('costs.used') }}</th>
          <th v-if="weighed" scope="col" class="num">{{ t('rack.kgPerMetre') }}</th>
          <th scope="col" class="num">{{ t('costs.yield') }}</th>
          <th v-for="share in shares" :key="share" scope="col" class="num">{{ t(`costs.${share}`) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ name, usage, rank }, position) in lines.slice(0, shown)" :key="position" :class="rank">
          <th scope="row">{{ name }}</th>
          <td class="num">{{ format.number(usage.bars, 1) }}</td>
          <td class="num">{{ totalLengthText(usage.stockLength) }}</td>
          <td v-if="weighed" class="num">{{ usage.kg ? massText(usage.kg.bars) : '–' }}</td>
          <td class="num">{{ format.percent(usage.yield) }}</td>
          <td v-for="share in shares" :key="share" class="num">
            <span v-for="(text, at) in shareTexts(usage, share)" :key="at" :class="{ aside: at > 0 && text }">{{
              text
            }}</span>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <div v-if="shown < lines.length">
    <AppButton small @click="showAll">{{ t('rack.showAll', { count: lines.length }) }}</AppButton>
  </div>
  <p v-if="omissions" class="small muted">{{ omissions }}</p>
</template>

<style scoped>
thead .num {
  white-space: normal;
}

.total > * {
  font-weight: 600;
}

.total:not(:only-child) {
  background: var(--surface-sunken);
}

.detail th {
  padding-left: var(--space-5);
}

.aside {
  display: block;
  color: var(--text-muted);
  font-size: var(--text-small);
  font-weight: 400;
}
</style>
