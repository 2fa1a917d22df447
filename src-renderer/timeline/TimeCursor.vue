<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { roundStep, ticksWithin } from '../../src-core/presentation/plot/verticalScale.ts';
import { formatNumber, formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import { placeOf, stepOf } from './placement.ts';

const TICK_SPACING_PX = 64;

const cursor = useCursorStore();
const { width } = useElementSize(useTemplateRef('track'));

const leftOf = (t: number): string => placeOf({ from: t, to: t }, cursor.duration || 1).left;
/** None so near the end that its number would not fit. */
const ticks = computed(() => {
  if (cursor.duration === 0 || width.value === 0) return [];
  const room = (cursor.duration * TICK_SPACING_PX) / width.value;
  return ticksWithin([0, cursor.duration - room / 2], roundStep(room));
});

function nudge(direction: 1 | -1, { shiftKey }: KeyboardEvent): void {
  cursor.seek(cursor.time + direction * stepOf(cursor.duration) * (shiftKey ? 10 : 1));
}
</script>

<template>
  <div ref="track" class="track">
    <span v-for="t in ticks" :key="t" class="muted tick" :style="{ left: leftOf(t) }" aria-hidden="true">
      {{ formatNumber(t) }}
    </span>
    <span
      v-if="cursor.zoom"
      class="zoomed"
      :style="placeOf({ from: cursor.zoom[0], to: cursor.zoom[1] }, cursor.duration)"
    />
    <input
      type="range"
      aria-label="Time"
      min="0"
      step="any"
      :max="cursor.duration"
      :value="cursor.time"
      :aria-valuetext="formatSeconds(cursor.time)"
      :disabled="cursor.duration === 0"
      @input="cursor.seek(($event.target as HTMLInputElement).valueAsNumber)"
      @keydown.left.prevent="nudge(-1, $event)"
      @keydown.right.prevent="nudge(1, $event)"
      @keydown.space.prevent="cursor.togglePlay"
    />
  </div>
  <div class="across" aria-hidden="true">
    <span :style="{ left: leftOf(cursor.time) }" />
  </div>
</template>

<style scoped>
.track {
  position: relative;
  height: 22px;
  background: linear-gradient(var(--border), var(--border)) 0 14px / 100% 4px no-repeat;
}
.tick {
  position: absolute;
  top: 0;
  height: 14px;
  padding-left: 4px;
  border-left: 1px solid var(--border);
  font-size: 10px;
  line-height: 11px;
}
.zoomed {
  position: absolute;
  top: 14px;
  height: 4px;
  background: var(--accent);
}
/* Wider than the track by one thumb, so that the thumb's centre runs from end to end. */
input {
  position: absolute;
  z-index: 3;
  left: -6px;
  width: calc(100% + 12px);
  height: 100%;
  margin: 0;
  padding-top: 10px;
  outline: none;
  background: none;
  appearance: none;
  cursor: pointer;
}
input::-webkit-slider-thumb {
  width: 12px;
  height: 12px;
  border-radius: 50%;
  background: var(--text);
  appearance: none;
}
input::-moz-range-thumb {
  width: 12px;
  height: 12px;
  border: 0;
  border-radius: 50%;
  background: var(--text);
}
input:focus-visible::-webkit-slider-thumb {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}
input:focus-visible::-moz-range-thumb {
  outline: 2px solid var(--accent);
}
.across {
  position: absolute;
  z-index: 2;
  inset: 16px 0 0;
  grid-column: 2;
  pointer-events: none;
}
.across span {
  position: absolute;
  width: 1px;
  height: 100%;
  background: var(--text);
}
</style>
