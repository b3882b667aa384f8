import { computed, reactive } from 'vue';
import { translate, type Message, type Translate } from '../../shared/messages/translate.ts';
import { formatLength, formatLengthWithUnit } from '../../shared/values/format-length.ts';
import {
  dateLocale,
  formatDate,
  formatMoney,
  formatNumber,
  formatPercent,
  type DateStyle,
} from '../../shared/values/format.ts';
import type { Length, Unit } from '../../shared/values/length.ts';
import { toCents, type Money } from '../../shared/values/money.ts';

/** What the settings say about reading and writing. All texts and formats follow it. */
export const locale = reactive<DateStyle & { currency: string | null }>({ language: 'en', currency: null });

export const format = {
  number: (value: number, mostDecimals = 0): string => formatNumber(value, locale.language, mostDecimals),
  percent: (share: number): string => formatPercent(share, locale.language),
  length: (length: Length, unit: Unit): string => formatLength(length, unit, locale.language),
  lengthWithUnit: (length: Length, unit: Unit): string => formatLengthWithUnit(length, unit, locale.language),
  /** In the workshop's currency, unless a stored plan has its own. */
  money: (money: Money, currency = locale.currency): string => formatMoney(money, currency, locale.language),
  /** A total, to the cent. A price by the kilogram gives one bar's price four decimals. */
  total: (money: Money, currency = locale.currency): string => formatMoney(toCents(money), currency, locale.language),
  date: (date: string): string => formatDate(date, locale),
  dateAndTime: (moment: string): string =>
    new Date(moment).toLocaleString(dateLocale(locale), { dateStyle: 'medium', timeStyle: 'short' }),
};

export const t: Translate = (code, values) => translate(locale.language, code, values);
export const say = ({ code, values }: Message): string => translate(locale.language, code, values);
export const language = computed(() => locale.language);
