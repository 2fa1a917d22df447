<script setup lang="ts">
import { Pause, Play } from '@lucide/vue';
import { useIntervalFn } from '@vueuse/core';
import { computed } from 'vue';
import type { Iteration } from '../../src-core/planner/Plan.ts';
import { stageColour } from '../stores/colours.ts';
import UiButton from '../ui/UiButton.vue';

/** How many iterations have been taken; 0 is the warm start. */
const count = defineModel<number>({ required: true });
const { iterations } = defineProps<{ iterations: readonly Iteration[] }>();

const FRAME_MS = 120;
const MOST_FRAMES = 80;

const replay = useIntervalFn(
  () => {
    const next = Math.min(iterations.length, count.value + Math.ceil(iterations.length / MOST_FRAMES));
    count.value = next;
    if (next === iterations.length) replay.pause();
  },
  FRAME_MS,
  { immediate: false },
);
const playing = replay.isActive;

function togglePlay(): void {
  if (playing.value) return replay.pause();
  if (count.value === iterations.length) count.value = 0;
  replay.resume();
}

function slide(event: Event): void {
  replay.pause();
  count.value = (event.target as HTMLInputElement).valueAsNumber;
}

const place = computed(() => {
  const iteration = iterations[count.value - 1] as Iteration | undefined;
  return iteration ? `pass ${iteration.stage}, outer ${iteration.outer + 1}` : 'warm start';
});

/** Each pass's stretch of the track has that pass's colour. */
const track = computed(() => {
  const stops = [...new Set(iterations.map(({ stage }) => stage))].map((stage) => {
    const end = (100 * (iterations.findLastIndex((one) => one.stage === stage) + 1)) / iterations.length;
    return `${stageColour(stage)} 0 ${end}%`;
  });
  return stops.length > 0 ? `linear-gradient(to right, ${stops.join(', ')})` : 'var(--border)';
});
</script>

<template>
  <div class="toolbar slider">
    <UiButton
      :icon="playing ? Pause : Play"
      :disabled="iterations.length === 0"
      title="Replay how the trajectory took shape"
      class="play"
      @click="togglePlay"
    >
      {{ playing ? 'Pause' : 'Replay' }}
    </UiButton>
    <input
      type="range"
      aria-label="Iteration"
      min="0"
      :max="iterations.length"
      :value="count"
      :aria-valuetext="`${count} of ${iterations.length}, ${place}`"
      :disabled="iterations.length === 0"
      :style="{ '--track': track }"
      @input="slide"
    />
    <span class="place"
      >Iteration {{ count }} of {{ iterations.length }} <span class="muted">· {{ place }}</span></span
    >
  </div>
</template>

<style scoped>
.slider {
  --control-height: 24px;
  gap: 10px;
  padding: 5px 10px;
}
.play {
  width: 78px;
}
input {
  flex: 1;
  min-width: 60px;
  height: 20px;
  margin: 0;
  appearance: none;
  background: var(--track) center / calc(100% - 14px) 4px no-repeat;
  cursor: pointer;
}
input::-webkit-slider-thumb {
  width: 14px;
  height: 14px;
  border: 2px solid var(--surface);
  border-radius: 50%;
  appearance: none;
  background: var(--text);
}
.place {
  min-width: 236px;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
</style>
