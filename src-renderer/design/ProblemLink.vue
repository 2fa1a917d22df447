<script setup lang="ts">
import { formatProblem, type Problem } from '../../src-core/input/InputError.ts';
import { useEditorStore } from '../editor/useEditorStore.ts';
import { runCommand } from '../frame/actions.ts';

const { problem } = defineProps<{ problem: Problem }>();
const editor = useEditorStore();

/** A misspelt field has no editor, and can be mended only in the text. */
async function show(): Promise<void> {
  if (problem.message.startsWith('is not a known field') || !(await editor.reveal(problem.path ?? [])))
    runCommand('editJson');
}
</script>

<template>
  <button type="button" class="bare problem" :title="formatProblem(problem)" @click="show">
    {{ formatProblem(problem) }}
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
