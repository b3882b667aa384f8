// The forms in which texts are searched and sorted.

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN: Readonly<Record<string, string>> = {
  đ: 'd',
  ð: 'd',
  ß: 'ss',
  ł: 'l',
  ø: 'o',
  æ: 'ae',
  œ: 'oe',
  ı: 'i',
  ς: 'σ',
  '×': 'x',
  '⁄': '/',
};
/** How people write these letters on a keyboard without them. */
const SPELLED_OUT: Readonly<Record<string, string>> = { đ: 'dj', ä: 'ae', ö: 'oe', ü: 'ue' };

/** Without case and accents. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
}

export function searchWords(text: string): string[] {
  return [...new Set(fold(text).split(/\s+/))].filter(Boolean);
}

/** Each word once, and Müller both as muller and as mueller. */
export function searchableText(texts: readonly string[]): string {
  const text = texts.join(' ').normalize('NFC').toLowerCase();
  return searchWords(`${text} ${text.replace(/[đäöü]/g, (letter) => SPELLED_OUT[letter])}`).join(' ');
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
