<script setup lang="ts">
import { computed } from 'vue';
import type { Consumption } from '../../../shared/api/reports.ts';
import type { Length } from '../../../shared/values/length.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import { format, t } from '../../composables/text.ts';
import { useShownCount } from '../../composables/use-shown-count.ts';
import { massText, omissionsText, totalLengthText, type UsageLine } from './usage-text.ts';
import { toCents, type Money } from '../../../shared/values/money.ts';

const LINES_AT_FIRST = 100;

const { lines, currency } = defineProps<{
  label: string;
  /** The heading of the first column. */
  heading: string;
  lines: readonly UsageLine[];
  currency: string | null;
  otherCurrencies: string[];
}>();

const { shown, showAll } = useShownCount(() => lines.length, LINES_AT_FIRST);

const priced = computed(() => lines.some(({ usage }) => usage.cost));
const weighed = computed(() => lines.some(({ usage }) => usage.kg));

interface Measures {
  length: Length;
  money?: Money;
  kg?: number;
}

/** The new bars, and what became of them. */
const SHARES = {
  bars: ({ stockLength, cost, kg }) => ({ length: stockLength, money: cost?.bars, kg: kg?.bars }),
  material: ({ partsLength, scrapLength, cost }) => ({ length: partsLength + scrapLength, money: cost?.material }),
  scrap: ({ scrapLength, cost, kg }) => ({ length: scrapLength, money: cost?.scrap, kg: kg?.scrap }),
  offcuts: ({ offcutLength, cost, kg }) => ({ length: offcutLength, money: cost?.offcuts, kg: kg?.offcuts }),
  surplus: ({ surplusLength, cost }) => ({ length: surplusLength, money: cost?.surplus }),
} satisfies Record<string, (usage: Consumption) => Measures>;
type Share = keyof typeof SHARES;

const isGrowth = (share: Share): boolean => share === 'offcuts' || share === 'surplus';
const shares = computed(() =>
  (Object.keys(SHARES) as Share[]).filter(
    (share) => !isGrowth(share) || lines.some(({ usage }) => SHARES[share](usage).length !== 0),
  ),
);

function headingOf(share: Share): string {
  if (share === 'bars') return t(priced.value ? 'costs.barsUsed' : 'costs.barsLength');
  return t(share === 'material' && !priced.value ? 'costs.used' : `costs.${share}`);
}

/** The first text is money in a table that has prices, else a length. The second has the other measures. */
function shareTexts(usage: Consumption, share: Share): [string, string] {
  const { length, money, kg }: Measures = SHARES[share](usage);
  const signed = (value: number, show: (size: number) => string): string =>
    (value < 0 ? '−' : value > 0 && isGrowth(share) ? '+' : '') + show(Math.abs(value));
  const amount = money === undefined ? '–' : signed(toCents(money), (size) => format.money(size, currency));
  const others = [signed(length, totalLengthText), kg === undefined ? '' : signed(kg, massText)];
  return priced.value ? [amount, others.filter(Boolean).join(' · ')] : [others[0], others[1]];
}

const omissions = computed(() => {
  const unpriced = priced.value && lines.some(({ usage }) => usage.someUnpriced);
  const unweighed = weighed.value && lines.some(({ usage }) => !usage.kg);
  return omissionsText({ unpriced, unweighed });
});
</script>

<template>
  <div class="card flush" tabindex="0" role="group" :aria-label="label">
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col">{{ heading }}</th>
          <th scope="col" class="num">{{ t('costs.bars') }}</th>
          <th v-for="share in shares" :key="share" scope="col" class="num">{{ headingOf(share) }}</th>
          <th scope="col" class="num">{{ t('costs.yield') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ name, usage, rank }, position) in lines.slice(0, shown)" :key="position" :class="rank">
          <th scope="row">{{ name }}</th>
          <td class="num">{{ format.number(usage.bars, 1) }}</td>
          <td v-for="share in shares" :key="share" class="num" :class="share">
            <span v-for="(text, at) in shareTexts(usage, share)" :key="at" :class="{ aside: at > 0 && text }">{{
              text
            }}</span>
          </td>
          <td class="num">{{ format.percent(usage.yield) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
  <div v-if="shown < lines.length">
    <AppButton small @click="showAll">{{ t('rack.showAll', { count: lines.length }) }}</AppButton>
  </div>
  <p v-if="shares.some(isGrowth)" class="small muted">{{ t('costs.explained') }}</p>
  <p v-if="otherCurrencies.length > 0" class="small muted">
    {{ t('costs.otherCurrencies', { currencies: otherCurrencies.join(', ') }) }}
  </p>
  <p v-if="omissions" class="small muted">{{ omissions }}</p>
</template>

<style scoped>
thead .num {
  white-space: normal;
}

.total > *,
.material {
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
