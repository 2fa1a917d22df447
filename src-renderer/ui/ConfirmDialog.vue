<script setup lang="ts">
import UiButton from './UiButton.vue';
import UiDialog from './UiDialog.vue';

defineProps<{ title: string; message: string; action: string }>();
const emit = defineEmits<{ close: [confirmed?: true] }>();
</script>

<template>
  <UiDialog :title="title" :description="message" :width="400" @close="emit('close')">
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="danger" @click="emit('close', true)">{{ action }}</UiButton>
    </template>
  </UiDialog>
</template>
