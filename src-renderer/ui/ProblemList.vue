<script setup lang="ts">
import { CircleAlert, TriangleAlert } from '@lucide/vue';
import { formatProblem, type Problem } from '../../src-core/input/InputError.ts';

const { tone = 'bad' } = defineProps<{ problems: readonly Problem[]; tone?: 'bad' | 'warning' }>();
</script>

<template>
  <div v-if="problems.length > 0" class="problems" :class="tone" :role="tone === 'bad' ? 'alert' : 'status'">
    <p v-for="(problem, index) in problems" :key="index">
      <component :is="tone === 'bad' ? CircleAlert : TriangleAlert" :size="13" aria-hidden="true" />
      <span>{{ formatProblem(problem) }}</span>
    </p>
  </div>
</template>

<style scoped>
.problems {
  display: grid;
  gap: 2px;
  color: var(--tone);
  font-size: 12px;
}
p {
  display: flex;
  gap: 5px;
  overflow-wrap: anywhere;
}
svg {
  margin-top: 2px;
}
</style>
