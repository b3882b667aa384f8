// The file's materials beside the receiver's: what to suggest, and carrying out what was chosen.
import { inOneView, type Database } from '../../../db/database.ts';
import { findMaterialNamed, type MaterialRecord } from '../../../db/tables/materials.ts';
import { isNumberShared } from '../../../db/tables/orders.ts';
import { barsOfMaterial, updateStock } from '../../../db/tables/stock.ts';
import type {
  FileMaterial,
  FileMaterialChoice,
  OrderFile,
  OrderFilePreview,
} from '../../../shared/api/office/order-file.ts';
import { Refusal } from '../../../shared/failure.ts';
import { changesPlan, materialDifferences } from '../../../shared/orders/material-differences.ts';
import { priceOfPiece } from '../../../shared/prices/rate.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import type { Context } from '../context.ts';
import { addFirstBar, addStock } from '../inventory/edit-stock.ts';
import { createMaterial, readMaterial, saveMaterial } from '../inventory/materials.ts';
import { usualTerms } from '../inventory/prices.ts';
import { anyMaterial, requireMaterial } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';

export function previewOf(db: Database, file: OrderFile): OrderFilePreview {
  return inOneView(db, () => {
    const { currency } = readSettings(db);
    const takePrices = !currency || !file.currency || currency === file.currency;
    const choices = file.materials.map((material) => {
      const materialId = namesakes(db, material.name).find((own) => suits(db, material, own))?.id ?? null;
      return { materialId, takeSettings: false, takePrices: materialId === null && takePrices };
    });
    const newNames = file.materials.map(({ name }) => freeName(db, name));
    return { file, choices, newNames, numberInUse: isNumberShared(db, { id: 0, number: file.details.number }) };
  });
}

/** A material is suggested only if the order is planned with it as it was planned by the sender. */
function suits(db: Database, material: FileMaterial, own: MaterialRecord): boolean {
  if (own.status !== 'active' || own.kind !== material.kind) return false;
  return !changesPlan(materialDifferences(material, own, barsOfMaterial(db, own.id)));
}

function numberedName(name: string, copy: number): string {
  return copy === 1 ? name : `${name.slice(0, TEXT_LIMITS.name - 6)} (${copy})`;
}

/** The material of that name, and the copies that earlier files have made beside it. */
function namesakes(db: Database, name: string): MaterialRecord[] {
  const found: MaterialRecord[] = [];
  for (;;) {
    const next = findMaterialNamed(db, numberedName(name, found.length + 1));
    if (!next) return found;
    found.push(next);
  }
}

function freeName(db: Database, name: string): string {
  return numberedName(name, namesakes(db, name).length + 1);
}

/** Gives the id of the receiver's material. It changes only as far as the choice says, and no count does. */
export function takeMaterial(context: Context, material: FileMaterial, choice: FileMaterialChoice): number {
  const { db } = context;
  const { name, kind, settings, stock } = material;
  if (choice.materialId === null) {
    const id = createMaterial(db, { ...settings, kind, name: freeName(db, name) });
    for (const row of stock)
      addStock(context, id, 'bar', choice.takePrices ? row : { ...row, price: null, rate: null });
    if (stock.length === 0) addFirstBar(context, id);
    return id;
  }

  const own = requireMaterial(db, choice.materialId);
  if (own.kind !== kind || own.status !== 'active') throw new Refusal('orderFile.otherKind', { name, own: own.name });
  const types = barsOfMaterial(db, own.id);
  const differences = materialDifferences(material, own, types);
  const isMixed = (): boolean => readMaterial(db, own.id).fault === 'mixed-pricing';
  const wasMixed = isMixed();
  if (choice.takeSettings) {
    const changes = Object.fromEntries(differences.settings.map((setting) => [setting, settings[setting]]));
    // A material plans only if all its sizes have a price, or none has.
    const isPriced = choice.takePrices || types.some(({ price }) => price !== null);
    for (const { length, width, price } of differences.missing) {
      const hasRate = usualTerms(db, own.id, { length }).rate !== null;
      addStock(context, own.id, 'bar', { length, width, price: isPriced && !hasRate ? price : null });
    }
    saveMaterial(db, own.id, own.revision, changes);
  }
  for (const { theirs, own: row } of choice.takePrices ? differences.prices : []) {
    // The receiver's material may have another weight, or none.
    const atRate = theirs.rate && priceOfPiece(theirs.rate, theirs, anyMaterial(db, own.id));
    updateStock(db, row.id, {
      price: theirs.price,
      rate: atRate?.ok && atRate.value === theirs.price ? theirs.rate : null,
    });
  }
  // That would stop every order of this material, and not only the file's.
  if (isMixed() && !wasMixed) throw new Refusal('orderFile.partlyPriced', { own: own.name });
  return own.id;
}
