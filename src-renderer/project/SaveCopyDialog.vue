<script setup lang="ts">
import { ref } from 'vue';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { attempt } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiDialog from '../ui/UiDialog.vue';
import { countOf } from '../../src-core/math/countOf.ts';
import { saveProjectCopy } from './projectActions.ts';

const emit = defineEmits<{ close: [] }>();
const project = useProjectStore();
const withRuns = ref(true);

async function save(): Promise<void> {
  await attempt(() => saveProjectCopy(withRuns.value));
  emit('close');
}
</script>

<template>
  <UiDialog
    title="Save a copy"
    description="One file to hand to a colleague. You go on working in this project."
    :width="420"
    @close="emit('close')"
  >
    <UiCheckbox v-model="withRuns">Include the {{ countOf(project.runs.length, 'run') }}</UiCheckbox>
    <p class="muted">Without them the file holds only the scenarios, and is small.</p>
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" @click="save">Choose where…</UiButton>
    </template>
  </UiDialog>
</template>
