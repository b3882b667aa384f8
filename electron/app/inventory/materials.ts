import { inOneView, inTransaction, type Database } from '../../../db/database.ts';
import { byName } from '../../../db/search/text-keys.ts';
import {
  allMaterials,
  findMaterialNamed,
  insertMaterial,
  isMaterialUsed,
  updateMaterial,
  type MaterialRecord,
  type NewMaterial,
} from '../../../db/tables/materials.ts';
import { NOT_REMOVED, stockRemovedWith, updateStock } from '../../../db/tables/stock.ts';
import type { Material, MaterialFields, Removal } from '../../../shared/api/stock.ts';
import { pricingOf } from '../../../shared/bars/cutting-rules.ts';
import type { Stock } from '../../../shared/bars/job.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Size } from '../../../shared/kinds/shape.ts';
import type { Length } from '../../../shared/values/length.ts';
import type { Context } from '../context.ts';
import { activeStock } from '../model/availability.ts';
import { realChanges, tidyName } from '../records/edits.ts';
import { anyMaterial, requireMaterial } from '../records/required.ts';
import { bookRemoval, bookRemovalBack } from './ledger.ts';
import { repriceMaterial } from './prices.ts';

export function listMaterials(db: Database): Material[] {
  return inOneView(db, () =>
    byName(allMaterials(db), (material) => material.name).map((material) => asMaterial(db, material)),
  );
}

export function readMaterial(db: Database, id: number): Material {
  return asMaterial(db, requireMaterial(db, id));
}

function asMaterial(db: Database, { status, ...material }: MaterialRecord): Material {
  const stock = activeStock(db, material.id)
    .filter((row) => row.kind !== 'surplus')
    .map((row) => ({ ...row, offcut: row.kind === 'offcut' }));
  return { ...material, archived: status === 'archived', fault: faultOf(material, stock) };
}

function faultOf(material: Settings, stock: readonly (Stock & Size)[]): Material['fault'] {
  if (stock.length === 0) return 'no-stock';
  if (material.kind === 'item') return null;
  if (pricingOf(stock) === 'mixed') return 'mixed-pricing';
  return stock.some((row) => !row.offcut && isAllTrim(material, row)) ? 'trims-too-long' : null;
}

type Settings = Omit<MaterialRecord, 'status'>;

function bothTrims({ kind, trimStart, trimEnd, grip, sheetTrim }: Settings): Length {
  return kind === 'panels' ? 2 * sheetTrim : trimStart + Math.max(trimEnd, grip);
}

function isAllTrim(material: Settings, { length, width }: Size): boolean {
  return Math.min(length, width ?? length) <= bothTrims(material);
}

/** Trims that use up only some of its bars or sheets are a `fault`: the others can still be cut. */
export function refuseTrimsBeyondBars(db: Database, id: number): void {
  const material = anyMaterial(db, id);
  const bars = activeStock(db, id).filter(({ kind }) => kind === 'bar');
  if (material.kind !== 'item' && bars.length > 0 && bars.every((bar) => isAllTrim(material, bar))) {
    throw new Refusal(material.kind === 'panels' ? 'material.sheetTrimTooWide' : 'material.trimsTooLong');
  }
}

/** An archived material of that name comes back instead. */
export function createMaterial(db: Database, { kind = 'bars', ...fields }: NewMaterial): number {
  const named = { ...fields, name: tidyName(fields.name) };
  const namesake = findMaterialNamed(db, named.name);
  if (kind === 'edging' && !(fields.thickness ?? namesake?.thickness)) throw new Refusal('material.needsThickness');
  if (!namesake) return insertMaterial(db, { ...named, kind });
  if (namesake.status === 'active') throw new Refusal('naming.taken', { name: namesake.name });
  if (namesake.kind !== kind) throw new Refusal('material.otherKind', { name: namesake.name });
  updateMaterial(db, namesake.id, { status: 'active' });
  saveMaterial(db, namesake.id, anyMaterial(db, namesake.id).revision, named);
  return namesake.id;
}

export function saveMaterial(db: Database, id: number, revision: number, edit: Partial<MaterialFields>): void {
  inTransaction(db, () => {
    const name = edit.name === undefined ? undefined : tidyName(edit.name);
    const before = requireMaterial(db, id);
    const changes = realChanges<Partial<MaterialFields>>(before, revision, { ...edit, name });
    if (!changes) return;
    if (before.kind === 'edging' && changes.thickness === null) throw new Refusal('material.needsThickness');
    if (changes.name) refuseTakenName(db, id, changes.name);
    updateMaterial(db, id, changes);
    repriceMaterial(db, id);
    // Two trims that are too long already can be shortened one at a time.
    if (bothTrims(anyMaterial(db, id)) > bothTrims(before)) refuseTrimsBeyondBars(db, id);
  });
}

/** One with stock on hand is archived, not deleted, so that it can be restored with that stock at any time. */
export function removeMaterialAndStock(context: Context, id: number): Removal {
  const { db } = context;
  return inTransaction(db, () => {
    const counted =
      anyMaterial(db, id).status === 'active' ? activeStock(db, id).filter(({ onHand }) => onHand > 0) : [];
    if (counted.length === 0) return removeMaterial(db, id);
    for (const earlier of stockRemovedWith(db, id)) updateStock(db, earlier.id, NOT_REMOVED);
    for (const stock of counted) bookRemoval(context, stock);
    updateMaterial(db, id, { status: 'archived' });
    return 'archived';
  });
}

/** After a material has come back. */
export function restoreStockOfMaterial(context: Context, id: number): void {
  for (const stock of stockRemovedWith(context.db, id)) bookRemovalBack(context, stock);
}

export function removeMaterial(db: Database, id: number): Removal {
  return inTransaction(db, () => {
    const { status } = anyMaterial(db, id);
    if (status !== 'active') return status;
    const removal = isMaterialUsed(db, id) ? 'archived' : 'deleted';
    updateMaterial(db, id, { status: removal });
    return removal;
  });
}

export function restoreMaterial(db: Database, id: number): void {
  inTransaction(db, () => {
    const { name, status } = anyMaterial(db, id);
    refuseTakenName(db, id, name);
    if (status !== 'active') updateMaterial(db, id, { status: 'active' });
  });
}

function refuseTakenName(db: Database, id: number, name: string): void {
  const namesake = findMaterialNamed(db, name);
  if (namesake && namesake.id !== id) throw new Refusal('naming.taken', { name: namesake.name });
}
