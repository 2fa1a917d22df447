<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import type { PieceSummary } from '../../src-core/planner/Plan.ts';
import UiButton from '../ui/UiButton.vue';
import UiSelect from '../ui/UiSelect.vue';

const index = defineModel<number>({ required: true });
const { pieces } = defineProps<{ pieces: readonly PieceSummary[] }>();

const options = computed(() =>
  pieces.map(({ from, to, reused }, value) => ({
    value,
    label: `Piece ${value + 1} of ${pieces.length}: ${formatSeconds(from)} to ${formatSeconds(to)}${reused ? ', reused' : ''}`,
  })),
);
</script>

<template>
  <div class="toolbar pieces">
    <UiButton variant="quiet" :icon="ChevronLeft" label="Previous piece" :disabled="index === 0" @click="index--" />
    <UiSelect :model-value="index" :options="options" label="Piece" @update:model-value="index = $event ?? 0" />
    <UiButton
      variant="quiet"
      :icon="ChevronRight"
      label="Next piece"
      :disabled="index === pieces.length - 1"
      @click="index++"
    />
    <span class="muted ellipsis spacer">The replay and the convergence are those of the piece at the time cursor.</span>
  </div>
</template>

<style scoped>
.pieces {
  --control-height: 24px;
  gap: 4px;
  padding: 5px 10px 0 6px;
  font-size: 12px;
}
</style>
