// In English rules č is a c with an accent; in Croatian ones it is a letter of its own.
const { compare } = new Intl.Collator('en', { sensitivity: 'base' });

function holds(text: string, word: string): boolean {
  for (let start = 0; start + word.length <= text.length; start++) {
    if (compare(text.slice(start, start + word.length), word) === 0) return true;
  }
  return false;
}

/** Whether each word of a search occurs in the text, whatever its case and accents. */
export function hasWords(text: string, search: string): boolean {
  return search.split(/\s+/).every((word) => holds(text, word));
}
