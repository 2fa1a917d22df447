<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../src-core/input/InputError.ts';
import { formOf, tagOf } from '../../src-core/scenario/FieldSchema.ts';
import SchemaField from './SchemaField.vue';
import { useField } from './useField.ts';

const { path, only, omit } = defineProps<{
  /** A group of the selected scenario. */
  path: FieldPath;
  /** Just these of its fields, in this order. */
  only?: readonly string[];
  omit?: readonly string[];
}>();

const { field } = useField(() => path);
const form = computed(() => formOf(field.value.schema, field.value.value) ?? {});
const keys = computed(() =>
  (only ?? Object.keys(form.value.properties ?? {})).filter((key) => {
    const schema = form.value.properties?.[key];
    return schema && schema.editor !== 'hidden' && schema.const === undefined && !omit?.includes(key);
  }),
);
</script>

<template>
  <SchemaField v-for="key in keys" :key="`${tagOf(form)} ${key}`" :path="[...path, key]" />
</template>
