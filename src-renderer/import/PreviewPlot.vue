<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber, formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { seriesColour } from '../stores/colours.ts';
import type { Preview } from './previews.ts';

const SIZE = 1000;

const { preview, height = 64 } = defineProps<{ preview: Preview; height?: number }>();

const range = computed(() => {
  const values = preview.lines.flatMap((line) => line.values).filter(Number.isFinite);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return high > low ? { low, high } : { low: (low || 0) - 1, high: (low || 0) + 1 };
});
const duration = computed(() => preview.t[preview.t.length - 1] - preview.t[0]);

function pathOf(values: readonly number[]): string {
  const { low, high } = range.value;
  const point = (value: number, i: number): string =>
    `${(SIZE * (preview.t[i] - preview.t[0])) / (duration.value || 1)} ${(SIZE * (high - value)) / (high - low)}`;
  return values
    .map((value, i) =>
      Number.isFinite(value) ? `${Number.isFinite(values[i - 1]) ? 'L' : 'M'}${point(value, i)}` : '',
    )
    .join('');
}
</script>

<template>
  <figure>
    <figcaption class="muted">
      <span>{{ preview.title }}, over {{ formatSeconds(duration) }}</span>
      <span v-for="(line, i) in preview.lines" :key="i" class="key">
        <i :style="{ background: seriesColour(i) }" />{{ line.name }}
      </span>
    </figcaption>
    <div class="scale muted" aria-hidden="true">
      <span>{{ formatNumber(range.high) }}</span>
      <span>{{ formatNumber(range.low) }}</span>
    </div>
    <svg
      class="card"
      :style="{ height: `${height}px` }"
      :viewBox="`0 -30 ${SIZE} ${SIZE + 60}`"
      preserveAspectRatio="none"
      role="img"
      :aria-label="preview.title"
    >
      <path v-for="(line, i) in preview.lines" :key="i" :d="pathOf(line.values)" :stroke="seriesColour(i)" />
    </svg>
  </figure>
</template>

<style scoped>
figure {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 48px;
  gap: 2px 6px;
  margin: 0;
  font-size: 11.5px;
}
figcaption {
  display: flex;
  grid-column: 1;
  gap: 10px;
}
figcaption > :first-child {
  margin-right: auto;
}
.key i {
  display: inline-block;
  width: 10px;
  height: 2px;
  margin-right: 4px;
  vertical-align: middle;
}
.scale {
  display: grid;
  grid-area: 2 / 2;
  align-content: space-between;
  font-variant-numeric: tabular-nums;
}
svg {
  grid-area: 2 / 1;
  width: 100%;
}
path {
  fill: none;
  stroke-width: 1.3;
  vector-effect: non-scaling-stroke;
}
</style>
