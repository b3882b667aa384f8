import { materialKey } from '../../../shared/values/material-key.ts';
import type { Suggestion } from '../../components/grid/grid.ts';
import { t } from '../../composables/text.ts';

/**
 * The materials whose names hold what was typed, the closest first, and an offer to create it. Tab takes the first
 * suggestion unseen, so that is a material only where no other can be meant.
 */
export function materialSuggestions(
  names: readonly string[],
  typed: string,
  create: (name: string) => void,
  isEdging = false,
): Suggestion[] {
  const name = typed.trim();
  const key = materialKey(name);
  const keyed = names.map((text) => ({ text, key: materialKey(text) }));
  const closeness = (other: { key: string }): number => Number(other.key === key) + Number(other.key.startsWith(key));
  const matches = keyed
    .filter((other) => other.key.includes(key))
    .sort((one, other) => closeness(other) - closeness(one));
  const suggestions = matches.map(({ text }) => ({ text }));
  if (matches[0]?.key === key) return suggestions;
  const values = { name, edging: String(isEdging) };
  const label = t(name ? 'parts.createNamed' : 'parts.newMaterial', values);
  const creation = { text: name, action: { label, run: () => create(name) } };
  const begun = matches.filter((other) => other.key.startsWith(key));
  const completes = name === '' || (begun.length === 1 && breaksOffInWord(name, begun[0].text));
  return completes ? [...suggestions, creation] : [creation, ...suggestions];
}

/** "Steel pi" is unfinished. "Steel pipe" and "Tube 2" may be whole names, beside "Steel pipe, zinc" and "Tube 20". */
function breaksOffInWord(typed: string, name: string): boolean {
  const letters = [...name.normalize('NFC')];
  const end = letters.findIndex((_, at) => materialKey(letters.slice(0, at + 1).join('')) === materialKey(typed));
  return end >= 0 && /^\p{L}{2}$/u.test(letters.slice(end, end + 2).join(''));
}
