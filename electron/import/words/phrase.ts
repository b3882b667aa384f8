import { fold } from '../../../shared/values/fold.ts';

/** Headers and keywords are short, and a long text must not slow the patterns down. */
const MAX_PHRASE_LENGTH = 120;

/** In lower case and without accents, as the word lists are written. */
export function folded(text: string): string {
  const start = text.slice(0, MAX_PHRASE_LENGTH);
  return /[^ -~]/.test(start) ? fold(start.replace(/[ø⌀]/gi, ' diameter ')) : start.toLowerCase();
}

let last = { text: '', words: '' };

/** Folded words with one space between them. */
export function phrase(text: string): string {
  // One text is usually tested against several word lists in a row.
  if (text !== last.text) last = { text, words: (folded(text).match(/\p{L}+|\d+|#/gu) ?? []).join(' ') };
  return last.words;
}

/** Matches a phrase that is one of the alternatives. Each argument holds those of one language. */
export function exactly(...alternatives: string[]): RegExp {
  return new RegExp(`^(?:${alternatives.join('|')})$`);
}

/** Matches a phrase in which one of the alternatives stands as whole words. */
export function containing(...alternatives: string[]): RegExp {
  return new RegExp(`(?:^| )(?:${alternatives.join('|')})(?= |$)`);
}
