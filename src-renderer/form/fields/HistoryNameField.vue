<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import UiSelect from '../../ui/UiSelect.vue';
import FieldRow from './FieldRow.vue';
import { useField } from '../useField.ts';

const { path } = defineProps<{ path: FieldPath }>();
const project = useProjectStore();
const { field, set } = useField(() => path);
const options = computed(() =>
  Object.keys(project.document?.attitude_histories ?? {}).map((name) => ({ value: name, label: name })),
);
</script>

<template>
  <FieldRow :path="path">
    <UiSelect
      :label="field.title"
      :options="options"
      :model-value="String(field.value)"
      :placeholder="options.length > 0 ? undefined : 'Import an AEM file first'"
      @update:model-value="set"
    />
  </FieldRow>
</template>
