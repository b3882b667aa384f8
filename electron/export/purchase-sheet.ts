// The bars to buy, as a page for the supplier.
import type { PurchaseLine } from '../../shared/api/ledger.ts';
import { translator } from '../../shared/messages/translate.ts';
import { formatLengthWithUnit } from '../../shared/values/format-length.ts';
import { formatDate, formatMoney, formatNumber } from '../../shared/values/format.ts';
import { roundUpLength } from '../../shared/values/length.ts';
import type { Money } from '../../shared/values/money.ts';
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
  const columns: RuledColumn<PurchaseLine>[] = [
    { title: '', cell: () => [tickBox(pen, BODY_SIZE)] },
    { title: t('paper.column.material'), fills: true, cell: (line) => boldCell(printable(line.material)) },
    {
      title: t('paper.column.bars'),
      align: 'right',
      cell: (line) => boldCell(`${formatNumber(line.count, language)} ×`),
    },
    { title: t('paper.column.length'), align: 'right', cell: (line) => boldCell(length(line.length)) },
    { title: t('paper.column.kg'), align: 'right', cell: ({ kg }) => cell(kg ? formatNumber(kg, language, 1) : '') },
    {
      title: t('paper.column.orders'),
      cell: (line) => cell(list.order && list.sharedWith.length === 0 ? '' : shortCell(orderNames(line.orders))),
    },
    { title: t('paper.column.price'), align: 'right', cell: (line) => cell(money(line.price)) },
    { title: t('paper.column.total'), align: 'right', cell: (line) => cell(money(line.total)) },
  ];
  const priced = list.lines.filter(({ total }) => total !== null).length;
  const sum = paragraph(
    pen,
    [
      cell(priced < list.lines.length ? t('paper.purchases.someUnpriced') : ''),
      [{ text: `${t('paper.column.total')} ${money(list.total)}`, size: 12, bold: true }],
    ],
    width,
    { align: 'right' },
  );
  const passages = [
    ...(list.sharedWith.length
      ? [remark(`⚠ ${t('paper.purchases.shared', { orders: orderNames(list.sharedWith) })}`)]
      : []),
    list.lines.length ? ruledTable(pen, width, space(0), columns, list.lines) : remark(t('paper.purchases.nothing')),
    ...(priced > 0 ? [{ gapBefore: 6, blocks: [sum], keptWholeUpTo: 1 }] : []),
    ...list.longerBars.map((bar) => {
      const values = {
        material: printable(bar.material),
        length: length(roundUpLength(bar.length, list.unit)),
        orders: orderNames(bar.orders),
      };
      return remark(`⚠ ${t('paper.purchases.longerBar', values)}`);
    }),
    ...(list.outOfDate.length
      ? [remark(`⚠ ${t('paper.purchases.outOfDate', { orders: orderNames(list.outOfDate) })}`)]
      : []),
  ];
  pages.draw([{ head: pages.head(title, []), foot: space(0), passages }]);
  return pen.finish();
}
