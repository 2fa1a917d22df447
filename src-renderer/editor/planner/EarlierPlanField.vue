<script setup lang="ts">
import { computed } from 'vue';
import { valueAt } from '../../../src-core/input/json.ts';
import type { RunInfo } from '../../../src-core/run/Run.ts';
import { startFromRun } from '../../actions/runActions.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import UiSelect from '../../ui/UiSelect.vue';
import FieldRow from '../../form/fields/FieldRow.vue';
import { useField } from '../../form/useField.ts';

const path = ['planner', 'init_traj', 'plan'];
const project = useProjectStore();
const { field, set } = useField(() => path);

/** The scenario holds a copy of the plan, which outlives its run. */
const options = computed<{ value: RunInfo | 'none' | 'held'; label: string }[]>(() => [
  { value: 'none', label: 'None' },
  ...(field.value.given
    ? [{ value: 'held' as const, label: `Copy of ${valueAt(field.value.given, ['name']) || 'a plan'}` }]
    : []),
  ...project.runs
    .filter((run) => run.kind === 'plan' && run.scenarioId === project.scenario?.id)
    .map((run) => ({ value: run, label: run.name }))
    .reverse(),
]);

async function choose(choice?: RunInfo | 'none' | 'held'): Promise<void> {
  if (choice === 'none') set(undefined);
  else if (typeof choice === 'object') await startFromRun(choice);
}
</script>

<template>
  <FieldRow :path="path">
    <UiSelect
      :label="field.title"
      :options="options"
      :model-value="field.given ? 'held' : 'none'"
      @update:model-value="choose"
    />
  </FieldRow>
</template>
