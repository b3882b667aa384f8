<script setup lang="ts">
import { computed } from 'vue';
import type { Consumption } from '../../../shared/api/reports.ts';
import { UNIT_LENGTH, type Length } from '../../../shared/values/length.ts';
import { toCents, type Money } from '../../../shared/values/money.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import { areaText } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { useShownCount } from '../../composables/use-shown-count.ts';
import { useSettings } from '../../stores/settings.ts';
import {
  hasBars,
  isEdging,
  massText,
  omissionsText,
  stockWordOfUsage,
  totalLengthText,
  type UsageLine,
} from './usage-text.ts';

const LINES_AT_FIRST = 100;

const { lines, currency } = defineProps<{
  label: string;
  /** The heading of the first column. */
  heading: string;
  lines: readonly UsageLine[];
  currency: string | null;
  otherCurrencies: string[];
}>();

const workshop = useSettings();
const { shown, showAll } = useShownCount(() => lines.length, LINES_AT_FIRST);

const priced = computed(() => lines.some(({ usage }) => usage.cost));
const stock = computed(() => stockWordOfUsage(lines.map(({ usage }) => usage)));
const weighed = computed(() => lines.some(({ usage }) => usage.kg));

interface Measures {
  length: Length;
  /** In square metres. */
  area?: number;
  money?: Money;
  kg?: number;
}

/** The new bars and sheets, and what became of them. */
const SHARES = {
  bars: ({ stockLength, area, cost, kg }) => ({
    length: stockLength,
    area: area?.stock,
    money: cost?.bars,
    kg: kg?.bars,
  }),
  material: ({ partsLength, scrapLength, area, cost }) => {
    return {
      length: partsLength + scrapLength,
      area: area ? area.parts + area.scrap : undefined,
      money: cost?.material,
    };
  },
  scrap: ({ scrapLength, area, cost, kg }) => ({
    length: scrapLength,
    area: area?.scrap,
    money: cost?.scrap,
    kg: kg?.scrap,
  }),
  offcuts: ({ offcutLength, area, cost, kg }) => {
    return { length: offcutLength, area: area?.offcuts, money: cost?.offcuts, kg: kg?.offcuts };
  },
  surplus: ({ surplusLength, area, cost }) => ({ length: surplusLength, area: area?.surplus, money: cost?.surplus }),
} satisfies Record<string, (usage: Consumption) => Measures>;
type Share = keyof typeof SHARES;

const isGrowth = (share: Share): boolean => share === 'offcuts' || share === 'surplus';
const shares = computed(() =>
  (Object.keys(SHARES) as Share[]).filter(
    (share) => !isGrowth(share) || lines.some(({ usage }) => SHARES[share](usage).length || SHARES[share](usage).area),
  ),
);

function headingOf(share: Share): string {
  if (share === 'bars') return t(priced.value ? 'costs.barsUsed' : 'costs.barsLength', { stock: stock.value });
  return t(share === 'material' && !priced.value ? 'costs.used' : `costs.${share}`);
}

/** The first text is money in a table that has prices, else a length. The second has the other measures, and may wrap between them. */
function shareTexts(usage: Consumption, share: Share): [string, string] {
  const { length, area, money, kg }: Measures = SHARES[share](usage);
  const signed = (value: number, show: (size: number) => string): string =>
    (value < 0 ? '−' : value > 0 && isGrowth(share) ? '+' : '') + show(Math.abs(value));
  const amount = money === undefined ? '–' : signed(toCents(money), (size) => format.money(size, currency));
  const others = [
    hasBars(usage) && signed(length, totalLengthText),
    area !== undefined && signed(area, (size) => areaText(size * UNIT_LENGTH.m ** 2, workshop.settings.unit)),
    isEdging(usage) && !isGrowth(share) && share !== 'scrap' && totalLengthText(usage.edgingLength),
    kg !== undefined && signed(kg, massText),
  ].flatMap((text) => (text ? text.replaceAll(' ', '\u00a0') : []));
  return priced.value ? [amount, others.join(' · ')] : [others[0] ?? '', others.slice(1).join(' · ')];
}

function countText(usage: Consumption): string {
  const counts = [hasBars(usage) ? usage.bars : [], usage.area ? usage.sheets : []].flat();
  return counts.map((count) => format.number(count, 1)).join(' + ');
}

function yieldText(usage: Consumption): string {
  const yields = [hasBars(usage) ? usage.yield : [], usage.area?.yield ?? []].flat();
  return yields.map(format.percent).join(' / ');
}

const omissions = computed(() => {
  const unpriced = priced.value && lines.some(({ usage }) => usage.someUnpriced);
  const unweighed = weighed.value && lines.some(({ usage }) => !usage.kg || usage.area);
  return omissionsText({ unpriced, unweighed });
});
</script>

<template>
  <div class="card flush" tabindex="0" role="group" :aria-label="label">
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col">{{ heading }}</th>
          <th scope="col" class="num">{{ t('costs.bars', { stock }) }}</th>
          <th v-for="share in shares" :key="share" scope="col" class="num">{{ headingOf(share) }}</th>
          <th scope="col" class="num">{{ t('costs.yield') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ name, usage, rank }, position) in lines.slice(0, shown)" :key="position" :class="rank">
          <th scope="row">{{ name }}</th>
          <td class="num">{{ countText(usage) }}</td>
          <td v-for="share in shares" :key="share" class="num" :class="share">
            <span v-for="(text, at) in shareTexts(usage, share)" :key="at" :class="{ aside: at > 0 && text }">{{
              text
            }}</span>
          </td>
          <td class="num">{{ yieldText(usage) }}</td>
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
tbody th {
  min-width: 11rem;
}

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
  white-space: normal;
  color: var(--text-muted);
  font-size: var(--text-small);
  font-weight: 400;
}
</style>
