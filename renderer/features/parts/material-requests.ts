// Materials and edgings that a table of parts asks to have made, from the names typed into its cells.
import { computed, shallowReactive, watch, type ComputedRef } from 'vue';
import type { PartRow } from '../../../shared/api/parts.ts';
import type { Material } from '../../../shared/api/stock.ts';
import { EDGE_CELLS } from '../../../shared/panels/edging.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import type { CellPlace } from '../../components/grid/grid.ts';
import { useMaterials } from '../../stores/materials.ts';
import type { PartListDraft } from '../../stores/part-lists.ts';
import { withText, type Notation } from './part-cells.ts';

export interface MaterialRequest {
  key: symbol;
  /** A name to create, or a material that lacks a bar. */
  material: Material | string;
  isEdging: boolean;
  /** The cell that asked. */
  place?: CellPlace;
}

export interface MaterialRequests {
  /** Several, since typing goes on while a material is being stored. */
  open: Set<MaterialRequest>;
  names: ComputedRef<string[]>;
  add(material: MaterialRequest['material'], isEdging: boolean, place?: CellPlace): void;
  /** Puts the name that the dialog has sent into the cells that asked for it. They get the material once it exists. */
  name(request: MaterialRequest, name: string): void;
  /** Resolves once none is open, and the cells have their materials. */
  settled(): Promise<void>;
}

const NAMING_CELLS = ['material', ...EDGE_CELLS] as const;

export function useMaterialRequests(
  list: PartListDraft,
  notation: ComputedRef<Notation>,
  writeCell: (place: CellPlace, text: string) => void,
): MaterialRequests {
  const materials = useMaterials();
  const open = shallowReactive(new Set<MaterialRequest>());

  /** Reads again each cell that names no material and for which `rename` has a name. */
  function retype(rename: (typed: string, cell: (typeof NAMING_CELLS)[number]) => string | false): void {
    const retyped = (row: PartRow): PartRow =>
      NAMING_CELLS.reduce((each, cell) => {
        const name = row.unread[cell] !== undefined && rename(row.unread[cell], cell);
        return name ? withText(each, cell, name, notation.value) : each;
      }, row);
    list.edit(list.rows.value.map(retyped));
  }

  function name(request: MaterialRequest, given: string): void {
    const { material: typed, place, isEdging } = request;
    if (typeof typed !== 'string') return;
    request.material = given;
    if (typed === '') return place && writeCell(place, given);
    retype((text, cell) => isEdging === (cell !== 'material') && materialKey(text) === materialKey(typed) && given);
  }

  // A material that was unknown when it was typed may since have been made, here or under Stock.
  watch(
    () => materials.all,
    () => retype((text) => materials.named(text) !== undefined && text),
    { immediate: true },
  );

  return {
    open,
    names: computed(() => [...open].flatMap(({ material }) => (typeof material === 'string' && material) || [])),
    add: (material, isEdging, place) => void open.add(shallowReactive({ key: Symbol(), material, isEdging, place })),
    name,
    settled: () =>
      new Promise((resolve) => {
        if (open.size === 0) resolve();
        else
          watch(
            () => open.size === 0,
            () => resolve(),
            { once: true, flush: 'post' },
          );
      }),
  };
}
