// ODS and XLSB files are read by the workbook library, which cannot be stopped. It gets a checked copy without pictures.
import { zipSync } from 'fflate';
import { buffer } from 'node:stream/consumers';
import { Refusal } from '../../../shared/failure.ts';
import { MAX_ROWS } from '../structure/table.ts';
import { readXml } from './read-xml.ts';
import type { ZipEntry } from './zip-entries.ts';

/** The library reads this much in about a second. */
export const MAX_MARKUP = 8_000_000;
const NEEDED = /^(?:(?:xl\/)?(?:\w+\/)?[^/]+\.(?:xml|rels|bin)|mimetype|META-INF\/manifest\.xml)$/i;

export async function checkedArchive(all: ZipEntry[]): Promise<Buffer> {
  const entries = all.filter(({ name }) => NEEDED.test(name) && !/calcChain|vbaProject/i.test(name));
  const named = (pattern: RegExp): ZipEntry | undefined => entries.find(({ name }) => pattern.test(name));
  const content = named(/^content\.xml$/);
  if (!content && !named(/^(?:xl\/)?workbook\w*\.\w+$/i)) throw new Refusal('list.notAList');
  if (entries.reduce((total, { size }) => total + size, 0) > MAX_MARKUP) throw new Refusal('list.tooMuch');
  const files: Record<string, Buffer> = {};
  for (const entry of entries) files[entry.name] = await buffer(entry.chunks());
  if (files['META-INF/manifest.xml']?.includes('encryption-data')) throw new Refusal('list.password');
  if (content && !files[content.name].includes('<office:spreadsheet')) throw new Refusal('list.notAList');
  await refuseHugeRepeats(content);
  return Buffer.from(zipSync(files, { level: 0 }));
}

/** In ODS, a few bytes can declare a filled row, a cell or a space to be repeated a million times. */
async function refuseHugeRepeats(content: ZipEntry | undefined): Promise<void> {
  let [rowRepeats, cells, spaces] = [1, 0, 0];
  await readXml(content, {
    open(name, attributes) {
      if (name === 'table-row') rowRepeats = Number(attributes['table:number-rows-repeated'] ?? 1);
      if (attributes['office:value-type'])
        cells += rowRepeats * Number(attributes['table:number-columns-repeated'] ?? 1);
      if (name === 's') spaces += Number(attributes['text:c'] ?? 1);
      if (cells > 10 * MAX_ROWS || spaces > MAX_MARKUP) throw new Refusal('list.tooMuch');
    },
  });
}
