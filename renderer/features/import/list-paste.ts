import { parsePlainLength } from '../../../shared/values/plain-length.ts';

/** Whether pasted text is a list of its own, for the preview, and not the value of one cell. */
export function isListPaste(text: string): boolean {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  // Labels and materials alone go straight into their cells, since the preview would find no length.
  if (text.includes('\t') && !text.split(/[\t\r\n]/).some(holdsLength)) return false;
  // The section 40x40 is a cell's value; `4 x 720` and `4x720` are parts.
  return lines.length > 1 || /^\s*\d+(?: [x×] \d|[x×] ?\d{3})/i.test(text);
}

function holdsLength(cell: string): boolean {
  return (
    parsePlainLength(cell, { unit: 'mm', decimal: 'point' }).ok ||
    /^\s*\d+ ?[x×] \d|\d ?[x×] ?\d{3}.*[x×]|\d{3} ?mm/i.test(cell)
  );
}
