<script setup lang="ts">
import { attempt } from '../ui/toasts.ts';
import UiDialog from '../ui/UiDialog.vue';
import { openProject } from './projectActions.ts';
import RecentProjects from './RecentProjects.vue';

const emit = defineEmits<{ close: [] }>();

function open(path: string): void {
  emit('close');
  void attempt(() => openProject(path));
}
</script>

<template>
  <UiDialog title="Open recent" @close="emit('close')"><RecentProjects @choose="open" /></UiDialog>
</template>
