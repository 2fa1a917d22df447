<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import { useField } from '../useField.ts';
import FieldRow from './FieldRow.vue';

/** Any number of a fixed set of values. */
const { path } = defineProps<{ path: FieldPath }>();
const { field, set } = useField(() => path);

const items = computed(() => {
  const { schema, value } = field.value;
  const { enum: all = [], choices = {} } = typeof schema.items === 'object' ? schema.items : {};
  const chosen = Array.isArray(value) ? value : [];
  return all.map((choice) => ({
    label: choices[String(choice)] ?? String(choice),
    checked: chosen.includes(choice),
    run: () => set(chosen.includes(choice) ? chosen.filter((each) => each !== choice) : [...chosen, choice]),
  }));
});
const names = computed(() => items.value.filter(({ checked }) => checked).map(({ label }) => label));
</script>

<template>
  <FieldRow :path="path">
    <ActionMenu :items="items" :label="field.title" :text="`${names.length} chosen`" />
    <template #below>
      <span class="muted">{{ names.join(', ') }}</span>
    </template>
  </FieldRow>
</template>
