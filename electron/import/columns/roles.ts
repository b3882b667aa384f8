// Decides what each column is read as, from its heading and its cells together.
import type { Message } from '../../../shared/messages/translate.ts';
import { ROLES_OF, type ListKind, type Role } from '../../../shared/part-lists/list-reading.ts';
import { unitIn } from '../../../shared/values/plain-length.ts';
import type { HeadingTopic } from '../structure/heading.ts';
import {
  isCounting,
  isLength,
  isNumeric,
  isPieceWord,
  isQuantity,
  isRising,
  isSerial,
} from '../structure/rough-values.ts';
import { isSize } from '../structure/sides.ts';
import { mostly } from '../structure/table.ts';
import {
  hasCrossSection,
  hasMaterialWord,
  isKindOfMaterial,
  isOnlyMaterial,
  namesProfile,
  NO,
  YES,
} from '../words/cell-words.ts';
import * as WORDS from '../words/heading-words.ts';
import { BUNDLES } from '../words/note-words.ts';
import { EDGING, isSheetMaterial, LONG_EDGE_CODE, SHORT_EDGE_CODE } from '../words/panel-words.ts';
import { phrase } from '../words/phrase.ts';
import { priceBasisIn, type PriceBasis } from '../words/price-words.ts';
import { chooseLength } from './choose-length.ts';
import { columnName, differ, holdsUnits, medianLength, ranked, rawFirst, type TableColumn } from './column.ts';

export interface RoleGuess {
  roles: Role[];
  /** Set where the guess is too weak to act on. */
  question: Message | null;
  notices?: Message[];
}

const ROLE_OF_TOPIC: Partial<Record<HeadingTopic, Role>> = { unit: 'unit', canBuy: 'canBuy', location: 'location' };
/** These headings stand over the names of pieces as often as over their count. */
const ONE_PIECE = /^(?:piece|pieza|pezzo|komad|nombre)$/;
const WRITTEN_ANGLE = /^-?[\d.,]+ ?[°º]|^(?:0|45|90)\/(?:0|45|90)$/;
const LABEL_TOPICS: HeadingTopic[] = [
  'name',
  'pieces',
  'label',
  'description',
  'partNumber',
  'type',
  'position',
  'number',
];

export function guessRoles(columns: readonly TableColumn[], kind: ListKind): RoleGuess {
  const guess = new RoleGuesser(columns, kind);
  guess.findLength();
  guess.findMaterial();
  guess.findAngles();
  guess.findQuantity();
  guess.findTheRest();
  const allowed: readonly Role[] = ROLES_OF[kind];
  return { roles: guess.roles.map((role) => (allowed.includes(role) ? role : 'ignore')), question: guess.question };
}

const isTotal = ({ words }: TableColumn): boolean => WORDS.TOTAL.test(words);

class RoleGuesser {
  readonly roles: Role[];
  question: Message | null = null;
  readonly #columns: readonly TableColumn[];
  readonly #kind: ListKind;

  constructor(columns: readonly TableColumn[], kind: ListKind) {
    this.#columns = columns;
    this.#kind = kind;
    this.roles = columns.map(() => 'ignore');
  }

