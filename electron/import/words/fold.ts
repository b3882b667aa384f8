const PLAIN_LETTERS: Record<string, string> = { ł: 'l', đ: 'd', ß: 'ss', œ: 'oe', ø: ' diameter ', '⌀': ' diameter ' };
/** Headers and keywords are short, and a long text must not slow the patterns down. */
const LONGEST_PHRASE = 120;

/** In lower case and without accents, as the word lists are written. */
export function fold(text: string): string {
  return text
    .slice(0, LONGEST_PHRASE)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[łđßœø⌀]/g, (letter) => PLAIN_LETTERS[letter]);
}

/** Folded words with one space between them. */
export function phrase(text: string): string {
  return (fold(text).match(/\p{L}+|\d+|#/gu) ?? []).join(' ');
}

/** Matches a phrase that is one of the alternatives. Each argument holds those of one language. */
export function exactly(...alternatives: string[]): RegExp {
  return new RegExp(`^(?:${alternatives.join('|')})$`);
}

/** Matches a phrase in which one of the alternatives stands as whole words. */
export function containing(...alternatives: string[]): RegExp {
  return new RegExp(`(?:^| )(?:${alternatives.join('|')})(?= |$)`);
}
