import type { Message } from '../../../shared/messages/translate.ts';
import type { Role } from '../../../shared/part-lists/list-reading.ts';
import type { Unit } from '../../../shared/values/length.ts';
import type { WrittenUnit } from '../../../shared/values/plain-length.ts';
import type { ColumnHeading } from '../structure/heading.ts';
import type { TableRow } from '../structure/table.ts';
import type { TableColumn } from './column.ts';

/** The rows under one header, and what their columns mean. */
export interface TableBlock {
  /** The rows below the header. */
  rows: TableRow[];
  headings: ColumnHeading[];
  /** The number of cells in the header. Without a header, that of a typical row. */
  headerCells: number;
  columns: TableColumn[];
  roles: Role[];
  question: Message | null;
  /** The unit of lengths that name none. */
  unit: WrittenUnit;
  unitIsKnown: boolean;
  /** The unit that most lengths name themselves, if there is one. */
  unitInCells: Unit | undefined;
  /** A table of stock below or above the parts. */
  isStock: boolean;
  /** Set for a list that Kroj exported. Its cells are taken as they stand, with no guess at their meaning. */
  isOwnExport: boolean;
  /** The guesses about its columns that the user must be told of. */
  notices: Message[];
}
