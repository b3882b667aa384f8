<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { barSegments, pieceOutline, type MeasuredBar, type PiecesSegment } from '../../../shared/bars/bar-geometry.ts';
import type { LabelledJob } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length, Unit } from '../../../shared/values/length.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { format, t } from '../../composables/text.ts';
import { useWidth } from '../../composables/use-width.ts';
import { partColour } from './part-colour.ts';
import { anglesText, remainderOnScreen } from './part-text.ts';

const HEIGHT = 28;
const LETTER_WIDTH = 7.4;
const NARROWEST_PIECE = 5;

const {
  job,
  bar,
  unit,
  scaleLength = 0,
} = defineProps<{
  job: LabelledJob;
  bar: MeasuredBar;
  unit: Unit;
  /** The length that fills the width, so that all bars of a material share one scale. */
  scaleLength?: Length;
}>();
const width = useWidth(useTemplateRef('frame'));

const barLength = computed(() => job.stock[bar.stock].length);
const scale = computed(() => Math.max(0, width.value - 1) / Math.max(scaleLength, barLength.value));
const segments = computed(() =>
  width.value ? barSegments(job, bar, (barLength.value * scale.value) / NARROWEST_PIECE) : [],
);

function describe(part: number, quantity: number): string {
  const { mark, label, length } = job.parts[part];
  const words = [partLetter(mark), label, format.lengthWithUnit(length, unit), anglesText(job.parts[part])];
  return `${format.number(quantity)} × ${words.filter(Boolean).join(' ')}`;
}

/** The letter and the length where both fit, else the letter, else nothing. */
function inscription({ part, quantity }: PiecesSegment, room: number): { letter: string; length: string } {
  const letter = partLetter(job.parts[part].mark);
  const length = (quantity > 1 ? `${format.number(quantity)} × ` : '') + format.length(job.parts[part].length, unit);
  const fits = (letters: number): boolean => letters * LETTER_WIDTH <= room;
  return {
    letter: fits(letter.length + 0.5) ? letter : '',
    length: fits(letter.length + length.length + 2) ? length : '',
  };
}

const pieces = computed(() =>
  segments.value
    .filter((segment) => segment.kind === 'pieces')
    .map((segment) => {
      const part = job.parts[segment.part];
      const box = { x: segment.start * scale.value, y: 0, width: segment.length * scale.value, height: HEIGHT };
      return {
        points: pieceOutline(segment, box).join(' '),
        middle: box.x + box.width / 2,
        colour: partColour(part.mark),
        title: describe(segment.part, segment.quantity),
        ...inscription(segment, anglesText(part) ? box.width * 0.75 : box.width),
      };
    }),
);

const wastes = computed(() =>
  segments.value.flatMap(({ kind, start, length }) => {
    if (kind === 'pieces' || kind === 'kerf') return [];
    const shown = kind === 'trim' ? length : remainderOnScreen(job, length, unit);
    const title = t(`diagram.${kind}`, { length: format.lengthWithUnit(shown, unit) });
    return [{ kind, title, x: start * scale.value, width: length * scale.value }];
  }),
);
</script>

<template>
  <div
    ref="frame"
    class="bar"
    role="img"
    :aria-label="bar.cuts.map((cut) => describe(cut.part, cut.quantity)).join(', ')"
  >
    <svg width="100%" :height="HEIGHT + 1" aria-hidden="true">
      <g transform="translate(0.5 0.5)">
        <rect class="whole" :width="barLength * scale" :height="HEIGHT" />
        <rect
          v-for="waste in wastes"
          :key="waste.x"
          :x="waste.x"
          :width="waste.width"
          :height="HEIGHT"
          :fill="`url(#hatch-${waste.kind})`"
        >
          <title>{{ waste.title }}</title>
        </rect>
        <g v-for="(piece, position) in pieces" :key="position" class="part-colour" :style="piece.colour">
          <title>{{ piece.title }}</title>
          <polygon :points="piece.points" />
          <text v-if="piece.letter" :x="piece.middle" :y="HEIGHT / 2">
            <tspan class="letter">{{ piece.letter }}</tspan>
            <tspan v-if="piece.length" dx="5">{{ piece.length }}</tspan>
          </text>
        </g>
      </g>
    </svg>
  </div>
</template>

<style scoped>
.bar {
  min-width: 0;
}

svg {
  display: block;
}

.whole {
  fill: var(--surface);
  stroke: var(--line-strong);
}

polygon {
  fill: var(--fill);
  stroke: var(--edge);
}

text {
  fill: var(--part-text);
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
  text-anchor: middle;
  dominant-baseline: central;
  cursor: default;
}

.letter {
  font-weight: 700;
}
</style>
