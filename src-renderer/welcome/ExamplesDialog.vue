<script setup lang="ts">
import type { JsonObject } from '../../src-core/input/json.ts';
import { addAndShow } from '../actions/scenarioActions.ts';
import UiDialog from '../ui/UiDialog.vue';
import ExampleGallery from './ExampleGallery.vue';

const emit = defineEmits<{ close: [] }>();

async function add(document: JsonObject): Promise<void> {
  await addAndShow(document);
  emit('close');
}
</script>

<template>
  <UiDialog
    title="Examples"
    description="The one you pick is added to this project."
    :width="1000"
    @close="emit('close')"
  >
    <ExampleGallery @choose="add" />
  </UiDialog>
</template>
