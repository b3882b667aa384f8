import { expect, onTestFinished, test } from 'vitest';
import { locale, t } from '../../../../renderer/composables/text.ts';
import { helpTopics } from '../../../../renderer/features/help/topics.ts';
import { catalogue } from '../../../../shared/messages/catalogue.ts';
import { LANGUAGES } from '../../../../shared/messages/language.ts';

/** The side bar, an order's steps, the tabs, and the screens that buttons open. */
const SCREEN =
  /^(frame\.(orders|stock|products|review|settings)|editor\.(parts|rounding|sheet)|chosen\.tab\..*|rack\.view\..*|history\.planTogether|hand\.open|paper\.labels)$/;

test.each(LANGUAGES)('in %s, a search for the name of any screen finds help', (language) => {
  locale.language = language;
  onTestFinished(() => void (locale.language = 'en'));
  const names = Object.keys(catalogue).flatMap((code) => (SCREEN.test(code) ? t(code) : []));
  expect(names.length).toBeGreaterThanOrEqual(18);
  expect(names.filter((name) => helpTopics(name).length === 0)).toEqual([]);
});

test('a search gives only topics with all its words, and those with them in the title first', () => {
  expect(helpTopics('SEPARATOR excel').map(({ name }) => name)).toEqual(['settings']);
  expect(helpTopics('settings')[0].name).toBe('settings');
  expect(helpTopics('zebra')).toEqual([]);
});
