// The entries of the lists that more than one paper screen offers.
import { LANGUAGES, type Language } from '../../../shared/messages/language.ts';
import { CSV_SEPARATORS, type CsvStyle } from '../../../shared/printing/csv-style.ts';
import type { PageSize } from '../../../shared/printing/paper-options.ts';
import type { FieldOption } from '../../components/fields/field.ts';
import { t } from '../../composables/text.ts';

export function pageSizeChoices(): FieldOption<PageSize>[] {
  return (['a4', 'letter'] as const).map((value) => ({ value, label: t(`paper.pageSize.${value}`) }));
}

export function paperLanguageChoices(): FieldOption<Language | null>[] {
  const languages = LANGUAGES.map((value) => ({ value, label: t(`paper.language.${value}`) }));
  return [{ value: null, label: t('paper.language.screen') }, ...languages];
}

const CSV_STYLES = CSV_SEPARATORS.flatMap((separator): CsvStyle[] => [
  { separator, decimal: 'point' },
  { separator, decimal: 'comma' },
]);

export function csvStyleChoices(): FieldOption<CsvStyle>[] {
  return CSV_STYLES.map((value) => ({ value, label: t('paper.csv.style', { ...value }) }));
}
