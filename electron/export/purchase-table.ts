// The bars to buy, as rows for a spreadsheet.
import type { PurchaseList } from '../../shared/api/ledger.ts';
import type { Language } from '../../shared/messages/language.ts';
import { translator } from '../../shared/messages/translate.ts';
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

/** The order of the columns is a public format: add at the end, change none. */
export function purchaseTable(list: Purchases, language: Language): Table {
  const { lines, longerBars, outOfDate, sharedWith, unit, currency } = list;
  const t = translator(language);
  const amount = (money: Money | null): number | null => (money === null ? null : moneyAsNumber(money));
  const staleIds = new Set(outOfDate.map(({ id }) => id));
  const bars = lines.map(({ material, length, count, price, total, kg, orders }) => {
    const stale = orders.filter(({ id }) => staleIds.has(id));
    const others = sharedWith.filter((other) => orders.some(({ id }) => id === other.id));
    const remark =
      dotted(
        others.length > 0 && t('paper.purchases.shared', { orders: orderNames(others) }),
        stale.length > 0 && t('paper.purchases.outOfDate', { orders: orderNames(stale) }),
      ) || null;
    const prices = [amount(price), amount(total), price === null ? null : currency];
    return [material, lengthInUnit(length, unit), unit, count, ...prices, kg, orderNames(orders), remark];
  });
  const longer = longerBars.map(({ material, length, orders }) => {
    const unknown = [null, null, null, null, null];
    return [
      material,
      lengthInUnit(roundUpLength(length, unit), unit),
      unit,
      ...unknown,
      orderNames(orders),
      t('paper.purchases.atLeast'),
    ];
  });
  const header = COLUMNS.map((column) => t(`paper.column.${column}`));
  return { name: t('paper.purchases'), header, rows: [...bars, ...longer] };
}
