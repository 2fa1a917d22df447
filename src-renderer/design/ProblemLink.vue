<script setup lang="ts">
import { computed } from 'vue';
import { formatProblem, type Problem } from '../../src-core/input/InputError.ts';
import { schemaAt } from '../../src-core/scenario/FieldSchema.ts';
import { problemText } from '../stores/fieldLabels.ts';
import { SCENARIO_SCHEMA } from '../stores/scenarioSchema.ts';
import { useEditorStore } from '../form/useEditorStore.ts';
import { runCommand } from '../commands/commands.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';

const { problem } = defineProps<{ problem: Problem }>();
const project = useProjectStore();
const editor = useEditorStore();

/** The field goes by its labels in the editors; its name in the file is in the tooltip. */
const text = computed(() => problemText(project.document, problem));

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
