<script setup lang="ts">
import { computed } from 'vue';
import { describeSetting } from '../../src-core/presentation/plot/describeSetting.ts';
import { formatProblem, type Problem } from '../../src-core/input/InputError.ts';
import { schemaAt } from '../../src-core/scenario/FieldSchema.ts';
import { SCENARIO_SCHEMA } from '../stores/scenarioSchema.ts';
import { useEditorStore } from '../form/useEditorStore.ts';
import { runCommand } from '../commands/commands.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';

const { problem } = defineProps<{ problem: Problem }>();
const project = useProjectStore();
const editor = useEditorStore();

/** The field goes by its labels in the editors; its name in the file is in the tooltip. */
const text = computed(() => {
  const { titles } = describeSetting(SCENARIO_SCHEMA, project.document, problem.path ?? []);
  return titles.length > 0 ? `${titles.slice(-3).join(' › ')}: ${problem.message}` : problem.message;
});

/** A misspelt field has no editor, and can be mended only in the text. */
async function show(): Promise<void> {
  const { path = [] } = problem;
  if (!schemaAt(SCENARIO_SCHEMA, project.document, path) || !(await editor.reveal(path))) runCommand('editJson');
}
</script>

<template>
  <button type="button" class="bare problem" :title="formatProblem(problem)" @click="show">
    {{ text }}
  </button>
</template>

<style scoped>
.problem {
  color: var(--tone);
}
.problem:hover {
  text-decoration: underline;
}
</style>
