import { SaxesParser } from 'saxes';
import { Refusal } from '../../../shared/failure.ts';
import type { ZipEntry } from './zip-entries.ts';

/** Elements are named without their namespace prefix, which differs between programs. */
interface XmlVisitor {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  /** `text` is what stands directly before the closing tag. */
  close?(name: string, text: string): void;
  isDone?(): boolean;
}

/** The parser holds a text or a tag in memory until it ends. */
const MAX_TOKEN_BYTES = 8_000_000;

/** Streams an entry through the parser, so that memory does not grow with its size. */
export async function readXml(entry: ZipEntry | undefined, { open, close, isDone }: XmlVisitor): Promise<void> {
  if (!entry) return;
  const [parser, decoder] = [new SaxesParser({ position: false }), new TextDecoder()];
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
  let [text, bytesSinceTag] = ['', 0];
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    bytesSinceTag = 0;
    open?.(localName(name), attributes as Record<string, string>);
  });
  parser.on('closetag', ({ name }) => close?.(localName(name), text));
  parser.on('error', (error) => {
    // Some programs copy control characters from a part's name into the file.
    if (!error.message.includes('disallowed character.')) throw new Refusal('list.damaged');
  });
  for await (const chunk of entry.chunks()) {
    parser.write(decoder.decode(chunk, { stream: true }));
    if (isDone?.()) return;
    if ((bytesSinceTag += chunk.length) > MAX_TOKEN_BYTES) throw new Refusal('list.tooMuch');
  }
  parser.close();
}
