<script setup lang="ts">
import { History, X } from '@lucide/vue';
import FigureTable from '../plots/FigureTable.vue';
import LineSwatch from '../plots/LineSwatch.vue';
import ToneIcon from '../ui/ToneIcon.vue';
import UiButton from '../ui/UiButton.vue';
import { useCompareStore } from './useCompareStore.ts';
import type { ShownEntry } from './useEntries.ts';

defineProps<{ entries: readonly ShownEntry[]; /** Offers to restore each run’s settings. */ restores: boolean }>();
const MOST_WITH_TWO_LINES = 4;

const compare = useCompareStore();

/** A saved table has no marks, so there the words open with the answer. */
const verdictText = ({ verdict: { tone, text } }: ShownEntry): string =>
  tone ? `${tone === 'good' ? 'Passed' : 'Not passed'}: ${text}` : text;
</script>

<template>
  <FigureTable
    :rows="entries"
    label="Figures compared"
    heading="Run"
    :verdict="{ heading: 'Verdict', of: verdictText }"
    :verdict-below="entries.length <= MOST_WITH_TWO_LINES"
    marks-best
  >
    <template #name="{ row }">
      <span class="toolbar run">
        <LineSwatch :stroke="row" />
        <ToneIcon v-if="row.verdict.tone" class="tone" :tone="row.verdict.tone" :title="row.verdict.text" />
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
    <template #verdict="{ row }"
      ><span class="ellipsis words" :title="row.verdict.text">{{ row.verdict.text }}</span></template
    >
  </FigureTable>
</template>

<style scoped>
.run {
  gap: 0;
}
.run .ellipsis {
  margin: 0 4px 0 6px;
}
.tone {
  margin-left: 6px;
}
.words {
  display: block;
  max-width: calc(100cqw - 40px);
}
</style>
