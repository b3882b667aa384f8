/** File systems allow 255 bytes; this leaves room for the extension and for " (2)". */
const MAX_BYTES = 150;
const UNSAFE = /[\p{Cc}\p{Cf}\p{Cs}<>:"/\\|?*]+/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])\s*(\.|$)/i;

/** The words as one name that is a plain, visible file on Windows, macOS and Linux alike. */
export function safeFileName(words: readonly string[], extension: string): string {
  const safeWords = words.map((word) => bare(word.normalize('NFC').replace(/\s+/g, ' ').replace(UNSAFE, '-')));
  const text = safeWords.filter(Boolean).join(' ');
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(MAX_BYTES));
  const name = bare(text.slice(0, read)) || 'Kroj';
  return `${WINDOWS_DEVICE.test(name) ? '_' : ''}${name}.${extension}`;
}

function bare(text: string): string {
  return text.replace(/^[-. ]+|[-. ]+$/g, '');
}
