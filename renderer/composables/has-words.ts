import { foldForSearch } from '../../shared/values/fold.ts';

/** Whether each word of a search occurs in the text, whatever its case and accents. */
export function hasWords(text: string, search: string): boolean {
  const folded = foldForSearch(text);
  const words = foldForSearch(search).split(/\s+/);
  return words.every((word) => folded.includes(word));
}
