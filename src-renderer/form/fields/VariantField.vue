<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '../../../src-core/input/InputError.ts';
import { formOf, tagOf } from '../../../src-core/scenario/FieldSchema.ts';
import GroundSiteTools from '../groundSite/GroundSiteTools.vue';
import SchemaForm from '../SchemaForm.vue';
import { useField } from '../useField.ts';
import FieldProblems from './FieldProblems.vue';
import FieldRow from './FieldRow.vue';
import FormSelect from './FormSelect.vue';

/** A group whose fields depend on its `type`. */
const { path } = defineProps<{ path: FieldPath }>();
const { field } = useField(() => path);
const form = computed(() => formOf(field.value.schema, field.value.value));
</script>

<template>
  <FieldRow :path="path" shallow><FormSelect :path="path" :label="field.title" /></FieldRow>
  <FieldProblems :path="[...path, 'type']" />
  <SchemaForm :path="path" />
  <GroundSiteTools v-if="form && tagOf(form) === 'ground'" :path="path" />
</template>
