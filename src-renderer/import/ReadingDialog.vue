<script setup lang="ts">
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';

const { until } = defineProps<{ name: string; until: Promise<unknown> }>();
const emit = defineEmits<{ close: [] }>();

void Promise.allSettled([until]).then(() => emit('close'));
</script>

<template>
  <UiDialog title="Reading…" :description="name" :width="360" @close="emit('close')">
    <progress aria-label="Reading" />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
