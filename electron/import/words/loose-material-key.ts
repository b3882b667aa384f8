import { materialKey } from '../../../shared/values/material-key.ts';

/** Equal for `Tube 20*60*1,5 mm` and `Tube 20x60x1.5`, and for `Oak 60×20` and `Oak 20x60`. */
export function looseMaterialKey(name: string): string {
  return materialKey(name)
    .replace(/(?<=\d)\*(?=\d)/g, 'x')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/(?<=\d)mm$/, '')
    .replace(/(?<![\d.x/])([\d.]+)x([\d.]+)$/, (_, a: string, b: string) => [a, b].sort().join('x'));
}
