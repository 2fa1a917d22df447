<script setup lang="ts">
import { Download, Maximize2, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import type { Plot } from '../../src-core/presentation/plot/Plot.ts';
import { clamp } from '../../src-core/math/units.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import UiButton from '../ui/UiButton.vue';
import { useSize } from '../ui/useSize.ts';
import AxisRuler from './AxisRuler.vue';
import LinePlot from './LinePlot.vue';
import { savePlotItems } from './plotFigure.ts';
import type { SharedAxis } from './SharedAxis.ts';
import { useLogScales } from './useLogScales.ts';
import { showAll, zoomBy } from './zoom.ts';

/** Plots on one axis, in as many columns as suit the room, under a bar that zooms and saves them all. */
const { plots, axis, label } = defineProps<{ plots: readonly Plot[]; axis: SharedAxis; label: string }>();

const COLUMN_WIDTH = 320;
const ROW_HEIGHT = 125;
const HINT = 'Drag across a plot to zoom, or Ctrl + wheel. Shift + drag pans; double-click shows all.';

const grid = useTemplateRef<HTMLElement>('grid');
const { width, height } = useSize(grid);
// One column keeps the times in line, so more are taken only when it would not fit.
const columns = computed(() =>
  clamp(
    Math.ceil((plots.length * ROW_HEIGHT) / (height.value || 1)),
    1,
    clamp(Math.floor(width.value / COLUMN_WIDTH), 1, 3),
  ),
);

const { isLog } = useLogScales();
const items = computed(() => savePlotItems(label, () => plots, axis, isLog));
</script>

<template>
  <section class="group" :aria-label="label">
    <div class="toolbar bar">
      <slot name="bar" />
      <span class="spacer" />
      <UiButton variant="quiet" :icon="ZoomIn" label="Zoom in" :title="`Zoom in. ${HINT}`" @click="zoomBy(axis, 0.5)" />
      <UiButton variant="quiet" :icon="ZoomOut" label="Zoom out" :disabled="!axis.zoom" @click="zoomBy(axis, 2)" />
      <UiButton variant="quiet" :icon="Maximize2" label="Show all" :disabled="!axis.zoom" @click="showAll(axis)" />
      <ActionMenu :icon="Download" label="Save these plots" :items="items" :disabled="plots.length === 0" />
    </div>
    <div ref="grid" class="scroller" :style="{ '--columns': columns }">
      <div class="columns plots">
        <LinePlot v-for="(plot, i) in plots" :key="plot.id" :plot="plot" :axis="axis" :leading="i < columns" />
        <p v-if="plots.length === 0" class="muted nothing"><slot name="empty" /></p>
      </div>
      <div v-if="plots.length > 0" class="columns rulers">
        <AxisRuler v-for="column in columns" :key="column" :axis="axis" />
      </div>
    </div>
  </section>
</template>

<style scoped>
.group {
  display: flex;
  flex-direction: column;
  min-width: 0;
  height: 100%;
  min-height: 0;
}
.bar {
  --control-height: 24px;
  flex: none;
  gap: 2px;
  height: 33px;
  padding: 0 4px 0 8px;
  border-bottom: 1px solid var(--grid);
}
.scroller {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  overflow: hidden auto;
  scroll-padding: 40px 0 24px;
}
.columns {
  display: grid;
  grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
}
/* A heading and a plot in turn; the top one holds what matters most. */
.plots {
  --least: var(--least-plot-height, clamp(88px, 10vh, 140px));
  flex: 1 0 auto;
  grid-auto-rows: auto minmax(var(--least), 1fr);
  grid-template-rows: auto minmax(calc(1.3 * var(--least)), 1.3fr);
}
.rulers {
  position: sticky;
  bottom: 0;
  flex: none;
  border-top: 1px solid var(--grid);
  background: var(--surface);
}
.nothing {
  grid-area: 1 / 1 / -1 / -1;
  place-self: center;
  padding: 16px;
  text-align: center;
}
</style>
