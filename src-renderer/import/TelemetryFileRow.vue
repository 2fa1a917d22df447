<script setup lang="ts">
import { watchEffect } from 'vue';
import type { RecognisedTelemetry } from '../../src-core/readers/recogniseFile.ts';
import type { TableChoices } from '../../src-core/readers/tables/choices.ts';
import ProblemList from '../ui/ProblemList.vue';
import PreviewPlot from './PreviewPlot.vue';
import { previewOfChannel } from './previews.ts';
import TableChoicesPanel from './TableChoicesPanel.vue';
import { useChoices, type OpenedFile } from './useChoices.ts';

export interface ReadTelemetry {
  readonly found: RecognisedTelemetry;
  readonly choices: TableChoices;
}

const { opened } = defineProps<{ opened: OpenedFile }>();
/** With nothing while the file cannot be imported. */
const emit = defineEmits<{ read: [result?: ReadTelemetry] }>();

const { choices, found, reading, problems, isStale } = useChoices(opened);
watchEffect(() =>
  emit(
    'read',
    found.value.kind === 'telemetry' && !isStale.value ? { found: found.value, choices: choices.value } : undefined,
  ),
);
</script>

<template>
  <section :aria-label="opened.file.name">
    <h3 class="ellipsis" :title="opened.file.name">{{ opened.file.name }}</h3>
    <template v-if="found.kind === 'telemetry'">
      <PreviewPlot
        v-for="channel in found.channels"
        :key="channel.id"
        :preview="previewOfChannel(channel)"
        :height="40"
      />
      <ProblemList :problems="found.warnings" tone="warning" />
    </template>
    <ProblemList :problems="problems" />
    <TableChoicesPanel v-if="reading" v-model="choices" :reading="reading" :is-refused="problems.length > 0" />
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}
h3 {
  margin: 0;
  font-size: inherit;
}
</style>
