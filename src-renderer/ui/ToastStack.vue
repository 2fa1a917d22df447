<script setup lang="ts">
import { X } from '@lucide/vue';
import { useResizeObserver } from '@vueuse/core';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { clearToasts, dismiss, toasts, toastsHeight } from './toasts.ts';
import ToneIcon from './ToneIcon.vue';
import UiButton from './UiButton.vue';

const SHOWN_AT_ONCE = 2;

const showsAll = ref(false);
const shown = computed(() => (showsAll.value ? toasts.value : toasts.value.slice(-SHOWN_AT_ONCE)));
watch(toasts, ({ length }) => length <= SHOWN_AT_ONCE && (showsAll.value = false));
useResizeObserver(useTemplateRef('stack'), ([{ contentRect }]) => (toastsHeight.value = contentRect.height));
</script>

<template>
  <section ref="stack" class="toasts" aria-label="Messages" aria-live="polite">
    <div v-if="toasts.length > SHOWN_AT_ONCE" class="popup toolbar earlier">
      <button type="button" class="link spacer" @click="showsAll = !showsAll">
        {{ showsAll ? 'Show fewer' : `Show ${toasts.length - SHOWN_AT_ONCE} earlier` }}
      </button>
      <button type="button" class="link" @click="clearToasts">Dismiss all</button>
    </div>
    <div v-for="toast in shown" :key="toast.id" class="popup toast" :role="toast.tone === 'bad' ? 'alert' : 'status'">
      <ToneIcon class="icon" :tone="toast.tone" :size="16" />
      <UiButton class="close" variant="quiet" :icon="X" label="Dismiss" @click="dismiss(toast.id)" />
      <p>{{ toast.text }}</p>
    </div>
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 40;
  /* Under the project's tree there is the least to hide. */
  bottom: 8px;
  left: 8px;
  display: grid;
  gap: 6px;
  grid-template-columns: minmax(0, 1fr);
  width: clamp(148px, 16vw - 16px, 300px);
  max-height: calc(100vh - 60px);
  align-content: end;
  font-size: 12px;
  /* An open dialog switches off the pointer for the rest of the page. */
  pointer-events: auto;
}
.earlier {
  padding: 4px 10px;
}
.toast {
  display: block;
  max-height: 260px;
  padding: 7px 8px 7px 10px;
  overflow-y: auto;
}
.close.button {
  --control-height: 18px;
  float: right;
}
.icon {
  float: left;
  margin: 1px 6px 0 0;
}
p {
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
