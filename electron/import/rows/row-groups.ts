// The headings between the parts, and the materials that they give to the rows below them.
import type { ReadRow } from '../../../shared/part-lists/list-reading.ts';
import { headingInNote, materialInNote, noteOf, PLAIN_LEVEL, saysTimes } from '../structure/notes.ts';
import type { RowDoubt, TableRow } from '../structure/table.ts';
import { hasCrossSection, woodOrMetalIn } from '../words/cell-words.ts';
import { PAPERWORK } from '../words/heading-words.ts';
import { FOR_PRODUCT, NO_GROUP } from '../words/note-words.ts';
import { isSheetHeading, isSheetMaterial } from '../words/panel-words.ts';
import { phrase } from '../words/phrase.ts';
import { HARDWARE_GROUP, hasStockForm, SERIES } from '../words/stock-words.ts';

interface RowGroup {
  heading: TableRow;
  name: string;
  /** A heading ends every group of its own level or a deeper one. */
  level: number;
  /** Whether the heading names a material: `Oak 40x40` surely does, `Dowels` likely, and `Table` is unknown. */
  certainty: 'sure' | 'likely' | 'unknown';
  isMarked: boolean;
  hasRows: boolean;
  /** Its parts that name no material themselves. */
  unnamed: ReadRow[];
  named: ReadRow[];
}

export class RowGroups {
  /** The outermost first. */
  #open: RowGroup[] = [];
  readonly #all: RowGroup[] = [];
  /** Headings under which the rows keep the material of an outer group. */
  readonly #subheadings = new Set<TableRow>();
  #hasRowsAbove = false;
  /** A text between a group's rows that is not like a heading, but could be one. */
  #noteAbove: TableRow | undefined;

  /** The heading that gives the material of the next row, or else the innermost. */
  get heading(): string {
    return this.#current()?.name ?? '';
  }

  /** That heading, unless it says nothing about a material. */
  get material(): string {
    const group = this.#current();
    return group && (group.certainty !== 'unknown' || isSheetMaterial(group.name)) ? group.name : '';
  }

  get isOfHardware(): boolean {
    const inner = this.#open.at(-1);
    return inner !== undefined && inner.isMarked && HARDWARE_GROUP.test(phrase(inner.name));
  }

  /** Opens a group if the row is a heading. True if it surely names a material. */
  open(row: TableRow, isAmongParts: boolean): boolean {
    const heading = headingInNote(row);
    const isListItem = row.isProse === true && /^[-*•+] /.test(row.cells[0]);
    const material = isListItem ? null : materialInNote(row, isAmongParts);
    this.#noteAbove = undefined;
    if (material === null && !heading) {
      if (!row.isProse && this.#current()?.hasRows && !NO_GROUP.test(phrase(noteOf(row)))) this.#noteAbove = row;
      return false;
    }
    const name = material ?? heading?.text ?? '';
    const isLikely =
      hasStockForm(name) ||
      hasCrossSection(name) ||
      SERIES.test(name) ||
      (/\p{Lu}{2}\d|#\d/u.test(name) && !PAPERWORK.test(phrase(name))) ||
      isSheetHeading(name);
    const certainty = material !== null ? 'sure' : isLikely ? 'likely' : 'unknown';
    const level = heading?.level ?? PLAIN_LEVEL;

    // A material that is followed at once by another heading, or by one such as `for the top`, holds for the groups below.
    const outer = this.#open.at(-1);
    const holdsOn = !outer?.hasRows || FOR_PRODUCT.test(phrase(name));
    if (outer?.certainty === 'sure' && holdsOn && outer.level === PLAIN_LEVEL && certainty === 'unknown')
      outer.level = level - 0.5;
    const isKept = (group: RowGroup): boolean =>
      group.level < level && (certainty !== 'sure' || Number.isInteger(group.level));
    const isStated = material !== null && !isAmongParts && /^[^:]+: ?\S/.test(noteOf(row));
    const group: RowGroup = {
      heading: row,
      name,
      level: isStated ? 0.5 : level,
      certainty,
      isMarked: heading?.isMarked ?? false,
      hasRows: false,
      unnamed: [],
      named: [],
    };
    this.#open = [...this.#open.filter(isKept), group];
    this.#all.push(group);
    return material !== null;
  }

  /** For a row that is no heading. `part` is missing where it was skipped, or the user typed its material. */
  add(part?: ReadRow, isUnnamed = false): void {
    for (const group of this.#open) group.hasRows = true;
    const [group, inner] = [this.#current(), this.#open.at(-1)];
    this.#hasRowsAbove ||= part !== undefined && isUnnamed && !group;
    if (!part || !group || !inner) return;
    (isUnnamed ? group.unnamed : group.named).push(part);
    if (isUnnamed && this.#noteAbove && group.certainty !== 'unknown') this.#subheadings.add(this.#noteAbove);
    if (isUnnamed && inner !== group && !inner.heading.isProse) this.#subheadings.add(inner.heading);
  }

  /**
   * Where any heading names a material, every other heading is taken for one too, so that the rows under `Dowel` are
   * never cut from the oak above. Returns the headings that the user should look at.
   */
  nameMaterials(): [TableRow, RowDoubt][] {
    const doubts = [...this.#subheadings].map((row): [TableRow, RowDoubt] => [row, 'subheading']);
    const groups = this.#all.filter(({ unnamed }) => unnamed.length > 0);
    const woods = new Set(
      groups.filter(({ name, isMarked }) => isMarked || woodOrMetalIn(name)).map(({ name }) => woodOrMetalIn(name)),
    );
    const areMaterials = woods.size > 1 || groups.some(({ certainty }) => certainty !== 'unknown');
    const isFirstAlone = groups.length === 1 && !this.#hasRowsAbove;
    const unknown = groups.filter(({ name }) => !HARDWARE_GROUP.test(phrase(name)) && !saysTimes(name));
    for (const group of groups) {
      if (group.certainty === 'sure' || (areMaterials && !isFirstAlone)) {
        prefix(group.name, group.unnamed);
        if (group.certainty !== 'sure') doubts.push([group.heading, 'heading']);
      } else if (unknown.length > 1 && unknown.includes(group)) doubts.push([group.heading, 'subheading']);
    }
    this.#separateWoods(doubts);
    return doubts;
  }

  /** Rows that name only their cross-section take the wood or metal from their headings, where those differ. */
  #separateWoods(doubts: [TableRow, RowDoubt][]): void {
    const lacksWood = ({ material }: ReadRow): boolean => woodOrMetalIn(material) === '';
    const groups = this.#all.filter(({ name, named }) => woodOrMetalIn(name) !== '' && named.some(lacksWood));
    if (new Set(groups.map(({ name }) => woodOrMetalIn(name))).size < 2) return;
    for (const { name, named, heading } of groups) {
      prefix(name, named.filter(lacksWood));
      doubts.push([heading, 'heading']);
    }
  }

  #current(): RowGroup | undefined {
    const inner = this.#open.at(-1);
    if (inner?.certainty !== 'unknown') return inner;
    // A lead-in such as `Cut these:` stands under the real heading.
    const isMaterial = ({ certainty }: RowGroup): boolean =>
      certainty === 'sure' || (certainty === 'likely' && inner.level === PLAIN_LEVEL);
    return this.#open.findLast(isMaterial) ?? inner;
  }
}

function prefix(name: string, rows: ReadRow[]): void {
  for (const row of rows) row.material = `${name} ${row.material}`.trim();
}
