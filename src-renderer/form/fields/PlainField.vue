<script setup lang="ts">
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { useField } from '../useField.ts';
import FieldRow from './FieldRow.vue';
import ValueControl from './ValueControl.vue';

const { path } = defineProps<{ path: FieldPath }>();
const { field } = useField(() => path);
</script>

<template>
  <FieldRow :path="path" :stacked="field.schema.editor === 'lines' || path[0] === 'description'">
    <ValueControl :path="path" />
  </FieldRow>
</template>
