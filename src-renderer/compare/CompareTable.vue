<script setup lang="ts">
import { History, X } from '@lucide/vue';
import FigureTable from '../plots/FigureTable.vue';
import LineSwatch from '../plots/LineSwatch.vue';
import ToneIcon from '../ui/ToneIcon.vue';
import UiButton from '../ui/UiButton.vue';
import { useCompareStore } from './useCompareStore.ts';
import type { ShownEntry } from './useEntries.ts';

defineProps<{ entries: readonly ShownEntry[]; /** Offers to restore each run’s settings. */ restores: boolean }>();
const compare = useCompareStore();
</script>

<template>
  <FigureTable
    :rows="entries"
    label="Figures compared"
    heading="Run"
    :verdict="{ heading: 'Result', of: ({ result }) => result }"
    marks-best
  >
    <template #name="{ row }">
      <span class="toolbar run">
        <LineSwatch :stroke="row" />
        <span class="ellipsis spacer" :title="row.label">{{ row.label }}</span>
        <UiButton
          v-if="restores && row.run"
          variant="quiet"
          :icon="History"
          :label="`Restore the settings of ${row.label}`"
          @click="compare.restore(row.run)"
        />
        <UiButton variant="quiet" :icon="X" :label="`Leave out ${row.label}`" @click="compare.toggle(row.choice)" />
      </span>
    </template>
    <template #verdict="{ row: { result, verdict } }">
      <span class="toolbar" :title="verdict?.text">
        <ToneIcon v-if="verdict" :tone="verdict.tone" />
        <span :class="{ words: verdict }">{{ result }}</span>
      </span>
    </template>
  </FigureTable>
</template>

<style scoped>
.run {
  gap: 0;
}
.run .ellipsis {
  margin: 0 4px 0 6px;
}
/* In a narrow pane the mark stands for the words. */
@container (width < 860px) {
  .words {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
}
</style>
