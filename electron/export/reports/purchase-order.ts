// What is ordered from one supplier, as a sheet that can be sent as it is. It names none of the workshop's orders.
import type { PurchaseLine, PurchaseList } from '../../../shared/api/ledger.ts';
import { Refusal } from '../../../shared/failure.ts';
import { translator } from '../../../shared/messages/translate.ts';
import { pricedAmount, pricedAmountText, stillToOrder } from '../../../shared/orders/purchase-lines.ts';
import { formatPrice, quotedPriceOf } from '../../../shared/prices/parse-price.ts';
import { RATE_UNIT_SIGN, supplierKey } from '../../../shared/prices/rate.ts';
import { formatDate } from '../../../shared/values/format.ts';
import { toCents, type Money } from '../../../shared/values/money.ts';
import {
  currencyColumn,
  moneyColumn,
  sizeColumns,
  tabulated,
  type Report,
  type ReportColumn,
  type ReportStyle,
} from './report.ts';

type OrderedLine = PurchaseLine & { quantity: number };

/** Once all is marked as ordered, it repeats what is on order, and says so. */
export function purchaseOrderReport({ lines, currency }: PurchaseList, supplier: string, style: ReportStyle): Report {
  const { language } = style;
  const t = translator(language);
  const own = lines.filter((line) => supplierKey(line.supplier) === supplierKey(supplier));
  const isRepeat = own.every((line) => stillToOrder(line) === 0);
  const ordered = own
    .map((line) => ({ ...line, quantity: isRepeat ? line.ordered : stillToOrder(line) }))
    .filter(({ quantity }) => quantity > 0);
  if (ordered.length === 0) throw new Refusal('buying.nothingFor', { supplier });
  const totalOf = ({ price, quantity }: OrderedLine): Money | null =>
    price === null ? null : toCents(price * quantity);
  const columns: ReportColumn<OrderedLine>[] = [
    { title: t('buying.article'), cell: (line) => line.article },
    { title: t('paper.column.material'), fills: true, cell: (line) => line.material },
    ...sizeColumns<OrderedLine>(style, (line) => line),
    { title: t('paper.column.count'), kind: 'number', cell: (line) => line.quantity },
    {
      title: t('buying.amount'),
      only: 'page',
      kind: 'number',
      cell: (line) => pricedAmountText(line, line.quantity, language),
    },
    { title: t('buying.amount'), only: 'table', cell: (line) => pricedAmount(line, line.quantity) },
    { title: t('buying.per'), only: 'table', cell: ({ rate }) => rate && RATE_UNIT_SIGN[rate.per] },
    {
      title: t('rack.price'),
      only: 'page',
      kind: 'number',
      cell(line) {
        const price = quotedPriceOf(line);
        return price && formatPrice(price, currency, language);
      },
    },
    { ...moneyColumn<OrderedLine>(t('rack.price'), (line) => quotedPriceOf(line)?.amount), only: 'table' },
    moneyColumn(t('paper.column.total'), totalOf),
    currencyColumn(t, currency),
  ];
  const totals = ordered.flatMap((line) => totalOf(line) ?? []);
  const days = [...new Set(ordered.flatMap(({ purchases }) => purchases.map(({ at }) => formatDate(at, style))))];
  return {
    title: t('buying.purchaseOrder'),
    subject: [own[0].supplier, formatDate(style.today, style)],
    currency,
    ...tabulated(columns, ordered),
    totals:
      totals.length === ordered.length
        ? [{ label: t('paper.column.total'), amount: totals.reduce((sum, total) => sum + total, 0) }]
        : [],
    remarks: isRepeat ? [t('buying.orderedOn', { days: days.join(', ') })] : [],
  };
}
