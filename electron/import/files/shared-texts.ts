import { StringDecoder } from 'node:string_decoder';
import { Refusal } from '../../../shared/failure.ts';
import type { ZipEntry } from './zip-entries.ts';

const TEXT_CELL = /(<c\s[^<>]*\bt=["']s["'][^<>]*>(?:(?!<\/?c[\s>])[^]){0,2000}?<v[^<>]*>\s*)(\d+)/g;
const TEXT_END = /<\/(?:\w+:)?si>|<(?:\w+:)?si ?\/>/;

/** The texts of all of a workbook's sheets stand in one table. Of a long one, only those of the kept rows are taken. */
export class SharedTexts {
  readonly #newPlaces = new Map<number, number>();

  renumbered(sheet: string): string {
    return sheet.replace(TEXT_CELL, (_, start: string, digits: string) => {
      const place = this.#newPlaces.get(Number(digits)) ?? this.#newPlaces.size;
      this.#newPlaces.set(Number(digits), place);
      return start + place;
    });
  }

  /** Once every sheet is renumbered. */
  async table(entry: ZipEntry, room: number): Promise<string> {
    const decoder = new StringDecoder('utf8');
    const texts: string[] = [];
    let [pending, count, found, kept] = ['', 0, 0, 0];
    for await (const chunk of entry.chunks()) {
      const pieces = (pending + decoder.write(chunk)).split(TEXT_END);
      pending = pieces.pop() ?? '';
      for (const piece of pieces) {
        const place = this.#newPlaces.get(count++);
        if (place === undefined) continue;
        const text = piece.replace(/<(\/?)\w+:/g, '<$1').split(/<si(?: [^<>]*)?>/)[1] || '<t></t>';
        // A copy, since a slice would keep its whole chunk in memory.
        texts[place] = Buffer.from(`<si>${text}</si>`).toString();
        [found, kept] = [found + 1, kept + text.length];
      }
      if (kept + pending.length > room) throw new Refusal('list.tooMuch');
    }
    if (found < this.#newPlaces.size) throw new Refusal('list.damaged');
    return `<sst>${texts.join('')}</sst>`;
  }
}
