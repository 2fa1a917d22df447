<script setup lang="ts">
import { X } from '@lucide/vue';
import FigureTable from '../plots/FigureTable.vue';
import LineSwatch from '../plots/LineSwatch.vue';
import ToneIcon from '../ui/ToneIcon.vue';
import UiButton from '../ui/UiButton.vue';
import { useCompareStore } from './useCompareStore.ts';
import type { ShownEntry } from './useEntries.ts';

defineProps<{ entries: readonly ShownEntry[] }>();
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
      <span class="toolbar">
        <LineSwatch :stroke="row" />
        <span class="ellipsis spacer" :title="row.label">{{ row.label }}</span>
        <UiButton variant="quiet" :icon="X" :label="`Leave out ${row.label}`" @click="compare.toggle(row.choice)" />
      </span>
    </template>
    <template #verdict="{ row: { result, verdict } }">
      <span class="toolbar" :title="verdict?.text"><ToneIcon v-if="verdict" :tone="verdict.tone" />{{ result }}</span>
    </template>
  </FigureTable>
</template>
