<script setup lang="ts">
import { useElementVisibility } from '@vueuse/core';
import { computed, onMounted, useTemplateRef } from 'vue';
import type { Plot } from '../../src-core/presentation/plot/Plot.ts';
import { themeColours } from '../stores/colours.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import type { MenuItem } from '../ui/MenuItem.ts';
import { useSize } from '../ui/useSize.ts';
import LineSwatch from './LineSwatch.vue';
import type { Mark } from './Mark.ts';
import PlotArea from './PlotArea.vue';
import PlotCanvas from './PlotCanvas.vue';
import { savePlotItems } from './plotFigure.ts';
import PlotLegend from './PlotLegend.vue';
import { MARGIN, plotMarks } from './plotMarks.ts';
import type { SharedAxis } from './SharedAxis.ts';
import { spotlight } from './spotlight.ts';
import { useLogScales } from './useLogScales.ts';
import { visibleRange } from './zoom.ts';

const { plot, axis, leading } = defineProps<{
  plot: Plot;
  axis: SharedAxis;
  /** It is in the top row. */
  leading: boolean;
}>();

const body = useTemplateRef<HTMLElement>('body');
const size = useSize(body);
const inView = useElementVisibility(body);
// The observer's first report comes a frame or two later, and a new plot would be blank until then.
onMounted(() => (inView.value = (body.value?.getBoundingClientRect().top ?? Infinity) < window.innerHeight));
const { isLog, toggleLog } = useLogScales();
const log = computed(() => isLog(plot));
const spotlit = computed(() => plot.curves.find(({ label }) => label === spotlight.value)?.label);

// A plot that is scrolled out of view keeps its last picture, and catches up when it returns.
const picture = computed<{ marks: Mark[]; width: number; height: number } | undefined>((last) => {
  const [width, height] = [size.width.value, size.height.value];
  const { left, right, top, bottom } = MARGIN;
  const area = { x: left, y: top, width: width - left - right, height: height - top - bottom };
  if (!inView.value || area.width <= 0 || area.height <= 0) return last;
  const view = { range: visibleRange(axis), whole: axis.whole, log: log.value, namesMarkers: leading };
  return { marks: plotMarks(plot, { ...view, area, spotlit: spotlit.value }), width, height };
});

const companion = computed(() => {
  const curve = plot.curves.find(({ role }) => role);
  return curve && { ...curve, colour: themeColours().muted };
});

const items = computed((): MenuItem[] => [
  ...savePlotItems(plot.title, () => [plot], axis, isLog),
  ...(plot.log === undefined
    ? []
    : [{ label: 'Logarithmic scale', checked: log.value, startsGroup: true, run: () => toggleLog(plot) }]),
]);
</script>

<template>
  <figure class="plot" :aria-label="plot.title">
    <figcaption>
      <span class="toolbar name">
        <span class="ellipsis title" :title="plot.title">{{ plot.title }}</span>
        <span v-if="plot.unit.unit" class="muted">({{ plot.unit.unit }})</span>
        <span v-if="companion" class="toolbar muted companion"
          ><LineSwatch :stroke="companion" />{{ companion.role }}</span
        >
        <span v-if="plot.bands?.length" class="toolbar muted companion"><i class="band" />required</span>
      </span>
      <PlotLegend :plot="plot" :axis="axis" />
      <span class="actions"><ActionMenu :items="items" :label="`Options: ${plot.title}`" /></span>
    </figcaption>
    <div ref="body" class="body">
      <PlotCanvas v-if="picture" class="chart" v-bind="picture" :aria-label="`${plot.title} against ${axis.name}`" />
      <PlotArea :plot="plot" :axis="axis" />
    </div>
  </figure>
</template>

<style scoped>
/* Plots side by side share their rows, so that a longer legend does not put them out of line. */
.plot {
  display: grid;
  grid-row: span 2;
  grid-template: subgrid / minmax(0, 1fr);
}
figcaption {
  position: relative;
  display: flex;
  flex-wrap: wrap;
  align-content: start;
  align-items: center;
  gap: 0 10px;
  padding: 6px 28px 0 10px;
}
.title {
  font-weight: 600;
}
.name {
  gap: 4px;
  max-width: 100%;
  font-size: 12px;
  line-height: 16px;
  white-space: nowrap;
}
.companion {
  gap: 3px;
  margin-left: 6px;
  font-size: 11px;
}
.band {
  width: 11px;
  height: 9px;
  border-top: 1.5px solid var(--accent);
  background: color-mix(in srgb, var(--accent) 20%, transparent);
}
.actions {
  --control-height: 20px;
  position: absolute;
  top: 4px;
  right: 6px;
}
.body {
  position: relative;
  overflow-x: clip;
}
.body > .chart {
  position: absolute;
  inset: 0;
}
</style>
