<script setup lang="ts">
import { computed } from 'vue';
import { histogram } from '../../../src-core/campaign/histogram.ts';
import { formatNumber } from '../../../src-core/math/formatQuantity.ts';

const BINS = 21;

const { values, column } = defineProps<{ values: Float64Array; column: string }>();

/** Which of the dispersion's numbers this is. */
const part = computed(() => (column.includes('inclination') ? 'incl.' : (/(\[\d+\])+$/.exec(column)?.[0] ?? '')));

const shape = computed(() => {
  const [min, max] = [Math.min(...values), Math.max(...values)];
  const counts = histogram(
    values.map((value) => value - min),
    (max - min) / BINS || 1,
    BINS,
  );
  // Enough digits to tell the two ends apart.
  const digits = Math.min(7, 2 + Math.max(0, Math.ceil(Math.log10(Math.max(-min, max) / (max - min || 1)) || 0)));
  return {
    ends: [min, max].map((end) => formatNumber(end, digits)),
    heights: counts.map((count) => count / Math.max(...counts)),
  };
});
</script>

<template>
  <figure class="preview" :title="`${values.length} draws of ${column}`">
    <svg :viewBox="`0 0 ${BINS} 1`" preserveAspectRatio="none" aria-hidden="true">
      <rect
        v-for="(height, bin) in shape.heights"
        :key="bin"
        :x="bin + 0.08"
        :y="1 - height"
        width="0.84"
        :height="height"
      />
    </svg>
    <figcaption class="muted">
      <span>{{ shape.ends[0] }}</span><span class="ellipsis">{{ part }}</span
      ><span>{{ shape.ends[1] }}</span>
    </figcaption>
  </figure>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  height: 34px;
  border-bottom: 1px solid var(--border);
  fill: color-mix(in srgb, var(--accent) 65%, transparent);
}
figcaption {
  display: flex;
  justify-content: space-between;
  gap: 3px;
  white-space: nowrap;
  font-size: 10.5px;
  font-variant-numeric: tabular-nums;
}
</style>
