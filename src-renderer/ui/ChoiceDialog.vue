<script setup lang="ts">
import UiButton from './UiButton.vue';
import UiDialog from './UiDialog.vue';

/** The last of the answers is the one that is advised. */
defineProps<{ title: string; message: string; answers: readonly string[] }>();
const emit = defineEmits<{ close: [answer?: string] }>();
</script>

<template>
  <UiDialog :title="title" :description="message" :width="460" @close="emit('close')">
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton
        v-for="answer in answers"
        :key="answer"
        :variant="answer === answers.at(-1) ? 'primary' : 'plain'"
        @click="emit('close', answer)"
      >
        {{ answer }}
      </UiButton>
    </template>
  </UiDialog>
</template>
