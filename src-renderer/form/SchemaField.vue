<script setup lang="ts">
import { computed, type Component } from 'vue';
import { formatPath, type FieldPath } from '../../src-core/input/InputError.ts';
import { valueAt } from '../../src-core/input/json.ts';
import { formsOf, tagOf, type FieldSchema } from '../../src-core/scenario/FieldSchema.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import AttitudeField from './fields/AttitudeField.vue';
import BodyAxisField from './fields/BodyAxisField.vue';
import ChoicesField from './fields/ChoicesField.vue';
import GroupField from './fields/GroupField.vue';
import ListField from './fields/ListField.vue';
import MatrixField from './fields/MatrixField.vue';
import NumbersField from './fields/NumbersField.vue';
import PlainField from './fields/PlainField.vue';
import VariantField from './fields/VariantField.vue';
import VectorField from './fields/VectorField.vue';
import HistoryNameField from './fields/HistoryNameField.vue';
import WheelSpeedsField from './fields/WheelSpeedsField.vue';
import { useField } from './useField.ts';

const { path } = defineProps<{ path: FieldPath }>();
const project = useProjectStore();
const { field } = useField(() => path);

function editorOf(schema: FieldSchema, name: string): Component {
  if (name === 'initial.wheel_speeds_rpm') return WheelSpeedsField;
  if (path.at(-1) === 'name' && valueAt(project.document, path.with(-1, 'type')) === 'history') return HistoryNameField;
  if (schema.editor === 'attitude') return AttitudeField;
  if (schema.editor === 'bodyAxis') return BodyAxisField;
  if (schema.editor === 'matrix') return MatrixField;
  if (schema.editor === 'lines') return PlainField;
  if (schema.prefixItems) return VectorField;
  const forms = formsOf(schema);
  if (forms.every((form) => tagOf(form) !== undefined)) return VariantField;
  if (schema.properties) return GroupField;
  if (typeof schema.items === 'object') {
    return schema.items.enum ? ChoicesField : formsOf(schema.items)[0].properties ? ListField : NumbersField;
  }
  return forms.some((form) => form.type === 'array') ? NumbersField : PlainField;
}

const editor = computed(() => editorOf(field.value.schema, formatPath(path)));
</script>

<template>
  <component :is="editor" :path="path" />
</template>
