<script setup lang="ts">
import { RotateCcw } from '@lucide/vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { useField } from '../useField.ts';
import { valueText } from '../../stores/valueText.ts';

const { path } = defineProps<{ path: FieldPath }>();
const { field, set } = useField(() => path);

/** The button is about to go, so the focus moves to its field. */
function reset({ currentTarget }: MouseEvent): void {
  const control = (currentTarget as HTMLElement).closest('[data-field]')?.querySelector<HTMLElement>('input, select');
  set(undefined);
  control?.focus();
}
</script>

<template>
  <button
    v-if="field.changed"
    type="button"
    class="bare"
    :aria-label="`Reset ${field.title}`"
    :title="`Changed. Reset to ${valueText(field.schema, field.fallback) || 'the default'}`"
    @click="reset"
  >
    <RotateCcw :size="12" aria-hidden="true" />
  </button>
</template>

<style scoped>
button {
  display: grid;
  flex: none;
  place-items: center;
  width: 20px;
  height: 24px;
  border-radius: 4px;
  color: var(--accent);
}
button:hover {
  background: var(--raised);
}
</style>
