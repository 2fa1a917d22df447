<script setup lang="ts">
import { Download } from '@lucide/vue';
import { useDevicePixelRatio, useEventListener } from '@vueuse/core';
import type { ECElementEvent, EChartsOption } from 'echarts';
import { computed, onBeforeUnmount, useTemplateRef, watch } from 'vue';
import ActionMenu from '../ui/ActionMenu.vue';
import { useSize } from '../ui/useSize.ts';
import { chartTheme } from './chartTheme.ts';
import { init } from './echarts.ts';
import { saveChartItems, type Table } from './saveChart.ts';

const {
  option,
  label,
  table = undefined,
} = defineProps<{
  /** Replaced as a whole, never changed in place. */
  option: EChartsOption;
  /** Says what the chart shows, to screen readers and in the names of saved files. */
  label: string;
  /** The numbers behind it, for "Save as CSV". */
  table?: () => Table;
}>();
const emit = defineEmits<{ pick: [event: ECElementEvent] }>();

const canvas = useTemplateRef<HTMLElement>('canvas');
const { width, height } = useSize(canvas);
const { pixelRatio } = useDevicePixelRatio();
/** What ECharts takes only when it starts. Left to itself it keeps the pixel ratio that the page was loaded with. */
const setup = computed(() => ({ theme: chartTheme(), devicePixelRatio: Math.max(1, pixelRatio.value) }));
let chart: ReturnType<typeof init> | undefined;

// One watcher, so that a change of size, theme and option in one tick is drawn once. A hidden chart waits.
let drawn: { option: EChartsOption; setup: object } | undefined;
watch(
  [() => option, setup, width, height],
  () => {
    const size = { width: Math.floor(width.value), height: Math.floor(height.value) };
    if (!canvas.value || size.width === 0 || size.height === 0) return;
    if (!chart || drawn?.setup !== setup.value) {
      chart?.dispose();
      chart = init(canvas.value, setup.value.theme, { ...size, devicePixelRatio: setup.value.devicePixelRatio });
      chart.on('click', (event) => emit('pick', event as unknown as ECElementEvent));
      drawn = undefined;
    }
    if (chart.getWidth() !== size.width || chart.getHeight() !== size.height) chart.resize(size);
    if (drawn?.option !== option) chart.setOption(option, { notMerge: true });
    drawn = { option, setup: setup.value };
  },
  { flush: 'post' },
);
// A canvas comes back blank after the graphics process has restarted. The event does not bubble.
useEventListener(canvas, 'contextrestored', () => chart?.getZr().refresh(), { capture: true });
onBeforeUnmount(() => chart?.dispose());

const items = computed(() =>
  saveChartItems(label, () => ({ option, width: width.value, height: height.value }), table),
);
</script>

<template>
  <div class="chart">
    <div ref="canvas" class="canvas" role="img" :aria-label="label" />
    <div class="save">
      <ActionMenu :label="`Save: ${label}`" :icon="Download" :items="items" />
    </div>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  min-width: 0;
}
.canvas {
  position: absolute !important;
  inset: 0;
  overflow: hidden;
}
.save {
  position: absolute;
  top: 0;
  right: 0;
}
</style>
