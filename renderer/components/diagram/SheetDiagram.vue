<script setup lang="ts">
import { computed, useId, useTemplateRef } from 'vue';
import { sheetTrim, usableSize } from '../../../shared/panels/cutting-rules.ts';
import type { SheetLayout } from '../../../shared/panels/plan.ts';
import type { LabelledPanelJob } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length, Unit } from '../../../shared/values/length.ts';
import { sizeWithUnit } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { useWidth } from '../../composables/use-width.ts';
import { panelName } from './panel-text.ts';
import { partColour } from './part-colour.ts';
import { boxOf, LINE_HEIGHT, sheetDrawing } from './sheet-drawing.ts';

const {
  job,
  layout,
  unit,
  grain,
  longest = 0,
} = defineProps<{
  job: LabelledPanelJob;
  layout: SheetLayout;
  unit: Unit;
  /** Whether the sheet has one. */
  grain: boolean;
  /** The length that fills the width, so that all sheets of a material share one scale. */
  longest?: Length;
}>();
/** The slot lies over the drawing, and is as large as the sheet. */
defineSlots<{ default?: () => unknown }>();
const width = useWidth(useTemplateRef('frame'));
const grainId = useId();

const sheet = computed(() => job.stock[layout.stock]);
const span = computed(() => Math.max(longest, sheet.value.length, sheet.value.width));
const scale = computed(() => width.value / span.value);
const trim = computed(() => sheetTrim(sheet.value, job.saw));
const usable = computed(() =>
  boxOf({ x: trim.value, y: trim.value, ...usableSize(sheet.value, job.saw) }, scale.value),
);
const drawing = computed(() => (width.value ? sheetDrawing(job, layout, unit, scale.value) : null));

// Set by proportion, so that the drawing has its height before it is measured and a list does not jump.
const shape = computed(() => ({
  width: `${(100 * sheet.value.length) / span.value}%`,
  aspectRatio: sheet.value.length / sheet.value.width,
}));

const description = computed(() =>
  t('sheetDiagram.sheet', {
    size: sizeWithUnit(sheet.value, unit),
    panels: layout.cuts
      .map(({ part, quantity }) => `${format.number(quantity)} × ${panelName(job.parts[part], unit)}`)
      .join(', '),
  }),
);
</script>

<template>
  <div ref="frame" class="sheet-diagram">
    <div class="sheet" :style="shape">
      <div role="img" :aria-label="description">
        <svg v-if="drawing" aria-hidden="true">
          <pattern :id="grainId" width="46" height="14" patternUnits="userSpaceOnUse">
            <path class="grain-lines" d="M2 3.5h26M24 10.5h20" />
          </pattern>
          <rect class="whole" width="100%" height="100%" />
          <rect v-if="trim" width="100%" height="100%" fill="url(#hatch-trim)">
            <title>{{ t('diagram.trim', { length: format.lengthWithUnit(trim, unit) }) }}</title>
          </rect>
          <rect class="usable" v-bind="usable" />
          <path
            v-for="({ use, outlines, title }, at) in drawing.remainders"
            :key="at"
            :class="use"
            :d="outlines"
            :fill="`url(#hatch-${use})`"
          >
            <title>{{ title }}</title>
          </path>
          <g
            v-for="({ panel, outlines, bands, title }, at) in drawing.panels"
            :key="at"
            class="part-colour"
            :style="partColour(panel.mark)"
          >
            <title>{{ title }}</title>
            <path class="panels" :d="outlines" />
            <path v-if="grain && panel.grain" :d="outlines" :fill="`url(#${grainId})`" />
            <path v-if="bands" class="bands" :d="bands" />
          </g>
          <text
            v-for="({ transform, letter, size, stacked }, at) in drawing.inscriptions"
            :key="at"
            :class="{ 'on-offcut': !letter }"
            :transform="transform"
          >
            <tspan v-if="letter" class="letter" :y="stacked ? -LINE_HEIGHT / 2 : 0">{{ letter }}</tspan>
            <tspan v-if="stacked" x="0" :y="LINE_HEIGHT / 2">{{ size }}</tspan>
            <tspan v-else-if="size" :dx="letter ? 5 : 0">{{ size }}</tspan>
          </text>
        </svg>
      </div>
      <slot />
    </div>
    <p v-if="grain" class="grain"><span aria-hidden="true">↔</span> {{ t('sheetDiagram.grain') }}</p>
  </div>
</template>

<style scoped>
.sheet-diagram {
  min-width: 0;
}

.sheet {
  position: relative;
}

[role='img'],
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  overflow: visible;
}

.whole {
  fill: var(--surface);
  stroke: var(--line-strong);
}

.usable {
  fill: var(--surface);
}

.offcut {
  stroke: var(--good);
}

.panels {
  fill: var(--fill);
  stroke: var(--edge);
}

.grain-lines {
  stroke: var(--part-text);
  stroke-opacity: 0.16;
}

.bands {
  stroke: var(--part-text);
  stroke-width: 2;
}

text {
  fill: var(--part-text);
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
  text-anchor: middle;
  dominant-baseline: central;
  pointer-events: none;
}

.on-offcut {
  stroke: var(--surface);
  stroke-width: 6;
  stroke-linejoin: round;
  paint-order: stroke;
}

.letter {
  font-weight: 700;
}

.grain {
  margin: 2px 0 0;
  color: var(--text-muted);
  font-size: var(--text-small);
}
</style>
