<script setup lang="ts">
import { computed } from 'vue';
import { themeColours } from '../theme/colours.ts';
import { formatReading } from '../../src-core/formats/plot/formatTick.ts';
import LineSwatch from './LineSwatch.vue';
import type { Plot } from '../../src-core/formats/plot/Plot.ts';
import type { SharedAxis } from './SharedAxis.ts';
import { readAt } from './visiblePoints.ts';

/** Names a plot's curves and reads each at the cursor. */
const { plot, axis } = defineProps<{ plot: Plot; axis: SharedAxis }>();

const entries = computed(() =>
  plot.curves
    .filter(({ role }) => !role)
    .map((curve) => ({
      curve,
      name: curve.shortLabel ?? curve.label,
      value: readAt(curve.samples, axis.cursor, curve.held) / plot.unit.size,
    }))
    .filter(({ name, value }) => name || !Number.isNaN(value)),
);
const companion = computed(() => plot.curves.find(({ role }) => role));
</script>

<template>
  <ul class="legend">
    <li v-for="({ curve, name, value }, i) in entries" :key="i" :title="curve.label">
      <LineSwatch :stroke="curve" />
      <span v-if="name" class="name">{{ name }}</span>
      <span class="reading">{{ formatReading(value) }}</span>
    </li>
    <li v-if="companion">
      <LineSwatch :stroke="{ ...companion, colour: themeColours().muted }" />
      <span class="name">{{ companion.role }}</span>
    </li>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 0 4px;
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
  width: 52px;
  height: 16px;
  contain: size layout;
  font-variant-numeric: tabular-nums;
}
</style>
