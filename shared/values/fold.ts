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

/** Without case and accents. The sort keys and the search index store this form, so a change to it needs a migration. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
}

/** Also with the apostrophes, quotation marks and dashes of a keyboard for those that a word processor makes. */
export function foldForSearch(text: string): string {
  return fold(
    text
      .replace(/[‘’‚ʼ´`′]/g, "'")
      .replace(/[“”„«»″]/g, '"')
      .replace(/[‐‑‒–—−]/g, '-'),
  );
}
