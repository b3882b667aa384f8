/** Equal for names that differ only in case and spacing. A space between digits stays: 1 1/2 is not 11/2. */
export function materialKey(name: string): string {
  return name
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('×', 'x')
    .replace(/\s+/g, ' ')
    .replace(/(?<!\d) | (?!\d)/g, '');
}
