<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../src-core/input/InputError.ts';
import { valueAt } from '../../src-core/input/json.ts';
import { formOf, tagOf } from '../../src-core/scenario/FieldSchema.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import SchemaField from './SchemaField.vue';
import { useField } from './useField.ts';

const { path, only, omit } = defineProps<{
  /** A group of the selected scenario. */
  path: FieldPath;
  /** Just these of its fields, in this order. */
  only?: readonly string[];
  omit?: readonly string[];
}>();

const project = useProjectStore();
const { field } = useField(() => path);
const form = computed(() => formOf(field.value.schema, field.value.value) ?? {});
/** What a part draws is of no interest until there is a battery to draw it from. */
function isDormant(key: string): boolean {
  const isLeftOut = (at: FieldPath): boolean => valueAt(project.document, at) === undefined;
  return key.endsWith('power_W') && isLeftOut([...path, key]) && isLeftOut(['spacecraft', 'power']);
}

const keys = computed(() =>
  (only ?? Object.keys(form.value.properties ?? {})).filter((key) => {
    const schema = form.value.properties?.[key];
    return (
      schema && schema.editor !== 'hidden' && schema.const === undefined && !omit?.includes(key) && !isDormant(key)
    );
  }),
);
</script>

<template>
  <SchemaField v-for="key in keys" :key="`${tagOf(form)} ${key}`" :path="[...path, key]" />
</template>
