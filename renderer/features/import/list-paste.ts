/** Whether pasted text is a list of its own, for the preview, and not the value of one cell. */
export function isListPaste(text: string): boolean {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  // The section 40x40 is a cell's value; `4 x 720` and `4x720` are parts.
  return lines.length > 1 || /^\s*\d+(?: [x×] \d|[x×] ?\d{3})/i.test(text);
}
