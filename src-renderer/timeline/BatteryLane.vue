<script setup lang="ts">
import { computed } from 'vue';
import type { History } from '../../src-core/history/History.ts';
import { formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { intervalAt } from '../../src-core/math/intervalAt.ts';
import { IN_WATT_HOURS } from '../../src-core/math/units.ts';
import type { Viewport } from './placement.ts';
import TimelineLane from './TimelineLane.vue';

const { history, power, view } = defineProps<{
  history: History;
  power: { readonly battery_Wh: number; readonly min_share: number };
  view: Viewport;
}>();

/** The share of the capacity under each pixel: the least there, so that no dip is lost. */
const shares = computed(() => {
  const { t, signals } = history;
  const charge = signals.battery ?? [];
  const timeAt = (pixel: number): number => view.from + ((view.to - view.from) * pixel) / view.pixels;
  return Array.from({ length: Math.ceil(view.pixels) + 1 }, (_, pixel) => {
    const from = Math.min(timeAt(pixel), t[t.length - 1]);
    const row = intervalAt(t, from);
    let least = charge[row] + (((charge[row + 1] - charge[row]) * (from - t[row])) / (t[row + 1] - t[row]) || 0);
    for (let i = row + 1; t[i] < timeAt(pixel + 1); i++) least = Math.min(least, charge[i]);
    return least / (power.battery_Wh * IN_WATT_HOURS.size);
  });
});
const outline = computed(
  () =>
    `0,1 ${shares.value.map((share, x) => `${x},${(1 - share).toFixed(3)}`).join(' ')} ${shares.value.length - 1},1`,
);
const least = computed(() => Math.min(...shares.value));
const text = computed(
  () =>
    `Battery: down to ${formatQuantity(100 * least.value, '%')}, and the limit is ${formatQuantity(100 * power.min_share, '%')}`,
);
</script>

<template>
  <TimelineLane label="Battery" :height="18">
    <svg
      :viewBox="`0 0 ${view.pixels} 1`"
      preserveAspectRatio="none"
      role="img"
      :aria-label="text"
      :class="least < power.min_share ? 'bad' : 'good'"
    >
      <title>{{ text }}</title>
      <polygon :points="outline" />
      <line v-if="power.min_share > 0" x1="0" :x2="view.pixels" :y1="1 - power.min_share" :y2="1 - power.min_share" />
    </svg>
  </TimelineLane>
</template>

<style scoped>
svg {
  width: 100%;
  height: 100%;
  border-radius: 3px;
  background: var(--raised);
}
polygon {
  fill: color-mix(in srgb, var(--tone) 36%, var(--surface));
}
line {
  stroke: var(--bad);
  stroke-dasharray: 3 3;
  vector-effect: non-scaling-stroke;
}
</style>
