<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { formatReading, formatTick } from '../../src-core/presentation/plot/formatTick.ts';
import LineSwatch from './LineSwatch.vue';
import type { Plot } from '../../src-core/presentation/plot/Plot.ts';
import type { SharedAxis } from './SharedAxis.ts';
import { MARGIN } from './plotMarks.ts';
import { useAxisGestures } from './useAxisGestures.ts';
import { readAt } from './visiblePoints.ts';
import { visibleRange } from './zoom.ts';

/** Lies over a chart and holds all that moves, so that the chart is not drawn again for cursor or pointer. */
const { plot, axis } = defineProps<{ plot: Plot; axis: SharedAxis }>();

const MOST_ROWS = 12;
const inset = `${MARGIN.top}px ${MARGIN.right}px ${MARGIN.bottom}px ${MARGIN.left}px`;

const area = useTemplateRef<HTMLElement>('area');
const { hover, selection } = useAxisGestures(area, () => axis);

const range = computed(() => visibleRange(axis));
const share = (value: number): number => (value - range.value[0]) / (range.value[1] - range.value[0]);
const percent = (value: number): string => `${100 * share(value)}%`;

/** To a thousandth of what is in view. */
function describe(value: number): string {
  const step = 10 ** Math.floor(Math.log10((range.value[1] - range.value[0]) / 200));
  return axis.describe(formatTick(Math.round(value / step) * step));
}

const tip = computed(() => {
  const at = hover.value;
  if (at === null || !area.value) return undefined;
  const rows = plot.curves
    .map((curve) => ({ curve, value: readAt(curve.samples, at, curve.held) / plot.unit.size }))
    .filter(({ value }) => !Number.isNaN(value));
  // Fixed to the window, so that the scrolling stack does not clip it; clear of this plot, where there is more room.
  const { left, width, top, bottom } = area.value.getBoundingClientRect();
  const x = left + share(at) * width;
  const style = {
    ...(share(at) < 0.5 ? { left: `${x + 12}px` } : { right: `${innerWidth - x + 12}px` }),
    ...(top < innerHeight / 2 ? { top: `${bottom + 4}px` } : { bottom: `${innerHeight - top + 4}px` }),
  };
  const section = plot.markers.findLast((marker) => marker.label && marker.at <= at)?.label;
  return { at, style, section, rows: rows.slice(0, MOST_ROWS), more: rows.length - MOST_ROWS };
});
</script>

<template>
  <div
    ref="area"
    class="area"
    :style="{ inset }"
    role="slider"
    tabindex="0"
    :aria-label="`Cursor on ${plot.title}`"
    :aria-valuemin="axis.extent[0]"
    :aria-valuemax="axis.extent[1]"
    :aria-valuenow="axis.cursor"
    :aria-valuetext="describe(axis.cursor)"
    :data-range="range.join(' ')"
  >
    <div
      v-if="share(axis.cursor) >= 0 && share(axis.cursor) <= 1"
      class="cursor"
      :style="{ left: percent(axis.cursor) }"
    />
    <div
      v-if="selection"
      class="selection"
      :style="{ left: percent(selection[0]), right: `calc(100% - ${percent(selection[1])})` }"
    />
    <template v-if="tip">
      <div class="hairline" :style="{ left: percent(tip.at) }" />
      <Teleport to="body">
        <div class="tip" role="tooltip" :style="tip.style">
          <div class="when">
            {{ describe(tip.at) }} <span v-if="tip.section">· {{ tip.section }}</span>
          </div>
          <div v-for="({ curve, value }, i) in tip.rows" :key="i" class="row">
            <LineSwatch :stroke="curve" />
            <span class="name">{{ curve.label || plot.title }}</span>
            {{ formatReading(value) }}{{ /^(°|$)/.test(plot.unit.unit) ? '' : ' ' }}{{ plot.unit.unit }}
          </div>
          <div v-if="tip.more > 0" class="name">and {{ tip.more }} more</div>
        </div>
      </Teleport>
    </template>
  </div>
</template>

<style scoped>
.area {
  position: absolute;
  cursor: crosshair;
  touch-action: pan-y;
  user-select: none;
}
.cursor,
.hairline,
.selection {
  position: absolute;
  top: 0;
  bottom: 0;
}
.cursor {
  width: 11px;
  margin-left: -5px;
  background: linear-gradient(var(--text), var(--text)) center / 1px 100% no-repeat;
  cursor: ew-resize;
}
.cursor::before {
  position: absolute;
  bottom: -5px;
  left: 1.5px;
  width: 8px;
  height: 6px;
  background: var(--text);
  clip-path: polygon(50% 0, 100% 100%, 0 100%);
  content: '';
}
.hairline {
  border-left: 1px dotted var(--muted);
  pointer-events: none;
}
.selection {
  border-inline: 1px solid var(--accent);
  background: color-mix(in srgb, var(--accent) 16%, transparent);
}
.tip {
  position: fixed;
  z-index: 20;
  max-width: 320px;
  padding: 6px 8px;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--surface);
  box-shadow: 0 4px 14px rgb(0 0 0 / 22%);
  font-size: 11px;
  font-variant-numeric: tabular-nums;
  line-height: 16px;
  white-space: nowrap;
  pointer-events: none;
}
.when {
  overflow: hidden;
  font-weight: 600;
  text-overflow: ellipsis;
}
.when span,
.name {
  color: var(--muted);
  font-weight: 400;
}
.row {
  display: flex;
  align-items: center;
  gap: 6px;
}
.name {
  flex: 1;
  overflow: hidden;
  padding-right: 8px;
  text-overflow: ellipsis;
}
</style>
