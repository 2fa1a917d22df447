<script setup lang="ts">
import { MapPin } from '@lucide/vue';
import { onBeforeUnmount, ref } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { useTargetPicker } from '../../globe/useTargetPicker.ts';
import UiButton from '../../ui/UiButton.vue';
import { useField } from '../useField.ts';

/** The path of a ground target. */
const { path } = defineProps<{ path: FieldPath }>();
const { field, set } = useField(() => path);
const picker = useTargetPicker();
const isPicking = ref(false);

async function pick(): Promise<void> {
  isPicking.value = true;
  const place = await picker.pick().finally(() => (isPicking.value = false));
  if (place) set({ ...(field.value.value as JsonObject), ...place });
}

onBeforeUnmount(() => isPicking.value && picker.cancel());
</script>

<template>
  <div class="pick">
    <UiButton :icon="MapPin" :pressed="isPicking" @click="isPicking ? picker.cancel() : pick()"
      >Pick on the globe</UiButton
    >
  </div>
</template>

<style scoped>
.pick {
  display: grid;
  grid-template-columns: var(--field-width);
  justify-content: end;
  padding: 2px 0;
  translate: -20px;
}
</style>
