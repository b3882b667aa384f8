import { hasWords } from '../../composables/has-words.ts';
import { t } from '../../composables/text.ts';

const TOPICS = [
  'first',
  'orders',
  'typing',
  'lists',
  'panels',
  'rounding',
  'sheet',
  'labels',
  'byHand',
  'day',
  'cutting',
  'saw',
  'rack',
  'buying',
  'reports',
  'settings',
  'data',
  'keys',
] as const;

export interface HelpTopic {
  name: (typeof TOPICS)[number];
  title: string;
  points: string[];
}

/** The topics that hold every word of the search, those that have them in their title first. */
export function helpTopics(search: string): HelpTopic[] {
  const inTitle = ({ title }: HelpTopic): number => Number(hasWords(title, search));
  return TOPICS.map((name) => ({ name, title: t(`helpPage.${name}`), points: t(`helpPage.${name}.text`).split('\n') }))
    .filter(({ title, points }) => hasWords([title, ...points].join(' '), search))
    .sort((one, other) => inTitle(other) - inTitle(one));
}
