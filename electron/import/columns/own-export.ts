import { LANGUAGES } from '../../../shared/messages/language.ts';
import { translator } from '../../../shared/messages/translate.ts';
import { exportedColumns } from '../../../shared/part-lists/exported-columns.ts';
import type { ListKind, Role } from '../../../shared/part-lists/list-reading.ts';
import type { ColumnHeading } from '../structure/heading.ts';

/** The roles of a list that has exactly the header which Kroj exports, in any language. Null for any other list. */
export function rolesOfOwnExport(headings: readonly ColumnHeading[], kind: ListKind): Role[] | null {
  // Both kinds have their length in the third column.
  const unit = headings.at(2)?.unit;
  if (!unit || unit === 'ft') return null;
  const own = LANGUAGES.flatMap((language) =>
    [false, true].map((withPanels) => exportedColumns(kind, withPanels, unit, translator(language))),
  ).find(
    (columns) =>
      columns.length === headings.length && columns.every(({ heading }, at) => heading === headings[at].text),
  );
  return own?.map(({ role }) => role) ?? null;
}
