// What to buy, as a page for the office.
import type { PurchaseLine } from '../../shared/api/ledger.ts';
import { countWithUnit, stockSizeText } from '../../shared/kinds/size-text.ts';
import { translator } from '../../shared/messages/translate.ts';
import { bySupplier, pricedAmountText } from '../../shared/orders/purchase-lines.ts';
import { formatPrice } from '../../shared/prices/parse-price.ts';
import { formatLengthWithUnit } from '../../shared/values/format-length.ts';
import { formatDate, formatMoney, formatNumber } from '../../shared/values/format.ts';
import { roundUpLength } from '../../shared/values/length.ts';
import { toCents, type Money } from '../../shared/values/money.ts';
import { space, stack } from './pdf/block.ts';
import { tickBox } from './pdf/figures.ts';
import { Pages, type PageStyle } from './pdf/pages.ts';
import type { Passage } from './pdf/pagination.ts';
import { Pen, type Pdf } from './pdf/pen.ts';
import { ruledTable, type RuledColumn } from './pdf/ruled-table.ts';
import { BODY_SIZE, boldCell, cell, paragraph, printable, shortened, textLines } from './pdf/text.ts';
import type { Purchases } from './purchase-table.ts';
import { dotted, orderName, orderNames, withClearFraction } from './wording.ts';

export function purchaseSheet(list: Purchases, style: PageStyle): Promise<Pdf> {
  const { language } = style;
  const t = translator(language);
  const pen = new Pen(style.fonts, t('paper.purchases'), language);
  const pages = new Pages(pen, style);
  const { width } = pages;
  const length = (value: number): string => withClearFraction(formatLengthWithUnit(value, list.unit, language));
  const money = (value: Money | null): string => (value === null ? '' : formatMoney(value, list.currency, language));
  const shortCell = (text: string): string => shortened(pen, { text, size: BODY_SIZE }, width).text;
  const remark = (text: string): Passage => {
    return { gapBefore: 10, blocks: textLines(pen, [cell(text)], width), keptWholeUpTo: 0.3 };
  };

  const scope = list.order ? t('paper.order', { number: orderName(list.order) }) : t('paper.purchases.allOpen');
  const title = stack([
    paragraph(pen, [[{ text: t('paper.purchases'), size: 17, bold: true }]], pages.titleWidth),
    paragraph(pen, [cell(dotted(scope, formatDate(list.day, style)))], pages.titleWidth),
  ]);
  const onlyBars = list.lines.every(({ materialKind }) => materialKind === 'bars');
  const size = (line: PurchaseLine): string =>
    line.materialKind === 'bars' ? length(line.length) : stockSizeText(line.materialKind, line, list.unit, language);
  const count = ({ materialKind, count }: PurchaseLine): string =>
    countWithUnit(materialKind, count, language) + (materialKind === 'edging' ? '' : ' ×');
  const note = (line: PurchaseLine): string =>
    dotted(line.article, line.ordered > 0 && t('buying.onOrder', { count: line.ordered }).replace(/ /g, '\u00a0'));
  const columns: RuledColumn<PurchaseLine>[] = [
    { title: '', cell: () => [tickBox(pen, BODY_SIZE)] },
    {
      title: t('paper.column.material'),
      fills: true,
      cell: (line) => [...boldCell(printable(line.material)), ...cell(note(line) && `(${printable(note(line))})`)],
    },
    {
      title: t(onlyBars ? 'paper.column.bars' : 'paper.column.count'),
      align: 'right',
      cell: (line) => boldCell(count(line)),
    },
    {
      title: t(onlyBars ? 'paper.column.length' : 'report.size'),
      align: 'right',
      cell: (line) => boldCell(size(line)),
    },
    { title: t('buying.amount'), align: 'right', cell: (line) => cell(pricedAmountText(line, line.count, language)) },
    {
      title: t('paper.column.kg'),
      align: 'right',
      cell: ({ kg, rate }) => cell(kg && rate?.per !== 'kg' ? formatNumber(kg, language, 1) : ''),
    },
    {
      title: t('paper.column.orders'),
      cell: (line) => cell(list.order && list.sharedWith.length === 0 ? '' : shortCell(orderNames(line.orders))),
    },
    {
      title: t(onlyBars && list.lines.every(({ rate }) => !rate) ? 'paper.column.price' : 'rack.price'),
      align: 'right',
      cell: ({ rate, price }) => cell(rate ? formatPrice(rate, list.currency, language) : money(price)),
    },
    { title: t('paper.column.total'), align: 'right', cell: (line) => cell(money(line.total && toCents(line.total))) },
  ];
  const priced = list.lines.filter(({ total }) => total !== null).length;
  const sum = paragraph(
    pen,
    [
      cell(priced < list.lines.length ? t(onlyBars ? 'paper.purchases.someUnpriced' : 'worth.someUnpriced') : ''),
      [{ text: `${t('paper.column.total')} ${money(toCents(list.total))}`, size: 12, bold: true }],
    ],
    width,
    { align: 'right' },
  );
  const groups = bySupplier(list.lines);
  const tables = groups.map(({ supplier, lines }) => {
    const text = printable(supplier) || t('buying.noSupplier');
    const heading =
      supplier || groups.length > 1 ? paragraph(pen, [[{ text, size: 12, bold: true }]], width) : space(0);
    return ruledTable(pen, width, heading, columns, lines);
  });
  const passages = [
    ...(list.sharedWith.length
      ? [remark(`⚠ ${t('paper.purchases.shared', { orders: orderNames(list.sharedWith) })}`)]
      : []),
    ...(tables.length > 0 ? tables : [remark(t('paper.purchases.nothing'))]),
    ...(priced > 0 ? [{ gapBefore: 6, blocks: [sum], keptWholeUpTo: 1 }] : []),
    ...list.longerBars.map((bar) => {
      const values = {
        material: printable(bar.material),
        length: [bar.length, bar.width ?? []]
          .flat()
          .map((side) => length(roundUpLength(side, list.unit)))
          .join(' × '),
        orders: orderNames(bar.orders),
      };
      return remark(`⚠ ${t(bar.width ? 'paper.purchases.largerSheet' : 'paper.purchases.longerBar', values)}`);
    }),
    ...(list.outOfDate.length
      ? [remark(`⚠ ${t('paper.purchases.outOfDate', { orders: orderNames(list.outOfDate) })}`)]
      : []),
  ];
  pages.draw([{ head: pages.head(title, []), foot: space(0), passages }]);
  return pen.finish();
}
