import { IntlMessageFormat } from 'intl-messageformat';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../../build/project.js';
import { LANGUAGES, LOCALE } from '../../shared/messages/language.ts';
import { catalogue } from '../../shared/messages/catalogue.ts';

const PLURAL_FORMS = { en: ['other'], hr: ['few', 'other'], de: ['other'] };

function elementsOf(ast) {
  return ast.flatMap((element) => [
    element,
    ...Object.values(element.options ?? {}).flatMap(({ value }) => elementsOf(value)),
  ]);
}

function faultsOf(texts) {
  const missing = LANGUAGES.filter((language) => !texts[language]?.trim());
  if (missing.length > 0) return missing.map((language) => `${language} is missing`);
  const read = (language) =>
    elementsOf(new IntlMessageFormat(texts[language], LOCALE[language], undefined, { ignoreTag: true }).getAst());
  // Elements of type 0 are plain text.
  const valuesIn = (language) =>
    [...new Set(read(language).flatMap(({ type, value }) => (type && value) || []))].sort().join();
  const wordsInEnglish = read('en').flatMap(({ type, value }) => (type === 0 && value.match(/\p{L}{3,}/gu)) || []);

  return LANGUAGES.flatMap((language) => {
    const plurals = read(language).filter(({ pluralType, options }) => pluralType === 'cardinal' && options.one);
    return [
      valuesIn(language) !== valuesIn('en') && `${language} takes other values`,
      language !== 'en' && texts[language] === texts.en && wordsInEnglish.length > 2 && `${language} is still English`,
      plurals.some(({ options }) => PLURAL_FORMS[language].some((form) => !options[form])) &&
        `${language} lacks a plural form`,
    ].filter(Boolean);
  });
}

it('has every text in every language, with the same values and all plural forms', () => {
  const faults = Object.entries(catalogue).flatMap(([code, texts]) =>
    faultsOf(texts).map((fault) => `${code}: ${fault}`),
  );
  expect(faults).toEqual([]);
});

it('would find each of those faults', () => {
  const en = '{n, plural, one {# bar left here} other {# bars left here}}';
  expect(faultsOf({ en, hr: ' ' })).toEqual(['hr is missing', 'de is missing']);
  expect(faultsOf({ en, hr: '{n, plural, one {# šipka} other {# šipki}}', de: en })).toEqual([
    'hr lacks a plural form',
    'de is still English',
  ]);
  expect(faultsOf({ en: '{a}', hr: '{a}', de: '{b}' })).toEqual(['de takes other values']);
});

it('holds every file’s texts, none hidden by another of the same code', async () => {
  const lost: string[] = [];
  for (const file of globSync('shared/messages/*/**/*.ts', { cwd: root })) {
    for (const messages of Object.values(await import(join(root, file)))) {
      for (const [code, texts] of Object.entries(messages))
        if (catalogue[code] !== texts) lost.push(`${file}: ${code}`);
    }
  }
  expect(lost).toEqual([]);
});
