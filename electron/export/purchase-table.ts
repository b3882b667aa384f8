// What to buy, as rows for a spreadsheet.
import type { PurchaseList } from '../../shared/api/ledger.ts';
import type { Language } from '../../shared/messages/language.ts';
import { translator } from '../../shared/messages/translate.ts';
import { pricedAmount, stillToOrder } from '../../shared/orders/purchase-lines.ts';
import { RATE_UNIT_SIGN } from '../../shared/prices/rate.ts';
import { lengthInUnit, roundUpLength, type Unit } from '../../shared/values/length.ts';
import { moneyAsNumber, type Money } from '../../shared/values/money.ts';
import type { Table } from './table.ts';
import { dotted, orderNames } from './wording.ts';

export interface Purchases extends PurchaseList {
  unit: Unit;
  /** Such as 2026-12-21. */
  day: string;
}

const COLUMNS = ['material', 'length', 'unit', 'bars', 'price', 'total', 'currency', 'kg', 'orders', 'remark'] as const;
const LATER_COLUMNS = [
  'report.width',
  'buying.supplier',
  'buying.article',
  'buying.amount',
  'buying.per',
  'buying.rate',
  'buying.ordered',
  'buying.toOrder',
] as const;

/** The order of the columns is a public format: add at the end, change none. */
export function purchaseTable(list: Purchases, language: Language): Table {
  const { lines, longerBars, outOfDate, sharedWith, unit, currency } = list;
  const t = translator(language);
  const amount = (money: Money | null): number | null => (money === null ? null : moneyAsNumber(money));
  const staleIds = new Set(outOfDate.map(({ id }) => id));
  const bars = lines.map((line) => {
    const { material, length, width, count, price, rate, total, kg, orders } = line;
    const stale = orders.filter(({ id }) => staleIds.has(id));
    const others = sharedWith.filter((other) => orders.some(({ id }) => id === other.id));
    const remark =
      dotted(
        others.length > 0 && t('paper.purchases.shared', { orders: orderNames(others) }),
        stale.length > 0 && t('paper.purchases.outOfDate', { orders: orderNames(stale) }),
      ) || null;
    const prices = [amount(price), amount(total), price === null ? null : currency];
    const size = line.materialKind === 'item' ? [null, null] : [lengthInUnit(length, unit), unit];
    return [
      ...[material, ...size, count, ...prices, kg, orderNames(orders), remark],
      ...[width && lengthInUnit(width, unit), line.supplier || null, line.article || null, pricedAmount(line, count)],
      ...[rate && RATE_UNIT_SIGN[rate.per], amount(rate?.amount ?? null), line.ordered, stillToOrder(line)],
    ];
  });
  const longer = longerBars.map(({ material, length, width, orders }) => {
    const unknown = [null, null, null, null, null];
    return [
      material,
      lengthInUnit(roundUpLength(length, unit), unit),
      unit,
      ...unknown,
      orderNames(orders),
      t(width ? 'paper.purchases.sheetAtLeast' : 'paper.purchases.atLeast'),
      width ? lengthInUnit(roundUpLength(width, unit), unit) : null,
      ...LATER_COLUMNS.slice(1).map(() => null),
    ];
  });
  const header = [...COLUMNS.map((column) => t(`paper.column.${column}`)), ...LATER_COLUMNS.map((code) => t(code))];
  return { name: t('paper.purchases'), header, rows: [...bars, ...longer] };
}
