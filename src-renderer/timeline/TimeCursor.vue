<script setup lang="ts">
import { computed } from 'vue';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import type { Instant } from '../../src-core/time/Instant.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import { isInView, placeOf, shareAt, stepOf, type Viewport } from './placement.ts';
import { CLOCK_FROM, rulerTicks } from './rulerTicks.ts';
import TimelineLane from './TimelineLane.vue';

const { view, start } = defineProps<{ view: Viewport; start?: Instant }>();
const cursor = useCursorStore();

const clockStart = computed(() => (cursor.duration > CLOCK_FROM ? start : undefined));
const ticks = computed(() => rulerTicks(view, clockStart.value));
const isSeen = computed(() => isInView({ from: cursor.time, to: cursor.time }, view));

function nudge(direction: 1 | -1, { shiftKey }: KeyboardEvent): void {
  cursor.follow(cursor.time + direction * stepOf(view) * (shiftKey ? 10 : 1));
}
</script>

<template>
  <TimelineLane :label="clockStart ? 'UTC' : 'Time (s)'" :height="22">
    <div class="track">
      <span
        v-for="{ t, label } in ticks"
        :key="t"
        class="muted tick"
        :style="{ left: `${100 * shareAt(t, view)}%` }"
        aria-hidden="true"
      >
        {{ label }}
      </span>
      <span v-if="cursor.zoom" class="zoomed" :style="placeOf(view, { from: 0, to: cursor.duration })" />
      <input
        type="range"
        aria-label="Time"
        step="any"
        :class="{ away: !isSeen }"
        :min="view.from"
        :max="view.to"
        :value="cursor.time"
        :aria-valuetext="formatSeconds(cursor.time)"
        :disabled="cursor.duration === 0"
        @pointerdown.stop
        @input="cursor.seek(($event.target as HTMLInputElement).valueAsNumber)"
        @keydown.left.prevent.stop="nudge(-1, $event)"
        @keydown.right.prevent.stop="nudge(1, $event)"
        @keydown.space.prevent="cursor.togglePlay"
      />
    </div>
  </TimelineLane>
  <span v-show="isSeen" class="across" :style="{ translate: `${shareAt(cursor.time, view) * view.pixels}px` }" />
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
/* Where the zoomed span lies in the whole. */
.zoomed {
  position: absolute;
  min-width: 3px;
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
.away {
  opacity: 0.25;
}
.across {
  position: absolute;
  z-index: 2;
  inset: 16px auto 0 0;
  width: 1px;
  background: var(--text);
  pointer-events: none;
  will-change: translate;
}
</style>
