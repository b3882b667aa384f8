// Takes one typed line apart: `4 x 1200 leg`, `leg 1.2 m x 3`, `720 mm, 4 pcs`.
import { SURE_UNIT_WORDS } from '../../../shared/values/plain-length.ts';
import { CHAIN, COUNTED, LIST_MARK, SINGLE } from '../structure/measure-patterns.ts';
import { isLength, isQuantity, roughLength } from '../structure/rough-values.ts';
import { MAX_SECTION_SIDE } from '../structure/table.ts';
import { hasMaterialWord } from '../words/cell-words.ts';
import { BUNDLES } from '../words/note-words.ts';
import { phrase } from '../words/phrase.ts';

export interface TypedPart {
  /** Empty where the line has one number only. */
  quantity: string;
  length: string;
  /** `bare` where only their order says which number is the quantity, `pair` where not even an `x` joins them. */
  certainty: 'sure' | 'bare' | 'pair' | 'alone';
  label: string;
  material: string;
  /** Set where the length was found inside a description of the stock. */
  isInText?: boolean;
}
type PartNames = Pick<TypedPart, 'label' | 'material'>;

const OTHER_UNIT = /\d ?(?:dm|km|yd|kg|m[2²]|lfm|lfdm)(?![\p{L}\d])/iu;
const STRAY_UNIT = new RegExp(String.raw`(?<![\p{L}\p{N}]|\p{N} )(?!m(?!\p{L}))(?:${SURE_UNIT_WORDS})(?!\p{L})`, 'iu');

/** Null where the line cannot be read for sure. */
export function readTypedLine(line: string): TypedPart | null {
  let rest = line.replace(LIST_MARK, '').replace(/(?:[~≈]|\bca\.) ?(?=\d)/g, '');
  if (countsBundles(rest) || OTHER_UNIT.test(rest) || STRAY_UNIT.test(rest)) return null;
  const take = (text: string, at: number): void => {
    rest = `${rest.slice(0, at)}${'\0'.repeat(text.length)}${rest.slice(at + text.length)}`;
  };
  const chains = [...rest.matchAll(CHAIN)];
  const text = rest;
  for (const chain of chains) take(chain[0], chain.index);
  const counts = [...rest.matchAll(COUNTED)];
  for (const count of counts) take(count[0], count.index);
  const singles = [...rest.matchAll(SINGLE)];
  if (counts.length > 1) return null;

  const finish = (part: Omit<TypedPart, keyof PartNames>, sections: RegExpExecArray[]): TypedPart | null => {
    if (sections.length > 1 || sections.some((section) => largest(section[0]) > MAX_SECTION_SIDE)) return null;
    return { ...part, ...names(rest, text, sections[0]) };
  };

  const marked = singles.filter((single) => !isQuantity(single[0]));
  const longest = chains.toSorted((a, b) => weight(b[0]) - weight(a[0]))[0];
  const outweighs = (single: RegExpExecArray): boolean => !longest || weight(single[0]) > weight(longest[0]);
  if (counts.length === 0 && longest && !singles.some((single) => outweighs(single) && isSection(longest[0]))) {
    const numbers = longest[0].split(/ ?[x×*х@] ?/i);
    // `4 x 1 200` and `4 x 720 300`: another number straight after the length is no label.
    const runsOn = singles.some(
      ({ index }) =>
        index === longest.index + longest[0].length + 1 ||
        (index + 1 < longest.index && /^\d+ $/.test(text.slice(index, longest.index))),
    );
    if (numbers.length > 2 || runsOn || marked.some(outweighs)) return null;
    const [first, second] = numbers;
    const [quantity, length] = isQuantity(first) || isSlip(first, second) ? [first, second] : [second, first];
    const isBare = isQuantity(length) && isQuantity(quantity) && !longest[0].includes('@');
    const sections = chains.filter((chain) => chain !== longest);
    return finish({ quantity, length, certainty: isBare ? 'bare' : 'sure' }, sections);
  }

  const lengths = marked.length === 1 && counts.length === 1 ? marked : singles;
  for (const single of lengths) take(single[0], single.index);
  if (counts.length === 1) {
    const quantity = counts[0][1] ?? counts[0][2];
    return lengths.length === 1 ? finish({ quantity, length: lengths[0][0], certainty: 'sure' }, chains) : null;
  }
  if (singles.length === 1) return finish({ quantity: '', length: singles[0][0], certainty: 'alone' }, chains);
  if (singles.length !== 2 || marked.length === 2) return null;
  const [quantity, length] = marked[0] === singles[0] ? singles.toReversed() : singles;
  return finish({ quantity: quantity[0], length: length[0], certainty: marked.length ? 'sure' : 'pair' }, chains);
}

/** `2 pairs 720`, but not the length and its label in `4 x 72 para mesa`. */
export function countsBundles(line: string): boolean {
  return [...line.matchAll(/(?<![\d.,]|[x×*] ?)\d{1,2} ?(\p{L}+)/giu)].some(([, word]) => BUNDLES.test(phrase(word)));
}

/** Splits `4 x 720, 2 x 1300` into its parts. */
export function partsOfLine(line: string): string[] {
  const pieces = line.split(/(?:, |; ?| \+ | (?:and|i|und|et|y|e) |(?<=\d{3}),(?=\d+ ?[x×]))/);
  const isPart = (piece: string): boolean => {
    const part = readTypedLine(piece);
    return part !== null && (part.certainty === 'sure' || (part.certainty === 'bare' && !isSection(piece)));
  };
  return pieces.length > 1 && pieces.every(isPart) ? pieces : [line];
}

/** `2.5 x 720` is a wrong quantity, and not 720 pieces of 2.5. */
function isSlip(first: string, second: string): boolean {
  return /^\d[.,]\d+$/.test(first) && /^\d{3,}$/.test(second);
}

function largest(chain: string): number {
  return Math.max(...chain.split(/[x×*х@]/i).map((number) => roughLength(number) ?? Infinity));
}

/** Of two that could be the length, the one that is longer, or spaced out or has a unit, is. */
function weight(text: string): number {
  return largest(text) + (/[^\dx×*]/i.test(text) ? 0.5 : 0);
}

export function isSection(text: string): boolean {
  const chain = text.match(CHAIN)?.[0] ?? '';
  return (
    largest(chain) <= MAX_SECTION_SIDE &&
    !/ [x×*] /.test(chain.replace(/^\d{2,} [x×*] /, '')) &&
    chain.split(/[x×*]/i).every(isLength)
  );
}

/** The cross-section, with the words of a material before it, is the material. What else is left is the label. */
function names(rest: string, text: string, section: RegExpExecArray | undefined): PartNames {
  const before = section ? (/(?:\p{L}+\.? ){1,2}$/u.exec(rest.slice(0, section.index))?.[0] ?? '') : '';
  const words = before.split(' ');
  const first = words.findIndex(hasMaterialWord);
  const name = first < 0 ? '' : words.slice(first).join(' ');
  const start = (section?.index ?? 0) - name.length;
  const label = (rest.slice(0, start) + rest.slice(start + name.length))
    .replace(/(?:\b(?:L|length|duljina|dužina|länge) ?[=:]?|\b(?:of|at|à|po|je))? ?\0+/giu, '\0')
    .split('\0')
    .map((piece) => piece.replace(/^[\s,;:=.@)–—-]+|[\s,;:=@(–—-]+$/g, '').replace(/^\(([^()]*)\)$/, '$1'))
    .filter((piece) => piece !== '' && !/^[x×*]$/i.test(piece))
    .join(' ');
  return { label, material: section ? name + text.slice(section.index, section.index + section[0].length) : '' };
}
