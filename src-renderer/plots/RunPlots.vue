<script setup lang="ts">
import { computed } from 'vue';
import { traceOfRun } from '../../src-core/presentation/plot/runTraces.ts';
import type { HistoryRun } from '../../src-core/run/Run.ts';
import { runColour } from '../stores/colours.ts';
import PlotStack from './PlotStack.vue';

const { run } = defineProps<{ run: HistoryRun }>();

const colour = computed(() => runColour(run.id));
const traces = computed(() => [traceOfRun(run, colour.value)]);
</script>

<template>
  <PlotStack :traces="traces" name="Run plots" alone />
</template>
