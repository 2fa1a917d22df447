<script setup lang="ts">
import { Pause, Play, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed } from 'vue';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import type { Instant } from '../../src-core/time/Instant.ts';
import type { SharedAxis } from '../plots/SharedAxis.ts';
import { zoomBy } from '../plots/zoom.ts';
import { PLAY_SPEEDS, useCursorStore } from '../stores/useCursorStore.ts';
import UiButton from '../ui/UiButton.vue';
import UiSelect from '../ui/UiSelect.vue';

const { start } = defineProps<{
  start?: Instant;
  axis: SharedAxis;
  /** Beside many lanes it takes more lines, and leaves them more width. */
  narrow?: boolean;
}>();
const cursor = useCursorStore();

const SPEEDS = PLAY_SPEEDS.map((value) => ({ value, label: `${value}×` }));
const decimals = computed(() => {
  const length = cursor.visible.to - cursor.visible.from;
  return length < 10 ? 2 : length < 1000 ? 1 : 0;
});
const clock = computed(() => start && `${start.plus(cursor.time).toText()}\u00a0UTC`);
</script>

<template>
  <div class="controls" :class="{ narrow }">
    <div class="toolbar">
      <UiButton
        :icon="cursor.playing ? Pause : Play"
        :label="cursor.playing ? 'Pause' : 'Play'"
        :disabled="cursor.duration === 0"
        @click="cursor.togglePlay"
      />
      <UiSelect v-model="cursor.speed" :options="SPEEDS" label="Speed" />
      <UiButton variant="quiet" :icon="ZoomIn" label="Zoom the timeline in" @click="zoomBy(axis, 1 / 4)" />
      <UiButton
        variant="quiet"
        :icon="ZoomOut"
        label="Zoom the timeline out"
        title="Zoom out. Double-click a lane to show it all."
        :disabled="!cursor.zoom"
        @click="zoomBy(axis, 4)"
      />
    </div>
    <p>
      <strong>{{ cursor.time.toFixed(decimals) }} s</strong>
      <span class="muted"> of {{ formatSeconds(cursor.duration) }}</span>
    </p>
    <p class="muted clock">{{ clock }}</p>
  </div>
</template>

<style scoped>
.controls {
  --control-height: 24px;
  flex: none;
  width: 150px;
  font-variant-numeric: tabular-nums;
  line-height: 1.3;
  white-space: nowrap;
}
.narrow {
  width: 98px;
}
.narrow p > *,
.narrow .clock {
  display: block;
  white-space: normal;
}
.toolbar {
  flex-wrap: wrap;
  gap: 2px;
  margin-bottom: 4px;
}
strong {
  font-weight: 600;
}
.select {
  width: 68px;
  margin-left: 2px;
}
.clock {
  font-size: 10.5px;
}
</style>
