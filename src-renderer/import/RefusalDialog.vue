<script setup lang="ts">
import type { Problem } from '../../src-core/input/InputError.ts';
import ProblemList from '../ui/ProblemList.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';

defineProps<{
  name: string;
  problems: readonly Problem[];
  /** It may be imported all the same. */ canGoOn?: boolean;
}>();
const emit = defineEmits<{ close: [goOn?: true] }>();
</script>

<template>
  <UiDialog
    :title="canGoOn ? `${name} has errors` : `${name} cannot be imported`"
    :description="canGoOn ? 'It cannot be run until they are corrected, in the file or here.' : 'Nothing was changed.'"
    :width="560"
    @close="emit('close')"
  >
    <ProblemList :problems="problems" />
    <template #actions>
      <UiButton @click="emit('close')">{{ canGoOn ? 'Cancel' : 'Close' }}</UiButton>
      <UiButton v-if="canGoOn" variant="primary" @click="emit('close', true)">Import and correct here</UiButton>
    </template>
  </UiDialog>
</template>
