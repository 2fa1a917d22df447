<script setup lang="ts">
import { useProjectStore } from '../../stores/useProjectStore.ts';
import UiDialog from '../../ui/UiDialog.vue';
import FieldHelp from '../../form/FieldHelp.vue';
import { itemsAt } from '../../form/fields/listEdits.ts';
import PassGrid from './PassGrid.vue';

const emit = defineEmits<{ close: [] }>();
const project = useProjectStore();
</script>

<template>
  <UiDialog
    title="Passes"
    description="Each starts from the one before. Changes apply as you make them."
    :width="Math.max(560, 220 + 130 * itemsAt(project.document, ['planner', 'passes']).length)"
    @close="emit('close')"
  >
    <div class="grid"><PassGrid /></div>
    <FieldHelp />
  </UiDialog>
</template>

<style scoped>
.grid {
  --pass-labels: 170px;
  --pass-background: var(--surface);
  height: calc(100vh - 240px);
  max-height: 760px;
  overflow-y: auto;
}
</style>
