<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import { nextTick, onBeforeUnmount } from 'vue';
import UiButton from './UiButton.vue';

const { width = 480 } = defineProps<{ title: string; description?: string; width?: number }>();
const emit = defineEmits<{ close: [] }>();

// It is mounted with v-if and has no trigger, so it hands the focus back itself.
const opener = document.activeElement;
onBeforeUnmount(() => void nextTick(() => opener instanceof HTMLElement && opener.focus()));
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="overlay">
        <DialogContent class="popup dialog" :style="{ width: `${width}px` }" @interact-outside.prevent>
          <header>
            <DialogTitle class="title">{{ title }}</DialogTitle>
            <DialogDescription class="muted">{{ description }}</DialogDescription>
          </header>
          <div v-if="$slots.default" class="body"><slot /></div>
          <footer v-if="$slots.actions" class="toolbar"><slot name="actions" /></footer>
          <UiButton class="close" variant="quiet" :icon="X" label="Close" @click="emit('close')" />
        </DialogContent>
      </DialogOverlay>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.overlay {
  position: fixed;
  z-index: 20;
  inset: 0;
  display: grid;
  place-items: center;
  background: rgb(8 10 14 / 45%);
}
.dialog {
  position: relative;
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 40px);
  max-height: calc(100vh - 48px);
  padding-bottom: 12px;
  outline: none;
}
header {
  padding: 14px 44px 8px 16px;
  overflow-wrap: anywhere;
}
.title {
  margin-bottom: 2px;
  font-size: 14px;
}
.body {
  min-height: 0;
  padding: 4px 16px;
  overflow: auto;
}
footer {
  justify-content: flex-end;
  padding: 12px 16px 2px;
}
.close {
  position: absolute;
  top: 10px;
  right: 10px;
}
</style>