  findLength(): void {
    const total =
      this.#free('length').find(isTotal) ?? this.#free('quantity').find((column) => this.#holdsLengths(column));
    this.#give(total, 'totalLength');
    const hasEdgeCodes = this.#columns.some(({ words }) => SHORT_EDGE_CODE.test(words));
    const named = this.#free('length', 'unitQuantity', 'measure').filter((column) => !isTotal(column));
    const isEdge = ({ words }: TableColumn): boolean =>
      EDGING.test(words) || (hasEdgeCodes && LONG_EDGE_CODE.test(words));
    const candidates = named.every(isEdge) ? named : named.filter((column) => !isEdge(column));
    // Lists of panels often call the length a height.
    if (candidates.length === 0 && this.#isOfSheets() && this.#free('width').length > 0)
      return this.#give(this.#free('height')[0], 'length');
    const { best, fallback, rival, inches } = chooseLength(candidates, this.#kind);
    const size = this.#kind === 'parts' && (!best || best.topic === 'measure') ? this.#sizeColumns() : [];
    for (const column of size) this.#give(column, 'size');
    if (size.length > 0) return;
    // `Length × width × thickness`.
    const hasSides = best && Object.values(WORDS.SIDES).some((side) => side.test(best.words));
    if (hasSides && this.#kind === 'parts' && mostly(best.cells, isSize)) return this.#give(best, 'size');
    this.#give(inches, 'inches');
    this.#give(best, 'length');
    this.#give(fallback, 'finishedLength');
    if (best && rival) this.#askBetween('list.whichLength', best, rival);
  }

  findQuantity(): void {
    const named = this.#free('quantity').filter((column) => !this.#holdsLengths(column));
    const rank = (column: TableColumn): number =>
      (WORDS.COUNT_OF_ITEMS.test(column.words) ? 1 : 0) +
      (mostly(column.cells, isQuantity) ? 2 : 0) -
      (column.words === 'amount' ? 0.5 : 0);
    const onHand = this.#kind === 'stock' ? this.#free('onHand') : [];
    const multipliers = this.#free('pieces').filter(
      ({ words, cells }) => words === 'units' && mostly(cells, isQuantity),
    );
    const [best, second] = [...onHand, ...ranked(named, rank), ...(named.length > 0 ? multipliers : [])];
    if (best) {
      this.#give(best, 'quantity');
      const isRival = second && onHand.length === 0 && rank(second) === rank(best) && differ(best, second);
      if (isRival) this.#askBetween('list.whichQuantity', best, second);
      if (best.unit || BUNDLES.test(best.words.replace(/ (?:par|para) .+/, '')))
        this.#askAbout('list.isInPieces', best);
      return;
    }
    const weighed = this.#free('figure').find(
      ({ words }) => WORDS.ON_HAND.test(words.replace(/(?: in)? (?:kg|t|lbs?)$/, '')) || WORDS.QUANTITY.test(words),
    );
    if (weighed && this.#kind === 'stock') {
      this.question ??= { code: 'list.stockByWeight', values: { column: columnName(weighed) } };
      return;
    }
    const counts = (...topics: (HeadingTopic | null)[]): TableColumn[] =>
      this.#free(...topics).filter(({ cells }) => mostly(cells, isQuantity));
    const numbersRows = ({ at, cells }: TableColumn): boolean =>
      isCounting(cells) ||
      (this.#columns.slice(0, at).every(({ text }) => !text) &&
        isRising(cells) &&
        (parseInt(cells[0]) === 1 || cells.length > 4));
    const hasAxes = this.#columns.some(({ words }) => words === 'y');

    const plural = counts('pieces').find((column) =>
      column.words === 'x' ? !hasAxes : !ONE_PIECE.test(column.words) || !numbersRows(column),
    );
    const numbers = counts('number');
    const likely = plural ?? numbers.find((column) => column.at > 0 && !numbersRows(column));
    const mayNumberRows =
      likely && (likely.topic === 'number' || ONE_PIECE.test(likely.words)) && isSerial(likely.cells);
    const sure = mayNumberRows ? undefined : likely;
    const lengthAt = this.roles.indexOf('length');
    // `Order` or `Week 12` can head the pieces that are wanted, and `Quantity (kg)` be all that counts them.
    const otherwiseNamed = counts('aside', 'figure').filter(
      (column) =>
        column.at > lengthAt &&
        (WORDS.ORDERED.test(column.words) || WORDS.QUANTITY.test(column.words)) &&
        medianLength(column) < 1000,
    );
    const unsure = [...numbers, ...counts(null).filter(({ words }) => !/^[yz]$/.test(words)), ...otherwiseNamed].find(
      (column) => !numbersRows(column) || (column.topic === 'number' && column.at > (column.cells.length > 3 ? 1 : 0)),
    );
    this.#give(likely ?? unsure, 'quantity');
    const asked = sure ? undefined : (likely ?? unsure);
    if (asked) this.#askAbout('list.isQuantity', asked);
  }

  findMaterial(): void {
    const isAboutMaterial = ({ words }: TableColumn): boolean => /descri|beschreib|opis/.test(words);
    const materials = this.#free('material');
    const named = materials.filter((column) => !isAboutMaterial(column));
    for (const column of named.length > 0 ? named : materials) this.#give(column, 'material');
    for (const column of this.#free('profile', 'finish')) this.#give(column, 'material');
    for (const column of this.#free('measure', 'onHand', 'angle', 'type', null)) {
      if (mostly(column.cells, column.topic === 'measure' ? hasCrossSection : namesProfile))
        this.#give(column, 'material');
    }
    for (const column of this.#free('type')) {
      const holdsKinds = column.cells.some(isKindOfMaterial);
      const holdsMaterials = /mat|wood|holz|drv|bois/.test(column.words) || mostly(column.cells, hasMaterialWord);
      if (holdsKinds || holdsMaterials) this.#give(column, holdsKinds ? 'type' : 'material');
    }
    // A panel's width that cannot be read must be reported.
    const holdsSide = this.#isOfSheets() ? (cell: string) => /\d/.test(cell) : isLength;
    for (const side of ['width', 'height', 'thickness', 'diameter'] as const) {
      const sides = this.#free(side).filter(
        (column) =>
          !isTotal(column) && !EDGING.test(column.words) && column.cells.some(holdsSide) && this.#isMeantAsSide(column),
      );
      this.#give(ranked(sides, rawFirst)[0], 'section');
    }
    const length = this.#columns[this.roles.indexOf('length')];
    const isSide = (column: TableColumn): boolean =>
      !WORDS.RAW.test(column.words) &&
      mostly(column.cells, isLength) &&
      medianLength(column) < medianLength(length) / 2;
    if (length) this.#give(this.#free('measure').find(isSide), 'section');
    this.#findProfileInNames();
    if (!this.roles.includes('material')) {
      const namesMaterial = (cell: string): boolean =>
        isOnlyMaterial(cell) || (namesProfile(cell) && hasMaterialWord(cell));
      const unknown = [...this.#free(null), ...this.#free('aside').filter(({ words }) => WORDS.PAPERWORK.test(words))];
      const filled = this.#columns[this.roles.indexOf('length')]?.cells.length;
      const found = unknown.find(({ cells }) => cells.length === filled && filled > 0 && cells.every(namesMaterial));
      this.#give(found, 'material');
    }
  }

  findAngles(): void {
    const holdsAngles = ({ words, cells }: TableColumn): boolean => {
      const isCutOfEnd = WORDS.RAW.test(words) && (WORDS.FIRST_END.test(words) || WORDS.SECOND_END.test(words));
      return mostly(cells, (cell) => (isCutOfEnd ? /^(?:0|45|90)(?!\d)/ : WRITTEN_ANGLE).test(cell));
    };
    const named = this.#free('angle');
    const angles = named.length > 0 ? named : this.#free('measure', null).filter(holdsAngles);
    const start = angles.find(({ words }) => WORDS.FIRST_END.test(words));
    const end = angles.find((column) => column !== start && WORDS.SECOND_END.test(column.words));
    const rest = angles.filter(
      (column) => column !== start && column !== end && column.cells.some((cell) => /\d/.test(cell)),
    );
    if (!start && !end && rest.length === 1) return this.#give(rest[0], 'angles');
    this.#give(start ?? rest.shift(), 'angleStart');
    this.#give(end ?? rest.shift(), 'angleEnd');
  }

  findTheRest(): void {
    for (const [topic, role] of Object.entries(ROLE_OF_TOPIC)) this.#give(this.#free(topic as HeadingTopic)[0], role);
    if (!this.roles.includes('unit')) this.#give(this.#free('pieces', null, 'aside').find(holdsUnits), 'unit');
    const isYesOrNo = (cell: string): boolean => YES.test(phrase(cell)) || NO.test(phrase(cell));
    const switchesRows = ({ words, cells }: TableColumn): boolean =>
      (!WORDS.STATUS.test(words) && mostly(cells, isYesOrNo)) ||
      cells.map(phrase).some((cell) => WORDS.DISABLED.test(cell));
    this.#give(this.#free('enabled').find(switchesRows), 'enabled');
    this.#give(this.#free('offcut')[0], 'offcut');
    if (this.#kind === 'stock') {
      if (!this.roles.includes('type')) this.#give(this.#free('type')[0], 'type');
      const prices = this.#free('price').filter((column) => !isTotal(column) && !WORDS.PRICE_UNIT.test(column.words));
      const per = (basis: PriceBasis): TableColumn | undefined =>
        prices.find(({ text }) => (priceBasisIn(text) ?? 'bar') === basis);
      const price = per('bar') ?? per('m') ?? per('m3') ?? per('m2') ?? per('kg');
      this.#give(price, price && price === per('m') ? 'pricePerMetre' : 'price');
    }
    const labels = LABEL_TOPICS.flatMap((topic) => this.#free(topic)).filter(
      ({ topic, cells }) => cells.length > 0 && (topic !== 'pieces' || !mostly(cells, isNumeric)),
    );
    const unnamed = this.#free(null).find(({ cells }) =>
      mostly(cells, (cell) => !isNumeric(cell) && !isPieceWord(cell)),
    );
    const isOnlyNumber = labels.length === 0 || mostly(labels[0].cells, isNumeric);
    const numbered = this.#free('pieces').find(({ cells }) => isCounting(cells));
    this.#give(isOnlyNumber && unnamed && unnamed.at <= 1 ? unnamed : (labels[0] ?? numbered), 'label');
  }

  #isOfSheets(): boolean {
    return this.#columns.some(({ cells }) => mostly(cells, isSheetMaterial));
  }

