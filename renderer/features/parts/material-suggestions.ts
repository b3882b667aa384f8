import type { Material } from '../../../shared/api/stock.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import type { Suggestion } from '../../components/grid/grid.ts';
import { t } from '../../composables/text.ts';

/** The materials whose names hold what was typed, the closest first, and then an offer to create it. */
export function materialSuggestions(
  materials: readonly Material[],
  typed: string,
  create: (name: string) => void,
): Suggestion[] {
  const name = typed.trim();
  const key = materialKey(name);
  const keyed = materials.map((material) => ({ text: material.name, key: materialKey(material.name) }));
  const closeness = (other: { key: string }): number => Number(other.key === key) + Number(other.key.startsWith(key));
  const matches = keyed
    .filter((other) => other.key.includes(key))
    .sort((one, other) => closeness(other) - closeness(one));
  const suggestions = matches.map(({ text }) => ({ text }));
  if (matches[0]?.key === key) return suggestions;
  const label = name ? t('parts.createNamed', { name }) : t('parts.newMaterial');
  const creation = { text: name, action: { label, run: () => create(name) } };
  // Tube 20 may well be another section than Tube 20×20, so Tab must not complete it.
  return /\d$/.test(name) ? [creation, ...suggestions] : [...suggestions, creation];
}
