<script setup lang="ts">
import { computed, ref } from 'vue';
import UiButton from './UiButton.vue';
import UiDialog from './UiDialog.vue';

const {
  value = '',
  action = 'Save',
  multiline,
} = defineProps<{
  title: string;
  label: string;
  description?: string;
  action?: string;
  value?: string;
  multiline?: boolean;
}>();
const emit = defineEmits<{ close: [text?: string] }>();

const text = ref(value);
/** A note may be emptied; a name may not. */
const acceptable = computed(() => multiline || text.value.trim() !== '');

function accept(): void {
  if (acceptable.value) emit('close', text.value.trim());
}
</script>

<template>
  <UiDialog :title="title" :description="description" :width="420" @close="emit('close')">
    <textarea v-if="multiline" v-model="text" class="input" rows="6" :aria-label="label" @keydown.ctrl.enter="accept" />
    <input v-else v-model="text" class="input" :aria-label="label" @keydown.enter.prevent="accept" />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!acceptable" @click="accept">{{ action }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.input {
  width: 100%;
}
</style>
