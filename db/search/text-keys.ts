// The forms in which texts are searched and sorted.
import { fold, foldForSearch } from '../../shared/values/fold.ts';

/** How people write these letters on a keyboard without them. */
const SPELLED_OUT: Readonly<Record<string, string>> = { đ: 'dj', ä: 'ae', ö: 'oe', ü: 'ue' };

export function searchWords(text: string): string[] {
  return [...new Set(foldForSearch(text).split(/\s+/))].filter(Boolean);
}

/** Each word once, and Müller both as muller and as mueller. */
export function searchableText(texts: readonly string[]): string {
  const text = texts.join(' ').normalize('NFC').toLowerCase();
  return searchWords(`${text} ${text.replace(/[đäöü]/g, (letter) => SPELLED_OUT[letter])}`).join(' ');
}

const LONGEST_GRAM = 3;
const TO_FULL_WIDTH = 0xfee0;

/** Every run of one to three letters within a word of a searchable text. */
export function gramsToIndex(text: string): string {
  const grams = new Set<string>();
  for (const word of asTokenLetters(text).split(' ')) {
    const letters = [...word];
    for (let size = 1; size <= LONGEST_GRAM; size++) for (const gram of runsOf(letters, size)) grams.add(gram);
  }
  return [...grams].join(' ');
}

/** An FTS query that every text which holds these words matches, and few others. */
export function gramsQuery(words: readonly string[]): string {
  const grams = words.flatMap((word) => {
    const letters = [...asTokenLetters(word)];
    return runsOf(letters, Math.min(letters.length, LONGEST_GRAM));
  });
  return grams.map((gram) => `"${gram}"`).join(' ');
}

function runsOf(letters: readonly string[], size: number): string[] {
  const runs = [];
  for (let start = 0; start + size <= letters.length; start++) runs.push(letters.slice(start, start + size).join(''));
  return runs;
}

/** The index splits at ASCII punctuation, so that becomes its full-width form, which no folded text has. */
function asTokenLetters(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + TO_FULL_WIDTH));
}

/** Puts 2026-99 before 2026-100. */
export function sortKey(text: string): string {
  return fold(text.trim()).replace(/\d+/g, (digits) => digits.padStart(10, '0'));
}

export function byName<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, key: sortKey(nameOf(item)) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ item }) => item);
}
