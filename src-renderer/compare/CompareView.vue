<script setup lang="ts">
import { FileText, GitCompareArrows, SlidersHorizontal } from '@lucide/vue';
import { computed } from 'vue';
import ExportDialog from '../export/ExportDialog.vue';
import PlotStack from '../plots/PlotStack.vue';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { showDialog } from '../ui/dialogs.ts';
import EmptyState from '../ui/EmptyState.vue';
import ProblemList from '../ui/ProblemList.vue';
import SplitPane from '../layout/SplitPane.vue';
import UiButton from '../ui/UiButton.vue';
import ChoicePicker from './ChoicePicker.vue';
import CompareTable from './CompareTable.vue';
import SettingsTable from './SettingsTable.vue';
import SweepCharts from './SweepCharts.vue';
import SweepDialog from './SweepDialog.vue';
import { useCompareStore } from './useCompareStore.ts';
import { useEntries } from './useEntries.ts';

const project = useProjectStore();
const compare = useCompareStore();
const { entries, problems } = useEntries();

const runIds = computed(() => [...new Set(entries.value.flatMap(({ run }) => (run ? [run.id] : [])))]);
const hasImport = computed(() => entries.value.some(({ run }) => !run));

/** The path of the setting, if all that is compared are runs of one sweep. */
const swept = computed(() => {
  const sweeps = entries.value.map(({ run, stage }) => (stage === undefined ? run?.sweep : undefined));
  return sweeps.every((sweep) => sweep && sweep.group === sweeps[0]?.group) ? sweeps[0]?.path : undefined;
});

/** The names of a sweep's runs already say how they differ. */
const showsSettings = computed(() => !swept.value && entries.value.filter(({ run }) => run).length > 1);

function openSweep(): void {
  const { scenario: entry, checked } = project;
  if (entry && checked.scenario) {
    void showDialog(SweepDialog, { scenarioId: entry.id, document: entry.document, scenario: checked.scenario });
  }
}
</script>

<template>
  <div class="compare">
    <div class="toolbar bar">
      <ChoicePicker />
      <UiButton
        :icon="SlidersHorizontal"
        :disabled="!project.checked.scenario || project.state.readOnly"
        :title="project.checked.scenario ? undefined : 'Fix the scenario’s errors first.'"
        @click="openSweep"
      >
        Sweep a setting…
      </UiButton>
      <span class="muted ellipsis spacer hint">
        <button v-if="!compare.follows" type="button" class="link" @click="compare.choose(null)">
          Follow the selected run
        </button>
        <template v-else-if="entries.length === 1 && !swept">Change a setting and run again to compare.</template>
      </span>
      <UiButton :icon="FileText" :disabled="runIds.length === 0" @click="showDialog(ExportDialog, { runIds })"
        >Export…</UiButton
      >
    </div>
    <ProblemList
      v-if="problems.length > 0"
      class="problems"
      :problems="problems.map((message) => ({ message }))"
      tone="warning"
    />
    <template v-if="entries.length > 0">
      <CompareTable class="table" :entries="entries" :restores="!showsSettings" />
      <SettingsTable v-if="showsSettings" class="table" :entries="entries" />
      <SplitPane class="panes" name="sweep" :initial="50" :min="25" :max="75" :only="swept ? undefined : 'second'">
        <template #first><SweepCharts v-if="swept" :entries="entries" :path="swept" /></template>
        <template #second>
          <PlotStack :traces="entries" name="Compared plots" own-cursor :also="hasImport ? ['angleFromFirst'] : []" />
        </template>
      </SplitPane>
    </template>
    <EmptyState v-else-if="compare.choices.length === 0" :icon="GitCompareArrows" title="Nothing to compare yet">
      Choose any runs, passes or imported attitude histories to overlay them and see the settings that differ. Or sweep
      a setting, to see what it does.
    </EmptyState>
  </div>
</template>

<style scoped>
.compare {
  display: flex;
  flex-direction: column;
  min-width: 0;
  height: 100%;
  min-height: 0;
}
.bar,
.problems {
  flex: none;
  padding: 6px 10px;
  border-bottom: 1px solid var(--grid);
}
.hint {
  padding-left: 6px;
}
.table {
  flex: none;
  max-height: 28%;
}
.panes {
  flex: 1 1 0;
  min-height: 0;
  border-top: 1px solid var(--border);
}
</style>
