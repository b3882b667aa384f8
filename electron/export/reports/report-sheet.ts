import { formatMoney, formatNumber, formatPercent } from '../../../shared/values/format.ts';
import { MONEY_SCALE, toCents, type Money } from '../../../shared/values/money.ts';
import { space, stack } from '../pdf/block.ts';
import { blank } from '../pdf/figures.ts';
import { Pages, type PageStyle } from '../pdf/pages.ts';
import { Pen, type Pdf } from '../pdf/pen.ts';
import { ruledTable, type RuledColumn } from '../pdf/ruled-table.ts';
import { BODY_SIZE, cell, paragraph, printable, textLines, type Phrase } from '../pdf/text.ts';
import type { TableCell } from '../table.ts';
import { dotted } from '../wording.ts';
import type { Report } from './report.ts';

const BLANK = { width: 60, height: 16 };

export function reportSheet(report: Report, style: PageStyle): Promise<Pdf> {
  const { language } = style;
  const pen = new Pen(style.fonts, report.title, language);
  const pages = new Pages(pen, style);
  const { width } = pages;
  const money = (amount: Money): string => formatMoney(amount, report.currency, language);

  function phraseOf(value: TableCell, kind: Report['columns'][number]['kind']): Phrase {
    if (kind === 'blank') return [blank(pen, BLANK.width, BLANK.height)];
    if (typeof value !== 'number') return cell(printable(value ?? ''));
    const amount = Math.round(value * MONEY_SCALE);
    if (kind === 'money' || kind === 'price') return cell(money(kind === 'money' ? toCents(amount) : amount));
    return cell(kind === 'percent' ? formatPercent(value, language) : formatNumber(value, language, 2));
  }

  const columns = report.columns.flatMap(({ title, kind, fills, only }, at): RuledColumn<TableCell[]>[] =>
    only === 'table' ? [] : [{ title, fills, align: kind && 'right', cell: (row) => phraseOf(row[at], kind) }],
  );
  const title = stack([
    paragraph(pen, [[{ text: report.title, size: 17, bold: true }]], pages.titleWidth),
    paragraph(pen, [cell(printable(dotted(...report.subject)))], pages.titleWidth),
  ]);
  const totals = report.totals.map(({ label, amount }, at) => {
    const isMain = at === report.totals.length - 1;
    const words = { text: `${label}: ${money(toCents(amount))}`, size: isMain ? 12 : BODY_SIZE, bold: isMain };
    return paragraph(pen, [[words]], width, { align: 'right' });
  });
  const passages = [
    ruledTable(pen, width, space(0), columns, report.rows),
    ...(totals.length > 0 ? [{ gapBefore: 6, blocks: totals, keptWholeUpTo: 1 }] : []),
    ...report.remarks.map((text) => ({
      gapBefore: 8,
      blocks: textLines(pen, [cell(printable(text))], width),
      keptWholeUpTo: 0.3,
    })),
  ];
  pages.draw([{ head: pages.head(title, []), foot: space(0), passages }]);
  return pen.finish();
}
