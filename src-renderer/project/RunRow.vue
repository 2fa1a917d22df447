<script lang="ts">
const DATE_AND_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
</script>

<script setup lang="ts">
import { History } from '@lucide/vue';
import { computed } from 'vue';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { verdictOf } from '../../src-core/run/verdictOf.ts';
import { deleteRun, renameRun, runMenu, showRun } from '../actions/runActions.ts';
import { identifyFromRun } from '../import/identifyFromRun.ts';
import { runColour } from '../stores/colours.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import ColourSwatch from '../ui/ColourSwatch.vue';
import type { MenuItem } from '../ui/MenuItem.ts';
import ToneIcon from '../ui/ToneIcon.vue';
import { keyFigureOf } from './keyFigureOf.ts';
import TreeRow from './TreeRow.vue';

const { run } = defineProps<{ run: RunInfo }>();

const project = useProjectStore();
const isSelected = computed(() => run.id === project.run?.id);
const isOutOfDate = computed(() => project.isOutOfDate(run));
const verdict = computed(() => verdictOf(run));
const tooltip = computed(() => {
  const stale = isOutOfDate.value ? '\nOut of date: the scenario has changed since.' : '';
  return `${run.name}, ${DATE_AND_TIME.format(new Date(run.createdAt))}\n${verdict.value.text}${stale}`;
});

function menu(): MenuItem[] {
  const identify = { label: 'Identify the model…', run: () => identifyFromRun(run.id) };
  return [...(run.kind === 'telemetry' ? [identify] : []), ...runMenu(run)];
}
</script>

<template>
  <TreeRow
    :level="2"
    :selected="isSelected"
    :title="tooltip"
    :note="run.note"
    :menu="menu"
    @click="showRun(run)"
    @dblclick="renameRun(run)"
    @keydown.enter.space.exact.prevent="showRun(run)"
    @keydown.f2="renameRun(run)"
    @keydown.delete="deleteRun(run)"
  >
    <ColourSwatch :colour="runColour(run.id)" />
    <span class="spacer run">
      <span class="ellipsis" :class="{ muted: isOutOfDate }">{{ run.name }}</span>
      <span class="muted figure">{{ keyFigureOf(run) }}</span></span
    >
    <template #end>
      <History v-if="isOutOfDate" class="muted" :size="12" aria-label="out of date" />
      <ToneIcon :tone="verdict.tone" :size="13" />
    </template>
  </TreeRow>
</template>

<style scoped>
/* Where there is no room for both, the figure wraps out of sight. */
.run {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 6px;
  min-width: 0;
  height: 18px;
  overflow: hidden;
  line-height: 18px;
}
.figure {
  font-size: 11px;
  white-space: nowrap;
}
</style>
