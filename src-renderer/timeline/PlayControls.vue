<script setup lang="ts">
import { Pause, Play } from '@lucide/vue';
import { computed } from 'vue';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import type { Instant } from '../../src-core/time/Instant.ts';
import { PLAY_SPEEDS, useCursorStore } from '../stores/useCursorStore.ts';
import UiButton from '../ui/UiButton.vue';
import UiSelect from '../ui/UiSelect.vue';

const { start } = defineProps<{ start?: Instant }>();
const cursor = useCursorStore();

const SPEEDS = PLAY_SPEEDS.map((value) => ({ value, label: `${value}×` }));
const decimals = computed(() => (cursor.duration < 10 ? 2 : cursor.duration < 1000 ? 1 : 0));
const clock = computed(() => start && `${start.plus(cursor.time).toText()} UTC`);
</script>

<template>
  <div class="controls">
    <div class="toolbar">
      <UiButton
        :icon="cursor.playing ? Pause : Play"
        :label="cursor.playing ? 'Pause' : 'Play'"
        :disabled="cursor.duration === 0"
        @click="cursor.togglePlay"
      />
      <UiSelect v-model="cursor.speed" :options="SPEEDS" label="Speed" />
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
  width: 156px;
  font-variant-numeric: tabular-nums;
  line-height: 1.3;
  white-space: nowrap;
}
.toolbar {
  margin-bottom: 4px;
}
strong {
  font-weight: 600;
}
.clock {
  font-size: 11px;
}
</style>
