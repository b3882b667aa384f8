import { fail, succeed } from '../../../shared/failure.ts';
import { lengthInUnit } from '../../../shared/values/length.ts';
import { parseLength } from '../../../shared/values/parse-length.ts';
import type { Codec } from '../../components/fields/value-codecs.ts';
import { format } from '../../composables/text.ts';

/** A measure of a label. It reads any length, since some packets give theirs in inches. */
export function millimetresCodec(least: number, most: number): Codec<number> {
  return {
    show: (millimetres) => format.number(millimetres, 2),
    read(text) {
      const length = parseLength(text, { unit: 'mm', allowZero: true });
      if (!length.ok) return length;
      const millimetres = lengthInUnit(length.value, 'mm');
      return millimetres >= least && millimetres <= most
        ? succeed(millimetres)
        : fail('labels.between', { least, most });
    },
  };
}
