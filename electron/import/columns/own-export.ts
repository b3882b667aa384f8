import { LANGUAGES } from '../../../shared/messages/language.ts';
import { translator } from '../../../shared/messages/translate.ts';
import { EXPORTED_ROLES, exportedHeadings } from '../../../shared/part-lists/exported-columns.ts';
import type { ListKind, Role } from '../../../shared/part-lists/list-reading.ts';
import type { ColumnHeading } from '../structure/heading.ts';

/** The roles of a list that has exactly the header which Kroj exports, in any language. Null for any other list. */
export function rolesOfOwnExport(headings: readonly ColumnHeading[], kind: ListKind): Role[] | null {
  const roles = EXPORTED_ROLES[kind];
  const unit = headings[roles.indexOf('length')]?.unit;
  if (headings.length !== roles.length || !unit || unit === 'ft') return null;
  const isOwn = LANGUAGES.some((language) =>
    exportedHeadings(kind, unit, translator(language)).every((text, at) => text === headings[at].text),
  );
  return isOwn ? roles : null;
}
