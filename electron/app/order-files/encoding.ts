// Between an order file's content and its bytes.
import { crc32 } from 'node:zlib';
import { z } from 'zod';
import { ORDER_FILE, orderFileContent, type OrderFile } from '../../../shared/api/office/order-file.ts';
import { Refusal } from '../../../shared/failure.ts';
import { materialsOfRow } from '../../../shared/orders/part-faults.ts';
import { hasTooManyValues } from '../../../shared/values/json-size.ts';
import { LIMITS } from '../../../shared/values/limits.ts';

const envelope = z.object({
  format: z.literal(ORDER_FILE.format),
  version: z.int().positive(),
  checksum: z.int().optional(),
  order: z.unknown(),
});
/** zod's own switch, as in `checkInput`. */
const STOP_AT_FIRST_FAULT: object = { abortEarly: true };
/** The largest order with a sheet's cut tree for each part stays below this. */
const MAX_VALUES = 1_000_000;

export function encodeOrderFile(order: OrderFile): Uint8Array {
  const { format, version } = ORDER_FILE;
  return Buffer.from(`${JSON.stringify({ format, version, checksum: crc32(JSON.stringify(order)), order })}\n`);
}

/** Refuses, with the reason, anything but a whole file of a version that it knows. */
export function decodeOrderFile(bytes: Uint8Array): OrderFile {
  if (bytes.length > LIMITS.fileBytes) throw new Refusal('limit.fileBytes');
  const text = new TextDecoder().decode(bytes);
  if (!text.includes(`"${ORDER_FILE.format}"`)) throw new Refusal('orderFile.foreign');
  if (hasTooManyValues(text, MAX_VALUES)) throw new Refusal('orderFile.tooLarge');
  const head = envelope.safeParse(parsedJson(text));
  if (!head.success) {
    const [key] = head.error.issues[0].path;
    throw key && key !== 'format'
      ? new Refusal('orderFile.faulty', { place: String(key) })
      : new Refusal('orderFile.foreign');
  }
  const { version, checksum, order } = head.data;
  if (version > ORDER_FILE.version) throw new Refusal('orderFile.newer', { version, known: ORDER_FILE.version });

  const content = orderFileContent.safeParse(order, STOP_AT_FIRST_FAULT);
  if (!content.success) throw faultAt(content.error.issues[0].path.join('.'));
  if (checksum !== undefined && checksum !== crc32(JSON.stringify(order))) throw new Refusal('orderFile.changed');
  refuseLooseEnds(content.data);
  return content.data;
}

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal('orderFile.incomplete');
  }
}

function faultAt(place: string): Refusal {
  return new Refusal('orderFile.faulty', { place: `order${place && '.'}${place}`.slice(0, 200) });
}

/** Every position must name something that the file holds. */
function refuseLooseEnds({ materials, parts, products, plan }: OrderFile): void {
  const lists = [
    { rows: parts, place: 'parts' },
    ...products.map((product, at) => ({ rows: product.parts, place: `products.${at}.parts` })),
  ];
  for (const { rows, place } of lists) {
    const row = rows.findIndex((each) => materialsOfRow(each).some((id) => id > materials.length));
    if (row >= 0) throw faultAt(`${place}.${row}`);
  }
  const unnamed = [materials, products].map((list) => list.findIndex(({ name }) => name.trim() === ''));
  if (unnamed[0] >= 0) throw faultAt(`materials.${unnamed[0]}.name`);
  if (unnamed[1] >= 0) throw faultAt(`products.${unnamed[1]}.name`);
  const faulty = (plan ?? []).findIndex(
    ({ materialId, stock, marks, layouts }) =>
      materialId > materials.length ||
      layouts.some((layout) => layout.stock >= stock.length || layout.cuts.some(({ part }) => part >= marks.length)),
  );
  if (faulty >= 0) throw faultAt(`plan.${faulty}`);
}
