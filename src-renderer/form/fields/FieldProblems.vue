<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import ProblemList from '../../ui/ProblemList.vue';
import { problemsAt } from '../../stores/fieldFacts.ts';

const { path, deep } = defineProps<{ path: FieldPath; /** Those inside it too. */ deep?: boolean }>();

const project = useProjectStore();
const errors = computed(() => problemsAt(project.document, project.checked.errors, path, deep));
const warnings = computed(() => problemsAt(project.document, project.checked.warnings, path, deep));
</script>

<template>
  <div v-if="errors.length + warnings.length > 0" class="field-problems">
    <ProblemList :problems="errors" />
    <ProblemList :problems="warnings" tone="warning" />
  </div>
</template>

<style scoped>
.field-problems {
  padding: 1px 0 3px;
  white-space: normal;
}
</style>