  /** `A` is a side only beside `B`, `s` beside any other, and `OD` unless it is the Croatian "from" before "to". */
  #isMeantAsSide({ words }: TableColumn): boolean {
    const has = (...wanted: string[]): boolean => this.#columns.some((other) => wanted.includes(other.words));
    if (words === 's') return this.roles.includes('section') || this.#free('diameter').length > 0;
    return words === 'a' ? has('b') : words !== 'od' || !has('do');
  }

  /** `Dimensions` over cells such as `40x40x720`, or over several columns of sides. */
  #sizeColumns(): TableColumn[] {
    const [first] = this.#free('measure');
    if (!first) return [];
    const end = this.#columns.find(({ at, text }) => at > first.at && text !== '')?.at;
    const spanned = this.#columns.slice(first.at, end).filter(({ cells }) => mostly(cells, isLength));
    if (spanned.length > 1) return spanned;
    return mostly(first.cells, (cell) => isSize(cell) && /\d{3}|(?:[x×*].*){2}/i.test(cell)) ? [first] : [];
  }

  /** A weldment list gives the profile as the description. */
  #findProfileInNames(): void {
    const known = this.#columns.filter(({ at }) => this.roles[at] === 'material' || this.roles[at] === 'section');
    const hasSection = ({ at, topic, cells }: TableColumn): boolean =>
      this.roles[at] === 'section' || mostly(cells, topic === 'profile' ? Boolean : hasCrossSection);
    if (known.some(hasSection)) return;
    const [profile] = this.#free('description', 'name', 'partNumber', 'position').filter(({ topic, cells }) => {
      if (this.#kind === 'stock' && known.length === 0) return mostly(cells, (cell) => !isNumeric(cell));
      const isWeldment = topic === 'description' && this.#columns.some((column) => column.topic === 'angle');
      const profiles = cells.filter((cell) => namesProfile(cell) || (isWeldment && /\d\d/.test(cell)));
      return profiles.length > 0 && profiles.length * 2 >= cells.length + (topic === 'description' ? 0 : 1);
    });
    this.#give(profile, 'material');
  }

  /** Inventor's total quantity is a length for frame members, and a count for the bolts between them. */
  #holdsLengths({ cells, unit }: TableColumn): boolean {
    const hasUnit = (cell: string): boolean => isLength(cell) && unitIn(cell) !== null;
    const isInventors = this.#columns.some(({ topic }) => topic === 'unitQuantity');
    return unit !== null || (isInventors ? cells.some(hasUnit) : mostly(cells, hasUnit));
  }

  #free(...topics: (HeadingTopic | null)[]): TableColumn[] {
    return topics.flatMap((topic) =>
      this.#columns.filter((column) => column.topic === topic && this.roles[column.at] === 'ignore'),
    );
  }

  #give(column: TableColumn | undefined, role: Role): void {
    if (column) this.roles[column.at] = role;
  }

  #askAbout(code: 'list.isQuantity' | 'list.isInPieces', column: TableColumn): void {
    this.question ??= { code, values: { column: columnName(column) } };
  }

  #askBetween(code: 'list.whichLength' | 'list.whichQuantity', first: TableColumn, second: TableColumn): void {
    this.question ??= { code, values: { first: columnName(first), second: columnName(second) } };
  }
}
