<script setup lang="ts">
import { Maximize2, Plus, SlidersHorizontal, WandSparkles } from '@lucide/vue';
import { computed } from 'vue';
import { MAX_PASSES } from '../../../src-core/planner/plannerSchema.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import { showDialog } from '../../ui/dialogs.ts';
import UiButton from '../../ui/UiButton.vue';
import FoldingGroup from '../../form/fields/FoldingGroup.vue';
import { itemsAt, spliced } from '../../form/fields/listEdits.ts';
import { withAutomaticPasses } from './withAutomaticPasses.ts';
import PassesDialog from './PassesDialog.vue';
import PassGrid from './PassGrid.vue';

const path = ['planner', 'passes'];
const project = useProjectStore();
const passes = computed(() => itemsAt(project.document, path));

function customise(): void {
  const { document, checked } = project;
  if (document && checked.scenario) project.setDocument(withAutomaticPasses(document, checked.scenario));
}

function add(): void {
  if (project.document)
    project.setDocument(spliced(project.document, path, passes.value.length, 0, passes.value.at(-1) ?? {}));
}
</script>

<template>
  <FoldingGroup title="Passes" :path="path" :summary="String(passes.length || 'automatic')" starts-open>
    <template v-if="passes.length > 0" #actions>
      <UiButton variant="quiet" :icon="WandSparkles" @click="project.setField(path, undefined)"
        >Back to automatic</UiButton
      >
      <UiButton variant="quiet" :icon="Maximize2" label="Show the passes wide" @click="showDialog(PassesDialog)" />
      <UiButton variant="quiet" :icon="Plus" label="Add a pass" :disabled="passes.length >= MAX_PASSES" @click="add" />
    </template>
    <PassGrid v-if="passes.length > 0" />
    <div v-else class="toolbar automatic">
      <p class="muted spacer">Chosen for you, from the spacecraft, the goals and the duration.</p>
      <UiButton
        :icon="SlidersHorizontal"
        :disabled="!project.checked.scenario"
        title="Write out the automatic choice, to change it"
        @click="customise"
      >
        Customise
      </UiButton>
    </div>
  </FoldingGroup>
</template>

<style scoped>
.automatic {
  gap: 12px;
  padding-right: 20px;
}
</style>
