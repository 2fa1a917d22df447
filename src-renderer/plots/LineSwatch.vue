<script setup lang="ts">
import type { Stroke } from '../../src-core/presentation/plot/Plot.ts';

const { stroke } = defineProps<{ stroke: Stroke }>();

const PATTERNS = { solid: undefined, dashed: '5 3', dotted: '2 2' };
</script>

<template>
  <svg class="swatch" width="13" height="8" aria-hidden="true">
    <path
      d="M0 4h13"
      :stroke="stroke.colour"
      :stroke-width="stroke.faint ? 1.5 : 3"
      :stroke-dasharray="PATTERNS[stroke.dash ?? 'solid']"
      :opacity="stroke.faint ? 0.6 : 1"
    />
  </svg>
</template>

<style scoped>
.swatch {
  flex: none;
}
</style>
