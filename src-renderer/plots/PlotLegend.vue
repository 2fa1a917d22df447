<script setup lang="ts">
import { computed } from 'vue';
import { formatReading } from '../../src-core/presentation/plot/formatTick.ts';
import LineSwatch from './LineSwatch.vue';
import type { Plot } from '../../src-core/presentation/plot/Plot.ts';
import type { SharedAxis } from './SharedAxis.ts';
import { useSpotlight } from './spotlight.ts';
import { readAt } from './visiblePoints.ts';

/** Names a plot's curves and reads each at the cursor. */
const { plot, axis } = defineProps<{ plot: Plot; axis: SharedAxis }>();

/** More than this would crowd out the plot; the pointer still reads them. */
const MOST_ENTRIES = 8;

const spotlightOn = useSpotlight();
const curves = computed(() => plot.curves.filter(({ role, faint }) => !role && !faint));
const entries = computed(() =>
  (curves.value.length > MOST_ENTRIES ? [] : curves.value)
    .map((curve) => ({
      curve,
      name: curve.shortLabel ?? curve.label,
      value: readAt(curve.samples, axis.cursor, curve.held) / plot.unit.size,
    }))
    .filter(({ name, value }) => name || !Number.isNaN(value)),
);
</script>

<template>
  <ul class="legend">
    <li v-for="({ curve, name, value }, i) in entries" :key="i" :title="curve.label" v-on="spotlightOn(curve.label)">
      <LineSwatch :stroke="curve" />
      <span v-if="name" class="name">{{ name }}</span>
      <span class="reading">{{ formatReading(value) }}</span>
    </li>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  flex-wrap: wrap;
  min-width: 0;
  margin: 0;
  padding: 0;
  font-size: 11px;
  line-height: 16px;
  list-style: none;
}
li {
  display: flex;
  align-items: center;
  gap: 3px;
  max-width: 100%;
  white-space: nowrap;
}
.name {
  overflow: hidden;
  color: var(--muted);
  text-overflow: ellipsis;
}
/* A fixed width and its own layout, so that playing does not move the plots. */
.reading {
  flex: none;
  width: 51px;
  height: 16px;
  contain: size layout;
  font-weight: 500;
  font-variant-numeric: tabular-nums;
}
</style>
